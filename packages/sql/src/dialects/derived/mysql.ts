import { type DatePart, type Expression, isAscii, stepsOf } from '@wherekit/core/adapter';
import { keyword, list, parameter, sql } from '../../tree.ts';
import { mysqlType } from '../native/mysql.ts';
import { readTypeText } from '../native/native-type.ts';
import type { DerivedRules, MomentRules } from './derived-rules.ts';

const SECONDS_BEFORE_1970 = keyword('62167219200');

const FUNCTIONS: Readonly<Record<Exclude<DatePart, 'weekday'>, string>> = {
  year: 'YEAR',
  month: 'MONTH',
  day: 'DAYOFMONTH',
  hour: 'HOUR',
};

const moments: MomentRules = {
  of: (value) => value,
  seconds: (moment) => sql`(TO_SECONDS(${moment}) - ${SECONDS_BEFORE_1970})`,
  plusSeconds: (moment, seconds) => sql`DATE_ADD(${moment}, INTERVAL ${seconds} SECOND)`,
  marchOf: (moment) => sql`DATE_ADD(MAKEDATE(YEAR(${moment}), 1), INTERVAL 2 MONTH)`,
  part: (moment, part) =>
    part === 'weekday' ? sql`(WEEKDAY(${moment}) + 1)` : sql`${keyword(FUNCTIONS[part])}(${moment})`,
  lookUp: (value, starts, results) =>
    sql`CAST(ELT(INTERVAL(${value}, ${keyword(starts.join(','))}) + 1, ${keyword(results.join(','))}) AS SIGNED)`,
};

/** Texts keep their columns' collation, unless MySQL could refuse to put them together. */
function mixesCollations(whole: Expression): boolean {
  const steps = stepsOf(whole);
  const collations = new Set(
    steps.flatMap(
      (step) => (step.kind === 'stored' && readTypeText(step.field.native ?? '').collation) || [],
    ),
  );
  const hasWideText = steps.some((step) => step.kind === 'literal' && !isAscii(String(step.value)));
  return collations.size > 1 || (hasWideText && [...collations].some((name) => !name.startsWith('utf8mb4')));
}

// A number becomes text through CONCAT, which takes on the collation beside it. A CAST would bring its own.
export const mysqlDerived: DerivedRules = {
  taken(value, { type, native = '' }, whole) {
    const { shown, isSingle, isBinary } = mysqlType(native, type) ?? {};
    switch (type) {
      case 'text':
      case 'enum':
        return isBinary || mixesCollations(whole)
          ? sql`CONVERT(${value} USING utf8mb4)`
          : sql`CONCAT(${value})`;
      case 'float':
        // A FLOAT counts as the digits that print it.
        return isSingle ? sql`(CONCAT(${value}) + 0e0)` : sql`(${value} + 0e0)`;
      case 'boolean':
        return sql`(${value} <> 0)`;
      default:
        return shown?.(value) ?? value;
    }
  },
  text: (literal) => sql`CONCAT(${parameter(literal)})`,
  // A `decimal` field may be an unsigned integer column.
  exact: (number, type) =>
    type === 'decimal' ? sql`(${number} + 0.0)` : sql`CAST(${number} AS DECIMAL(65,0))`,
  float: (number) => sql`(${number} + 0e0)`,
  fromMillionths: (number) => sql`(CAST(${number} AS DECIMAL(59,0)) * 0.000001)`,
  spelt(value, { type }) {
    if (type === 'date') return sql`DATE_FORMAT(${value}, '%Y-%m-%d')`;
    if (type === 'uuid') return sql`LOWER(CONCAT(${value}))`;
    if (type !== 'integer' && type !== 'bigint' && type !== 'decimal') return value;
    return sql`TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CONCAT(${value} + 0.0)))`;
  },
  concat: (parts) => sql`CONCAT_WS('', ${list(parts, ', ')})`,
  length: (text) => sql`CHAR_LENGTH(${text})`,
  moments,
};
