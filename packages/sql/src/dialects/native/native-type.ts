import type { FieldRef } from '@wherekit/core/adapter';
import type { Operand } from '../../tree.ts';

/** How a column of one of the database's own types is a field of one of ours. A plain type needs only the first two. */
export interface NativeType {
  /** Tried on the type's name with its size, such as `bit(1)`, and then without. */
  readonly names: RegExp;
  readonly type: FieldRef['type'];
  /** It is this type only where the schema says so. */
  readonly needsOverride?: boolean;
  /** The column as a value of `type`, to filter and read. */
  value?(column: Operand): Operand;
  /** A searched value in the column's own form. The column itself is then compared, so an index serves it. */
  stored?(value: Operand): Operand;
  /** With `stored`: the column as a value of `type`, to read. */
  shown?(column: Operand): Operand;
  /** What is sorted and put in a cursor, if that is not the value. */
  readonly order?: Order;
  /** With `value`: the column's own value that is printed as this text, if the text is surely one. */
  parsed?(text: string): Operand | undefined;
  /** Its own `=` ignores case. */
  readonly ignoresCase?: boolean;
  /** The database pads its text with spaces, which do not count. */
  readonly isPadded?: boolean;
  /** Bytes, which may not be valid text. */
  readonly isBinary?: boolean;
  /** A float of 32 bits. */
  readonly isSingle?: boolean;
  /** A boolean held as a number, where any but 0 is true. */
  readonly isNumber?: boolean;
}

interface Order {
  of(column: Operand): Operand;
  readonly type: FieldRef['type'];
  /** A range's bound as a value of the native type, or undefined if the text is none. Without it, there are no ranges. */
  bound?(text: string): Operand | undefined;
}

/** A type as SQL writes it, in lower case, taken apart. */
export interface TypeText {
  /** With its size and `unsigned`: `varchar(300)`. */
  readonly sized: string;
  readonly name: string;
  readonly isArray: boolean;
  readonly collation: string | undefined;
}

export function readTypeText(written: string): TypeText {
  const [type = '', collation] = written.toLowerCase().split(/\s+collate\s+/);
  const sized = type.replace(/(?:\[\d*\])+$| zerofill/g, '').trim();
  return { sized, name: sized.replace(/\s*\(.*\)/s, ''), isArray: type.endsWith(']'), collation };
}

/** Gives a function that finds a type's row in the table: the one for a field's type, or else the usual one. */
export function lookupIn(
  table: readonly NativeType[],
): (written: string, type?: FieldRef['type']) => NativeType | undefined {
  const found = new Map<string, readonly NativeType[]>();
  return (written, type) => {
    let rows = found.get(written);
    if (!rows) {
      const { sized, name } = readTypeText(written);
      rows = table.filter(({ names }) => names.test(sized) || names.test(name));
      // A server may be sent any number of schemas.
      if (found.size >= 1000) found.clear();
      found.set(written, rows);
    }
    return rows.find((row) => (type === undefined ? !row.needsOverride : row.type === type));
  };
}
