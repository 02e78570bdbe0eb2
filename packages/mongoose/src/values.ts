import {
  ALWAYS,
  type Bound,
  type ConstantCondition,
  compareDecimals,
  type FieldRef,
  type InCondition,
  inMilliseconds,
  NEVER,
  type RangeCondition,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import type { Bson, ModelStorage } from './layout.ts';

export const bytesUnsupported = (): Error => unsupported('comparing the bytes of a Buffer', 'Mongoose');

export function bsonClassOf(value: unknown): string | undefined {
  return (value as { _bsontype?: string } | null | undefined)?._bsontype;
}

const ALIASES: Readonly<Record<string, string>> = {
  string: 'string',
  number: 'number',
  bigint: 'number',
  boolean: 'bool',
  Long: 'number',
  Int32: 'number',
  Double: 'number',
  Decimal128: 'number',
  ObjectId: 'objectId',
  Binary: 'binData',
};

/** The `typeAlias` of a scalar that the driver has read. */
export function aliasOf(value: unknown): string | undefined {
  if (value instanceof Date) return 'date';
  return value instanceof Uint8Array ? 'binData' : ALIASES[bsonClassOf(value) ?? typeof value];
}

function asLong(digits: string): bigint | undefined {
  const whole = /^-?\d+$/.test(digits) ? BigInt(digits) : undefined;
  return whole !== undefined && BigInt.asIntN(64, whole) === whole ? whole : undefined;
}

function numberFor(value: Value, storage: 'number' | 'decimal', bson: Bson | undefined): unknown {
  const digits = String(value);
  const long = typeof value === 'string' ? asLong(digits) : undefined;
  // MongoDB compares whole numbers exactly, whatever their types.
  if (Number.isSafeInteger(long === undefined ? value : Number(long))) return Number(value);
  if (long !== undefined) return bson ? bson.Long.fromString(digits) : long;
  return storage === 'decimal' ? bson?.Decimal128.fromString(digits) : Number(value);
}

/**
 * A value as the driver sends it. It is undefined if the value needs one of the driver's classes, and `bson` is not
 * given.
 */
export function bsonValue(value: Value, storage: ModelStorage, bson: Bson | undefined): unknown {
  switch (storage) {
    case 'number':
    case 'decimal':
      return numberFor(value, storage, bson);
    case 'date':
      return new Date(String(value));
    case 'objectId':
      return bson && new bson.ObjectId(String(value));
    case 'uuid':
      if (!bson) throw new TypeError('A UUID that is stored as binary needs the "bson" option.');
      return new bson.UUID(String(value));
    case 'binData':
      throw bytesUnsupported();
    default:
      return value;
  }
}

/** A value in an aggregation expression, where text that starts with `$` would be read as a path. */
export function valueExpression(value: Value, storage: ModelStorage, bson: Bson | undefined): unknown {
  const typed = bsonValue(value, storage, bson);
  if (typed === undefined) return { [storage === 'decimal' ? '$toDecimal' : '$toObjectId']: String(value) };
  return typeof typed === 'string' ? { $literal: typed } : typed;
}

/**
 * 1 if sending these digits as a double rounds them up, -1 if it rounds them down, and 0 if the double prints the same.
 */
function roundingOf(value: Value): number {
  if (typeof value !== 'string' || asLong(value) !== undefined) return 0;
  const printed = Number(value).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
  return Math.sign(compareDecimals(printed, value));
}

function inDoubles(
  condition: InCondition | RangeCondition,
): InCondition | RangeCondition | ConstantCondition {
  if (condition.kind === 'in') {
    const values = condition.values.filter((value) => roundingOf(value) === 0);
    if (values.length > 0) return { ...condition, values };
    return condition.negated ? ALWAYS : NEVER;
  }
  const rounded = (bound: Bound | undefined, inward: number): Bound | undefined => {
    const rounding = bound ? roundingOf(bound.value) : 0;
    return bound && rounding !== 0 ? { value: bound.value, inclusive: rounding === inward } : bound;
  };
  return { ...condition, lower: rounded(condition.lower, 1), upper: rounded(condition.upper, -1) };
}

/** The same test, with no value that is finer than what the storage holds. */
export function fitToStorage(
  condition: InCondition | RangeCondition,
  storage: ModelStorage,
): InCondition | RangeCondition | ConstantCondition {
  return storage === 'number' ? inDoubles(condition) : inMilliseconds(condition);
}

/** A range as comparison operators and their operands. */
export function boundsOf({ lower, upper }: RangeCondition): [operator: string, value: Value][] {
  const bounds: [string, Value][] = [];
  if (lower) bounds.push([lower.inclusive ? '$gte' : '$gt', lower.value]);
  if (upper) bounds.push([upper.inclusive ? '$lte' : '$lt', upper.value]);
  return bounds;
}

/** A value that the driver has read, in the spelling of the field's type. */
export function checkedValue(stored: unknown, { type }: FieldRef): Value {
  if (stored instanceof Date)
    return type === 'date' ? stored.toISOString().slice(0, 10) : stored.toISOString();
  if (typeof stored === 'boolean') return stored;
  return type === 'integer' || type === 'float' ? Number(String(stored)) : String(stored);
}

/** What a document that was read has at a dotted path. */
export function valueAt(document: unknown, path: string): unknown {
  if (!path.includes('.')) return (document as Record<string, unknown> | null)?.[path];
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | null)?.[key], document);
}
