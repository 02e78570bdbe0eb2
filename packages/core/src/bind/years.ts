import type { Bound, Condition, FieldRef } from '../query/condition.ts';
import { anyOf, negate } from '../query/logic.ts';
import { midnight } from '../values/calendar.ts';
import { instantAt } from '../values/zones.ts';

const MOST_LISTED_YEARS = 8;

function spansOf(condition: Condition): [first: number | undefined, last: number | undefined][] {
  if (condition.kind === 'in') return condition.values.map((year) => [Number(year), Number(year)]);
  if (condition.kind !== 'range') return [];
  const { lower, upper } = condition;
  return [
    [
      lower && Number(lower.value) + Number(!lower.inclusive),
      upper && Number(upper.value) - Number(!upper.inclusive),
    ],
  ];
}

/** A test of a date's part as one of the date itself, where there is one: an index can serve that. */
export function onWholeDate(condition: Extract<Condition, { field: FieldRef }>): Condition {
  const { derived } = condition.field;
  const [date] = derived?.operands ?? [];
  if (derived?.kind !== 'part' || date?.kind !== 'stored') return condition;
  const { field } = date;
  if (condition.kind === 'exists') return { ...condition, field };
  const spans = derived.part === 'year' ? spansOf(condition) : [];
  // The first and last years could start or end outside what a `Value` can say.
  const isWithinTime = spans.flat().every((year = 2) => year > 1 && year < 9998);
  if (spans.length === 0 || spans.length > MOST_LISTED_YEARS || !isWithinTime) return condition;
  const startOf = (year: number, inclusive: boolean): Bound => {
    const timeZone = field.type === 'date' ? 'UTC' : (derived.timeZone ?? 'UTC');
    const text = new Date(instantAt(midnight(year, 0, 1), timeZone)).toISOString();
    return { value: field.type === 'date' ? text.slice(0, 10) : text, inclusive };
  };
  const ranges = spans.map(
    ([first, last]): Condition => ({
      kind: 'range',
      field,
      negated: false,
      lower: first === undefined ? undefined : startOf(first, true),
      upper: last === undefined ? undefined : startOf(last + 1, false),
    }),
  );
  return condition.negated ? negate(anyOf(ranges)) : anyOf(ranges);
}
