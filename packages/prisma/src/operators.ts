import type { FieldRef, RangeCondition, Value } from '@wherekit/core/adapter';
import type { Filter } from './filter.ts';

export type Bounds = Pick<RangeCondition, 'lower' | 'upper'>;

export function oneOf({ property }: FieldRef, values: readonly unknown[]): Filter {
  if (values.length === 0) return false;
  return { [property]: values.length === 1 ? { equals: values[0] } : { in: [...values] } };
}

export function boundsOf(
  { lower, upper }: Bounds,
  convert: (value: Value) => unknown = (value) => value,
): Record<string, unknown> {
  return {
    ...(lower && { [lower.inclusive ? 'gte' : 'gt']: convert(lower.value) }),
    ...(upper && { [upper.inclusive ? 'lte' : 'lt']: convert(upper.value) }),
  };
}
