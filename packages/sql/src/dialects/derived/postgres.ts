import type { FieldRef } from '@wherekit/core/adapter';
import { keyword, type Operand, parameter, sql } from '../../tree.ts';
import { postgresType } from '../native/postgres.ts';
import { asText } from '../postgres-text.ts';
import { concat } from './concat.ts';
import type { DerivedRules, MomentRules } from './derived-rules.ts';

const asNumeric = (value: Operand): Operand => sql`CAST(${value} AS numeric)`;
const asDouble = (value: Operand): Operand => sql`CAST(${value} AS double precision)`;

/** Between a timestamp with a zone and one without, the session's time zone would decide. */
function withoutZone(value: Operand, { native }: FieldRef): Operand {
  const inUtc = sql`(CAST(${value} AS timestamptz) AT TIME ZONE 'UTC')`;
  const asItIs = sql`CAST(${value} AS timestamp)`;
  if (native?.startsWith('timestamp')) return /tz|with /.test(native) ? inUtc : asItIs;
  // The CASE inside has the value's type, and the planner removes it.
  const type = sql`pg_typeof(CASE WHEN false THEN ${value} END)`;
  return sql`CASE WHEN ${type} = CAST('timestamptz' AS regtype) THEN ${inUtc} ELSE ${asItIs} END`;
}

const arrayOf = (numbers: readonly number[]): Operand =>
  keyword(`CAST('{${numbers.join(',')}}' AS double precision[])`);

const moments: MomentRules = {
  of: (value, { type }) => (type === 'date' ? sql`CAST(${value} AS timestamp)` : value),
  seconds: (moment) => sql`date_part('epoch', ${moment})`,
  plusSeconds: (moment, seconds) => sql`(${moment} + ${seconds} * interval '1 second')`,
  marchOf: (moment) => sql`(date_trunc('year', ${moment}) + interval '2 months')`,
  part: (moment, part) => sql`date_part(${keyword(`'${part === 'weekday' ? 'isodow' : part}'`)}, ${moment})`,
  lookUp: (value, starts, results) =>
    sql`(${arrayOf(results)})[width_bucket(${value}, ${arrayOf(starts)}) + 1]`,
};

export const postgresDerived: DerivedRules = {
  taken(value, field) {
    const { type, native } = field;
    if (type === 'text' || type === 'enum') return asText(value);
    if (type === 'datetime') return withoutZone(value, field);
    if (type !== 'float') return value;
    // A real counts as the digits that print it: 0.1, and not 0.10000000149.
    return asDouble(native && postgresType(native, type)?.isSingle ? asText(value) : value);
  },
  text: (literal) => asText(parameter(literal)),
  exact: asNumeric,
  float: asDouble,
  // A direct cast would keep only 15 digits.
  fromMillionths: (number) => sql`(${asNumeric(asText(number))} * 0.000001)`,
  spelt(value, { type }) {
    if (type === 'date') return sql`to_char(${value}, 'YYYY-MM-DD')`;
    return asText(type === 'decimal' ? sql`trim_scale(${asNumeric(value)})` : value);
  },
  concat,
  length: (text) => sql`char_length(${text})`,
  moments,
};
