import type { FieldRef } from '@wherekit/core/adapter';
import { type Column, keyword, type Operand, sql } from '../tree.ts';
import {
  CONVERTED,
  type IndexTable,
  isWholeOrOpen,
  NO_ARRAY,
  NO_DOCUMENT,
  NO_SUBSTRING,
  nativeOf,
  ONLY_EXACT_ELEMENTS,
} from './index-table.ts';

const NO_PATH = 'No index serves this test of a JSON path. Index a generated column, and make that a field.';
const TEXT = keyword('CHAR(255) CHARACTER SET utf8mb4');

/** A long text can be indexed only by its start. */
function mysqlTerm(column: Column, field: FieldRef): Operand {
  const { name, sized } = nativeOf({ field });
  const isLong = /text$|blob$/.test(name) || Number(/^varchar\((\d+)/.exec(sized)?.[1]) > 768;
  return isLong ? sql`${column}(191)` : column;
}

export const mariadbIndex: IndexTable = (tested) => {
  const { test, field, subject, column } = tested;
  if (field.array) return NO_ARRAY;
  if (isWholeOrOpen(tested)) return NO_DOCUMENT;
  if (field.path.length > 0) return NO_PATH;
  if (test === 'substring' || test === 'pattern') return NO_SUBSTRING;
  return subject.native?.value ? CONVERTED : { terms: [mysqlTerm(column, field)] };
};

/** MySQL 8 also has indexes on expressions, and on each element of an array. */
export const mysqlIndex: IndexTable = (tested) => {
  const { test, ignoreCase, field, subject, column } = tested;
  const isExactEquality = test === 'equality' && !ignoreCase;
  const isText = ['text', 'enum', 'uuid', 'objectId'].includes(field.type);
  if (field.array) {
    if (field.path.length > 0) return 'The path may lead through other arrays, which no index follows.';
    if (!isExactEquality) return ONLY_EXACT_ELEMENTS;
    if (!isText && field.type !== 'integer') return CONVERTED;
    const type = keyword(isText ? 'CHAR(255)' : 'SIGNED');
    return { terms: [sql`(CAST(${column} AS ${type} ARRAY))`], suffix: 'elements' };
  }
  if (field.path.length > 0 && !field.open && isText && isExactEquality)
    return { terms: [sql`(CAST(${subject.operand} AS ${TEXT}) COLLATE utf8mb4_bin)`] };
  const keepsCase = /_(?:bin|as_cs)$/.test(nativeOf(tested).collation ?? '');
  if (test === 'equality' && ignoreCase && keepsCase && mysqlTerm(column, field) === column)
    return { terms: [sql`(LOWER(${column}))`], suffix: 'lower' };
  return mariadbIndex(tested);
};
