import { asValue } from '@wherekit/core/adapter';
import { compare, type Operand, parameter, sql } from '../../tree.ts';
import type { CursorRules, Subject } from '../dialect.ts';
import { doubleOf } from '../floats.ts';
import { uncheckedMoment } from '../postgres-moments.ts';
import { unmarked, valueOrVerbatim } from './verbatim.ts';

/** A float's own bits, as the setting `extra_float_digits` may round its text. */
export function floatBits(operand: Operand): Operand {
  return sql`encode(float8send(CAST(${operand} AS double precision)), 'hex')`;
}

/** As JSON, a date is ISO text whatever the session's DateStyle. */
export function dateText(operand: Operand): Operand {
  return sql`(to_jsonb(${operand}) #>> '{}')`;
}

/** The same in quotes, which takes less time. An offset computes it for every row that it skips. */
function quotedDate(operand: Operand): Operand {
  return sql`CAST(to_json(${operand}) AS text)`;
}

/** A number in JSON is a numeric, and may be too large for a double. */
function isFloat({ field }: Subject): boolean {
  return field.type === 'float' && field.native !== 'numeric';
}

const NOT_FINITE = /^(?:NaN|-?Infinity)$/;
const FAR_DATE =
  /^(\d{4,7})(-\d\d-\d\d)(?:(T\d\d:\d\d:\d\d(?:\.\d{1,6})?)([+-](?:0\d|1[0-5])(?::[0-5]\d){0,2})?)?( BC)?$/;

/** Whether PostgreSQL takes this date, which may be before the year 1 or after 9999. */
function isDate(text: string): boolean {
  const [, digits, day, clock, , era] = FAR_DATE.exec(text) ?? [];
  const year = Number(digits);
  const lastYear = clock ? 294_276 : 5_874_897;
  if (!(year >= 1 && year <= (era ? 4713 : lastYear))) return /^-?infinity$/.test(text);
  // The calendar repeats every 400 years, and 1 BC is the year 0.
  const alike = 2400 + ((era ? 1 - year : year) % 400);
  return asValue(`${alike}${day}${clock ?? 'T00:00:00'}Z`, 'datetime') !== undefined;
}

function boundOf(text: string, subject: Subject): Operand | undefined {
  const bound = parameter(text, subject.field.type);
  switch (subject.field.type) {
    case 'float':
    case 'decimal':
    case 'bigint':
    case 'integer':
      if (NOT_FINITE.test(text) && isFloat(subject)) return sql`CAST(${bound} AS double precision)`;
      return NOT_FINITE.test(text) || /^-?\d{1,9999}(?:\.\d{1,9999})?$/.test(text)
        ? sql`CAST(${bound} AS numeric)`
        : undefined;
    case 'date':
    case 'datetime':
      return isDate(text) ? uncheckedMoment(subject, text) : undefined;
    case 'time':
      return text === '24:00:00' ? bound : undefined;
    default:
      return undefined;
  }
}

/** A text as a value of the column's enum, or NULL where a cast would be an error. The planner removes the CASE. */
function labelOf(column: Operand, text: string): Operand {
  const labels = sql`enum_range(CASE WHEN false THEN ${column} END)`;
  return sql`(${labels})[array_position(CAST(${labels} AS text[]), CAST(${parameter(text)} AS text))]`;
}

/** With the database's own collation, a text is sorted and compared with no cast. */
function asItStands(subject: Subject): Subject {
  return { ...subject, field: { ...subject.field, collation: 'database' } };
}

export const postgresCursors: CursorRules = {
  keyset: 'rowValues',
  sortsByNullColumn: true,
  smallIntegers: /^(?:smallint|int|integer|int[24])$/,

  enums: {
    compare({ operand, listed }, operator, text, isVerbatim) {
      if (isVerbatim) return undefined;
      return compare(
        operand,
        operator,
        listed?.includes(text) ? parameter(text, 'enum') : labelOf(operand, text),
      );
    },
  },

  folded(subject) {
    if (subject.field.native === 'citext') return asItStands(subject);
    return { ...subject, operand: sql`lower(CAST(${subject.operand} AS text))` };
  },

  uncast: (subject) => (subject.native?.isPadded ? asItStands(subject) : undefined),

  // PostgreSQL computes a selected value for every row before it sorts, unless that value looks costly. This call does,
  // and gives NULL.
  late: (text) => sql`COALESCE(${text}, CAST(pg_table_is_visible(0) AS text))`,

  read(subject) {
    const { operand, field } = subject;
    if (isFloat(subject)) return floatBits(operand);
    if (field.type === 'date' || field.type === 'datetime') return quotedDate(operand);
    return sql`('=' || CAST(${operand} AS text))`;
  },

  heldValue(raw, subject) {
    const { type } = subject.field;
    if (isFloat(subject)) {
      const number = doubleOf(String(raw));
      return Number.isFinite(number) ? number : [String(number)];
    }
    if (type === 'boolean') return unmarked(raw) === 'true';
    return valueOrVerbatim(
      type === 'date' || type === 'datetime' ? String(raw).replaceAll('"', '') : unmarked(raw),
      type,
    );
  },

  compareVerbatim(subject, operator, text) {
    const bound = boundOf(text, subject);
    return bound && compare(subject.operand, operator, bound);
  },
};
