import { midnight } from '../../../values/calendar.ts';
import { readNumber } from '../../../values/numbers.ts';
import type { ReadContext } from '../../context.ts';
import { describe, hasDatePart } from '../../describe.ts';
import { type Literal, literal } from '../../filter.ts';
import type { Clause } from '../../flat/convention.ts';
import { valuesFor } from '../../operator-table.ts';
import { eq, oneOf } from '../../operators.ts';

// Django's transforms of a date, such as `created_at__month`.

const TRANSFORM = /^(.+)\.(year|month|day|hour|(?:iso_)?week_day)$/is;
const FROM_SUNDAY = /__week_day(?:__[a-z]+)?$/i;

/** For each number of Django's, from 1, the values of the part that it stands for. */
type Numbering = readonly (readonly number[])[];
const WEEK_DAYS: Numbering = [[7], [1], [2], [3], [4], [5], [6]];
const QUARTERS: Numbering = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
  [10, 11, 12],
];

/** `createdAt.month` as `createdAt._month`. A field or a JSON path of that name comes first. */
export function withDatePart(name: string, context: ReadContext): string {
  const [, date, transform] = TRANSFORM.exec(name) ?? [];
  if (date === undefined || transform === undefined || describe(name, context)) return name;
  const part = transform.includes('_') ? 'weekday' : transform.toLowerCase();
  return hasDatePart(date, part, context) ? `${date}._${part}` : name;
}

/** The reverse, for printers. */
export function withTransform(name: string): string {
  return name.replace(/\._(year|month|day|hour)$/, '.$1').replace(/\._weekday$/, '.iso_week_day');
}

function numberIn({ text }: Literal): number | undefined {
  const value = readNumber(text, 'float', false);
  return typeof value === 'number' ? value : undefined;
}

const RANGES = new Map<string, (number: number, first: number, second: number) => boolean>([
  ['gt', (number, bound) => number > bound],
  ['gte', (number, bound) => number >= bound],
  ['lt', (number, bound) => number < bound],
  ['lte', (number, bound) => number <= bound],
  ['range', (number, from, to) => number >= from && number <= to],
]);

/** A test in Django's numbering as a list of the part's own values. */
function renumbered(numbering: Numbering, clause: Clause, context: ReadContext): Clause {
  const word = clause.operator?.toLowerCase() ?? 'exact';
  const holds = RANGES.get(word);
  const isBlank = typeof clause.value === 'string' && clause.value.trim() === '';
  if (isBlank || !(holds || ['exact', 'iexact', 'in'].includes(word))) return clause;
  const given = valuesFor(word === 'in' || word === 'range' ? oneOf : eq, clause.value, context);
  if (!given) return { ...clause, operator: 'in', literals: [] };
  const numbers = given.map(numberIn);
  const asLiterals = (values: readonly number[] = []): Literal[] =>
    values.map((value) => literal(String(value)));
  // A value that is no whole number is left as it is, to be refused in the usual words.
  if (!holds) {
    const literals = given.flatMap((each, index) => {
      const number = numbers[index] ?? Number.NaN;
      return Number.isInteger(number) ? asLiterals(numbering[number - 1]) : [each];
    });
    return { ...clause, literals };
  }
  if (numbers.includes(undefined) || numbers.length !== (word === 'range' ? 2 : 1)) return clause;
  const [first = 0, second = 0] = numbers;
  const values = numbering.filter((_, index) => holds(index + 1, first, second));
  return { ...clause, operator: 'in', literals: asLiterals(values.flat()) };
}

/** `week_day` counts from Sunday, and `_weekday` from Monday. */
export function withWeekFromSunday(key: string, clause: Clause, context: ReadContext): Clause {
  if (!clause.name.endsWith('._weekday') || !FROM_SUNDAY.test(key)) return clause;
  return renumbered(WEEK_DAYS, clause, context);
}

/** Takes a clause on the date itself. */
export function inQuarters(clause: Clause, context: ReadContext): Clause {
  return renumbered(QUARTERS, { ...clause, name: `${clause.name}._month` }, context);
}

/** The Monday of the week that has 4 January, or with `days` a date near it. */
function startOfIsoYear(year: number, days = 0): Literal {
  const weekday = (new Date(midnight(year, 0, 4)).getUTCDay() + 6) % 7;
  return literal(new Date(midnight(year, 0, 4 - weekday + days)).toISOString().slice(0, 10));
}

/** An ISO year is a range of days. Undefined for a test that is not one range. */
export function inIsoYears(clause: Clause): Clause | undefined {
  const word = clause.operator?.toLowerCase() ?? 'exact';
  if (word === 'isnull' || clause.value === '') return clause;
  const given = typeof clause.value === 'object' ? '' : String(clause.value);
  if (!(word === 'range' ? /^\d{1,4},\d{1,4}$/ : /^\d{1,4}$/).test(given)) return undefined;
  const [from = 0, to = from] = given.split(',').map(Number);
  const [first, last] = [startOfIsoYear(from), startOfIsoYear(to + 1, -1)];
  if (word === 'exact' || word === 'range') return { ...clause, operator: 'range', literals: [first, last] };
  return RANGES.has(word)
    ? { ...clause, literals: [word === 'gte' || word === 'lt' ? first : last] }
    : undefined;
}
