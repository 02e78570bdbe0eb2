import { sql } from '../tree.ts';
import {
  asTerm,
  CONVERTED,
  type IndexShape,
  type IndexTable,
  isWholeOrOpen,
  NO_DOCUMENT,
  nativeOf,
  ONLY_EXACT_ELEMENTS,
  type Tested,
  withClass,
} from './index-table.ts';

function wholeColumn(tested: Tested): IndexShape {
  const { column } = tested;
  const term = nativeOf(tested).name === 'json' ? sql`(CAST(${column} AS jsonb))` : column;
  return { terms: [term], method: 'gin', suffix: 'gin' };
}

function forArray(tested: Tested): IndexShape | string {
  const { test, ignoreCase, field, subject } = tested;
  if (test !== 'equality' || ignoreCase) return ONLY_EXACT_ELEMENTS;
  const isJson = field.path.length > 0 || nativeOf(tested).name.startsWith('json');
  const isConverted = subject.native?.value || subject.native?.isPadded || /float|datetime/.test(field.type);
  return isJson || !isConverted ? wholeColumn(tested) : CONVERTED;
}

export const postgresIndex: IndexTable = (tested) => {
  const { test, ignoreCase, field, subject, column } = tested;
  const { operand, native } = subject;
  const isExactEquality = test === 'equality' && !ignoreCase;
  if (field.array) return forArray(tested);
  if (field.open && isExactEquality) return wholeColumn(tested);
  if (isWholeOrOpen(tested)) return NO_DOCUMENT;
  if (native?.value) return isExactEquality && native.parsed ? { terms: [column] } : CONVERTED;
  const text = native?.isPadded ? sql`(CAST(${operand} AS text))` : operand;
  const needsTrigrams = test === 'prefix' && ignoreCase && field.collation === 'database';
  if (test === 'substring' || test === 'pattern' || needsTrigrams) {
    const terms = [withClass(asTerm(text), 'gin_trgm_ops')];
    return { terms, method: 'gin', extension: 'pg_trgm', suffix: 'trigrams' };
  }
  if (ignoreCase && !(test === 'equality' && native?.ignoresCase))
    return { terms: [withClass(sql`lower(${operand})`, 'text_pattern_ops')], suffix: 'lower' };
  if (test !== 'prefix') return { terms: [asTerm(operand)] };
  const operators = native?.isPadded ? 'bpchar_pattern_ops' : 'text_pattern_ops';
  return { terms: [withClass(asTerm(operand), operators)], suffix: 'prefix' };
};
