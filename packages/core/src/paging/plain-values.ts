import type { FieldRef } from '../query/condition.ts';
import type { FieldType } from '../schema/definition.ts';
import { asValue } from './cursor-values.ts';

type Members = Readonly<Record<string, unknown>>;

/** The same data in a form that `JSON.stringify` takes. A `BigInt` becomes its digits. */
export function jsonSafe(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  const { toJSON, _bsontype: bsonType } = value as Members;
  // MongoDB's own JSON for these is an object, which no client takes for a number.
  if (bsonType === 'Decimal128' || bsonType === 'Long') return String(value);
  const shown = typeof toJSON === 'function' ? toJSON.call(value, '') : value;
  if (typeof shown !== 'object' || shown === null) return jsonSafe(shown);
  if (Array.isArray(shown)) return Array.from(shown, jsonSafe);
  return Object.fromEntries(Object.entries(shown).map(([name, member]) => [name, jsonSafe(member)]));
}

/** A stored value that no filter could name, such as `NaN` or `infinity`, is given as its text. */
function plainScalar(stored: unknown, type: FieldType): unknown {
  if (type === 'json') return jsonSafe(stored ?? null);
  // PostgreSQL's arrays may have several dimensions.
  if (Array.isArray(stored)) return stored.map((element) => plainScalar(element, type));
  const value = asValue(stored, type);
  if (value !== undefined) return value;
  return (stored instanceof Date && stored.toJSON()) || String(stored);
}

function plainPlace(stored: Members): unknown {
  const [lon, lat] = Array.isArray(stored.coordinates) ? stored.coordinates : [stored.lon, stored.lat];
  if (lat === null || lat === undefined || lon === null || lon === undefined) return null;
  return { lat: Number(lat), lon: Number(lon) };
}

/** A field's value in its one spelling. JSON and arrays must have been parsed. */
export function plainValue(stored: unknown, { type, array }: FieldRef): unknown {
  if (stored === null || stored === undefined) return null;
  if (type === 'geo') return plainPlace(stored as Members);
  if (!array) return plainScalar(stored, type);
  // A filter finds no elements in what is not an array.
  return Array.isArray(stored) ? Array.from(stored, (element) => plainScalar(element, type)) : null;
}
