import type { DatePart } from '@wherekit/core/adapter';
import { keyword, list, type Operand, parameter, sql } from '../../tree.ts';
import { concat } from './concat.ts';
import type { DerivedRules, MomentRules } from './derived-rules.ts';

/** Gives each value a name, so that it is written and worked out once, however often `use` needs it. */
function named(values: readonly Operand[], use: (...names: Operand[]) => Operand): Operand {
  if (values.every(({ kind }) => kind === 'column')) return use(...values);
  const columns = values.map((value, index) => sql`${value} AS ${keyword(`wkstep${index}`)}`);
  const names = values.map((_, index) => keyword(`wk_steps.wkstep${index}`));
  return sql`(SELECT ${use(...names)} FROM (SELECT ${list(columns, ', ')}) AS wk_steps)`;
}

/** How many digits after the point a double of this size is sure of. */
function surePlaces(size: Operand): Operand {
  return sql`(14 - CAST(substr(printf('%.14e', ${size}), 18) AS INTEGER))`;
}

const sizeOf = (number: Operand): Operand => sql`abs(${number} * 1.0)`;

/** A decimal is a double here, so 0.1 + 0.2 must be rounded to be 0.3. An integer is exact as it stands. */
function rounded(result: Operand, size: Operand): Operand {
  return sql`CASE typeof(${result}) WHEN 'real' THEN round(${result}, ${surePlaces(size)}) + 0.0 ELSE ${result} END`;
}

const FORMATS: Readonly<Record<DatePart, string>> = {
  year: 'Y',
  month: 'm',
  day: 'd',
  weekday: 'w',
  hour: 'H',
};

const formatted = (letter: string, moment: Operand): Operand =>
  sql`CAST(strftime(${keyword(`'%${letter}'`)}, ${moment}) AS INTEGER)`;

/** A binary search, as nested CASEs. */
function search(name: string, starts: readonly number[], results: readonly number[]): string {
  if (starts.length === 0) return String(results[0]);
  const middle = Math.floor(starts.length / 2);
  const below = search(name, starts.slice(0, middle), results.slice(0, middle + 1));
  const above = search(name, starts.slice(middle + 1), results.slice(middle + 1));
  return `CASE WHEN ${name} < ${starts[middle]} THEN ${below} ELSE ${above} END`;
}

const moments: MomentRules = {
  // The fraction is cut off, as SQLite would round the last microseconds of a day into the next.
  of(value, { storage }) {
    if (storage === 'unixms') return sql`datetime(floor(${value} / 1000.0), 'unixepoch')`;
    return storage === 'unix' ? sql`datetime(${value}, 'unixepoch')` : sql`substr(${value}, 1, 19)`;
  },
  seconds: (moment) => formatted('s', moment),
  plusSeconds: (moment, seconds) => sql`datetime(${moment}, ${seconds} || ' seconds')`,
  marchOf: (moment) => sql`datetime(${moment}, 'start of year', '+2 months')`,
  part(moment, part) {
    const number = formatted(FORMATS[part], moment);
    return part === 'weekday' ? sql`((${number} + 6) % 7 + 1)` : number;
  },
  lookUp: (value, starts, results) =>
    sql`(SELECT ${keyword(search('wkat', starts, results))} FROM (SELECT ${value} AS wkat))`,
};

const asReal = (number: Operand): Operand => sql`CAST(${number} AS REAL)`;

export const sqliteDerived: DerivedRules = {
  taken(value, { type }) {
    // A column may be declared NOCASE, and a joined text is not.
    if (type === 'text' || type === 'enum') return sql`(${value} || '')`;
    return type === 'float' ? asReal(value) : value;
  },
  text: (literal) => sql`CAST(${parameter(literal)} AS TEXT)`,
  exact: (number) => number,
  rounding: {
    arithmetic: (left, operator, right) =>
      named([left, right], (a, b) => {
        const result = sql`(${a} ${keyword(operator)} ${b})`;
        return rounded(result, operator === '*' ? sizeOf(result) : sql`${sizeOf(a)} + ${sizeOf(b)}`);
      }),
    sum: (each) => rounded(sql`SUM(${each})`, sql`total(${sizeOf(each)})`),
  },
  float: asReal,
  fromMillionths: (number) => sql`(${number} / 1e6)`,
  spelt(value, field) {
    if (field.type === 'date') return sql`substr(${moments.of(value, field)}, 1, 10)`;
    if (field.type !== 'decimal') return sql`CAST(${value} AS TEXT)`;
    return named([value], (number) => {
      const digits = sql`printf('%.*f', max(1, ${surePlaces(sizeOf(number))}), ${number})`;
      return sql`CASE typeof(${number}) WHEN 'real' THEN rtrim(rtrim(${digits}, '0'), '.') ELSE CAST(${number} AS TEXT) END`;
    });
  },
  concat,
  length: (text) => sql`length(${text})`,
  moments,
};
