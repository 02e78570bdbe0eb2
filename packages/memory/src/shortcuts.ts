import type { InCondition, RangeCondition, ScalarCondition } from '@wherekit/core/adapter';
import { searchedKey } from './keys.ts';
import type { Row, RowTest } from './rows.ts';

const NUMBERS = ['integer', 'bigint', 'float', 'decimal'];

/**
 * A faster form of the commonest tests, with one function call for each row instead of four. It calls `general` for a
 * stored value that does not have the usual JavaScript type.
 */
export function shortcut(condition: ScalarCondition, general: RowTest): RowTest | undefined {
  const { path, element, type, derived } = condition.field;
  if (path.length > 0 || element || derived) return undefined;
  if (condition.kind === 'range')
    return NUMBERS.includes(type) ? numberInRange(condition, general) : undefined;
  return condition.kind === 'in' && !condition.ignoreCase ? equality(condition, general) : undefined;
}

function equality({ field, values }: InCondition, general: RowTest): RowTest | undefined {
  const { property, type } = field;
  const keys: unknown[] = values.map((value) => searchedKey(field, value));
  const [only] = keys;
  const among = new Set(keys);
  if (type === 'text' || type === 'enum') {
    if (keys.length === 1) return (row) => (row as Row)[property] === only;
    return keys.length <= 8
      ? (row) => keys.includes((row as Row)[property])
      : (row) => among.has((row as Row)[property]);
  }
  if (type !== 'boolean' && !NUMBERS.includes(type)) return undefined;
  const isBoolean = type === 'boolean';
  return (row) => {
    const value = (row as Row)[property];
    if (isBoolean ? typeof value !== 'boolean' : typeof value !== 'number') return general(row);
    return keys.length === 1 ? value === only : among.has(value);
  };
}

function numberInRange({ field, lower, upper }: RangeCondition, general: RowTest): RowTest | undefined {
  const low = lower ? searchedKey(field, lower.value) : -Infinity;
  const high = upper ? searchedKey(field, upper.value) : Infinity;
  if (typeof low !== 'number' || typeof high !== 'number') return undefined;
  const { property } = field;
  const [includesLow, includesHigh] = [lower?.inclusive ?? true, upper?.inclusive ?? true];
  return (row) => {
    const value = (row as Row)[property];
    if (typeof value !== 'number') return general(row);
    return (includesLow ? value >= low : value > low) && (includesHigh ? value <= high : value < high);
  };
}
