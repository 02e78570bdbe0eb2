import { readNumber } from '../../../values/numbers.ts';
import type { ReadContext } from '../../context.ts';
import { describe, hasDatePart } from '../../describe.ts';
import { type Literal, literal } from '../../filter.ts';
import type { Clause } from '../../flat/convention.ts';
import { valuesFor } from '../../operator-table.ts';
import { eq, oneOf } from '../../operators.ts';
import type { RequestContext } from '../../requests/keys.ts';

// Django's transforms of a date, such as `created_at__month`.

const TRANSFORM = /^(.+)\.(year|month|day|hour|(?:iso_)?week_day)$/is;
const FROM_SUNDAY = /__week_day(?:__[a-z]+)?$/i;
const DAYS = [1, 2, 3, 4, 5, 6, 7];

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

/** No sort starts the week on Sunday, so `week_day` is left to be refused as an unknown name. */
export function sortByDateParts(context: RequestContext): void {
  const { sort } = context.request;
  for (const [index, { value, param }] of sort.entries()) {
    const name = /\.week_day$/i.test(value.name) ? value.name : withDatePart(value.name, context);
    if (name !== value.name) sort[index] = { value: { ...value, name }, param };
  }
}

function numberIn({ text }: Literal): number | undefined {
  const value = readNumber(text, 'float', false);
  return typeof value === 'number' ? value : undefined;
}

function fromMonday(day: number): Literal {
  return literal(String(day === 1 ? 7 : day - 1));
}

const RANGES = new Map<string, (day: number, first: number, second: number) => boolean>([
  ['gt', (day, bound) => day > bound],
  ['gte', (day, bound) => day >= bound],
  ['lt', (day, bound) => day < bound],
  ['lte', (day, bound) => day <= bound],
  ['range', (day, from, to) => day >= from && day <= to],
]);

/** `week_day` counts from Sunday, and `_weekday` from Monday. A range may wrap round, so it becomes a list of days. */
export function withWeekFromSunday(key: string, clause: Clause, context: ReadContext): Clause {
  if (!clause.name.endsWith('._weekday') || !FROM_SUNDAY.test(key)) return clause;
  const word = clause.operator?.toLowerCase() ?? 'exact';
  const holds = RANGES.get(word);
  const isBlank = typeof clause.value === 'string' && clause.value.trim() === '';
  if (isBlank || !(holds || ['exact', 'iexact', 'in'].includes(word))) return clause;
  const given = valuesFor(word === 'in' || word === 'range' ? oneOf : eq, clause.value, context);
  if (!given) return { ...clause, operator: 'in', literals: [] };
  const numbers = given.map(numberIn);
  if (!holds) {
    const literals = given.map((each, index) => {
      const day = numbers[index] ?? 0;
      return DAYS.includes(day) ? fromMonday(day) : each;
    });
    return { ...clause, literals };
  }
  // A bound that is no number is left as it is, to be refused in the usual words.
  if (numbers.includes(undefined) || numbers.length !== (word === 'range' ? 2 : 1)) return clause;
  const [first = 0, second = 0] = numbers;
  const days = DAYS.filter((day) => holds(day, first, second));
  return { ...clause, operator: 'in', literals: days.map(fromMonday) };
}
