import type {
  Bound,
  CompareCondition,
  FieldRef,
  NearCondition,
  PatternCondition,
  Value,
} from '../query/condition.ts';
import type { Syntax } from '../syntaxes/syntax.ts';

/** What one condition asks, with no regard to where its field is. */
export type Predicate =
  | { readonly kind: 'in'; readonly values: readonly (Value | null)[]; readonly ignoreCase: boolean }
  | { readonly kind: 'range'; readonly lower: Bound | undefined; readonly upper: Bound | undefined }
  | { readonly kind: 'exists' }
  | { readonly kind: 'like'; readonly pattern: string; readonly ignoreCase: boolean }
  | PatternCondition
  | NearCondition
  | { readonly kind: 'compare'; readonly operator: CompareCondition['operator']; readonly other: string };

export interface LeafToWrite {
  readonly predicate: Predicate;
  readonly negated: boolean;
  /** From the enclosing group. Empty for the element that a lambda stands for. */
  readonly name: string;
  /** From the top. */
  readonly path: string;
  readonly type: FieldRef['type'];
  /** The number of groups round it. */
  readonly depth: number;
  readonly crossesMany: boolean;
  /** It is about whether a to-many relation or an array has any member. */
  readonly isCollection: boolean;
}

/**
 * How a syntax writes things; undefined is what it cannot say. A writer only proposes spellings for a leaf. Each is
 * read back with the syntax's own reader, and used only if it gives the very same condition.
 */
export interface Writer<Out> {
  /** The same number of spellings, in the same order, whatever the name. */
  spellings(leaf: LeafToWrite): (Out | undefined)[];
  and(members: readonly Out[]): Out | undefined;
  or(members: readonly Out[]): Out | undefined;
  not?(inner: Out): Out | undefined;
  atLeast?(count: number, members: readonly Out[]): Out;
  /** The conditions are about one related row, or with `hasLambdas` one element. */
  within?(name: string, inner: Out, at: { readonly depth: number; readonly path: string }): Out | undefined;
  /** Arrays and to-many relations are always written with `within`. */
  readonly hasLambdas?: boolean;
  readonly always: Out;
  readonly never?: Out;
  /** What the syntax's reader takes. */
  finish(out: Out): string | object;
}

/** The printer of a syntax whose filter is not described by a table. `syntaxes/printers.ts` exports each one. */
export interface Printer {
  /** The `id` in that syntax's convention. */
  readonly id: symbol;
  writerFor(syntax: Syntax): Writer<unknown>;
}
