import type { Query } from '@wherekit/core';
import { toMongo } from '@wherekit/mongoose';
import { toPrisma } from '@wherekit/prisma';
import { BSON, EJSON, Long } from 'bson';
import { isObject } from '../schemas/json.ts';
import { withPatternsApart } from './patterns.ts';

/** A field's `{ $eq: 'a' }` as `'a'`, which is how rsearch writes it. */
function withoutEqOperator(test: unknown): unknown {
  const isEquality = isObject(test) && Object.keys(test).join() === '$eq' && typeof test.$eq !== 'object';
  return isEquality ? test.$eq : test;
}

/** Relaxed Extended JSON, except that a 64-bit integer keeps all of its digits. */
function extendedJson(value: unknown): unknown {
  if (value instanceof Long) return { $numberLong: value.toString() };
  if (Array.isArray(value)) return value.map(extendedJson);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date || '_bsontype' in value) return EJSON.serialize(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      extendedJson(key.startsWith('$') ? inner : withoutEqOperator(inner)),
    ]),
  );
}

export function mongoAnswer(query: Query): object {
  return { type: 'mongodb', filter: extendedJson(withPatternsApart(toMongo(query, { bson: BSON }))) };
}

/** JSON has no bigint, and would show `Prisma.DbNull` as `{}`, which is another filter. */
function prismaJson(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  const isNullMarker = isObject(value) && Symbol.for('prisma.objectEnumValue') in value;
  return isNullMarker ? { $type: 'Enum', value: String(value).replace('Prisma.', '') } : value;
}

/** A where object differs by database, so the answer says which it is for. */
export function prismaAnswer(query: Query): object {
  const dialect = query.schema.dialect ?? 'postgres';
  const where = JSON.stringify(toPrisma(query, { dialect }), (_, value) => prismaJson(value));
  return { type: 'prisma', dialect, where: JSON.parse(where) };
}
