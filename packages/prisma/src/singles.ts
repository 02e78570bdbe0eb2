// A float of 32 bits. A searched number stands for the nearest one, so 0.1 finds the column's 0.1.
import type { Bound, InCondition, RangeCondition, Value } from '@wherekit/core/adapter';
import type { DialectRules } from './dialects/dialect.ts';
import { type Filter, or } from './filter.ts';
import { type Bounds, boundsOf, oneOf } from './operators.ts';

const LARGEST = 3.4028235e38;

/** The number with the fewest digits that stands for this float. */
export function shortestSingle(value: number): number {
  const single = Math.fround(value);
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return short;
  }
  return single;
}

export function fitsSingle(value: Value): boolean {
  const single = Math.fround(Number(value));
  return Number.isFinite(single) && (single !== 0 || value === 0);
}

export function singleFilter(condition: InCondition | RangeCondition, rules: DialectRules): Filter {
  const { field } = condition;
  const { comparesSinglesAsDoubles } = rules.numbers;
  const within = ({ lower, upper }: Bounds): Filter => {
    const sent = (bound: Bound | undefined, inwards: 1 | -1): Bound | undefined => {
      const held = bound && heldBound(bound, inwards);
      return held && comparesSinglesAsDoubles ? besideSingle(held, inwards) : held;
    };
    return { [field.property]: boundsOf({ lower: sent(lower, 1), upper: sent(upper, -1) }) };
  };
  if (condition.kind === 'range') return within(condition);
  const values = condition.values.filter(fitsSingle).map((value) => shortestSingle(Number(value)));
  if (!comparesSinglesAsDoubles) return oneOf(field, values);
  const points = values.map((value) => ({ value, inclusive: true }));
  return or(points.map((point) => within({ lower: point, upper: point })));
}

/** A bound that is too large or too small for a float moves to the largest one, or to zero. */
function heldBound({ value, inclusive }: Bound, inwards: 1 | -1): Bound {
  const number = Number(value);
  if (fitsSingle(number)) return { value: shortestSingle(number), inclusive };
  const held = Math.abs(number) < 1 ? 0 : Math.sign(number) * LARGEST;
  return { value: held, inclusive: Math.sign(held - number) === inwards };
}

/** Prisma cannot send every float's exact value, so the bound is put between that float and the next. */
function besideSingle({ value, inclusive }: Bound, inwards: 1 | -1): Bound {
  const single = Math.fround(Number(value));
  const nudge = Math.abs(single) * 1e-9 * (inclusive ? -inwards : inwards);
  return { value: Number((single + nudge).toPrecision(12)), inclusive };
}
