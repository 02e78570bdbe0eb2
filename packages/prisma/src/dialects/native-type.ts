import type { FieldRef } from '@wherekit/core/adapter';

/** The numbers from `min` to `max` that have no more than so many digits after the point. */
export interface Span {
  readonly min: string;
  readonly max: string;
  readonly decimals?: number;
}

/** How a column of one of the database's own types differs from the usual one for its field's type. */
export interface NativeType {
  /** Tried on the type's name, without its size. */
  readonly names: RegExp;
  /** All that it holds, in ascending order. The database rejects or changes any other number. */
  readonly spans?: readonly Span[];
  /** It is an `Int` in Prisma, which takes no text, though its field may be a `bigint` for its size. */
  readonly isLargeInt?: boolean;
  /** A float of 32 bits. */
  readonly isSingle?: boolean;
  /** Spaces at the end do not count. They are either `kept` in what a pattern sees and Prisma reads, or `dropped`. */
  readonly padding?: 'kept' | 'dropped';
  /** It is not text, though Prisma reads it as such. The database rejects a text that fails this test. */
  isValid?(text: string): boolean;
  /** Prisma can only test whether it is there. */
  readonly isOpaque?: boolean;
  /** Its `=` keeps case, so it needs no second test. */
  readonly keepsCase?: boolean;
  /** It is sorted and compared by its folded form. */
  readonly sortsFolded?: boolean;
  /** The database cannot sort it. */
  readonly isUnordered?: boolean;
}

/** The row of the dialect's table for a field's column, or for the elements of its list. */
export function nativeTypeOf(
  { native, path }: FieldRef,
  rules: { readonly nativeTypes: readonly NativeType[] },
): NativeType | undefined {
  if (native === undefined || path.length > 0) return undefined;
  const name = native.replace(/\s*\(.*\)|\[\d*\]| collate .*/g, '');
  return rules.nativeTypes.find(({ names }) => names.test(name));
}

/** The `n` of `char(n)`. */
export function widthOf({ native = '' }: FieldRef): number {
  return Number(/\((\d+)\)/.exec(native)?.[1] ?? 1);
}
