import type { FieldNeed } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { readTypeText } from '../dialects/native/native-type.ts';
import { type Column, keyword, type Operand, sql } from '../tree.ts';

/** What an index holds. */
export interface IndexShape {
  readonly terms: readonly Operand[];
  /** PostgreSQL's kind of index, if it is not the default. */
  readonly method?: 'gin';
  readonly extension?: string;
  /** Ends the index's name, where it is not a plain one. */
  readonly suffix?: string;
}

/** A test of a column, or of a path or an array inside one. */
export interface Tested extends FieldNeed {
  readonly subject: Subject;
  readonly column: Column;
}

/** The index that serves a test, or the reason why none does. */
export type IndexTable = (tested: Tested) => IndexShape | string;

export const NO_SUBSTRING = 'No index serves a substring or a regex on this database.';
export const NO_ARRAY = 'No index serves an array on this database. Use a related table.';
export const ONLY_EXACT_ELEMENTS = "Only an element's exact value can be indexed.";
export const NO_DOCUMENT = 'No index serves a test of a whole document or of an undeclared path.';
export const CONVERTED = "The column's type is converted for this test, which hides it from an index.";

/** An expression needs brackets of its own. */
export function asTerm(operand: Operand): Operand {
  return operand.kind === 'column' ? operand : sql`(${operand})`;
}

export function withClass(term: Operand, name: string): Operand {
  return sql`${term} ${keyword(name)}`;
}

export function nativeOf({ field: { native = '' } }: Pick<Tested, 'field'>): ReturnType<typeof readTypeText> {
  return readTypeText(native);
}

export function isWholeOrOpen({ field }: Tested): boolean {
  return field.type === 'json' || field.open;
}
