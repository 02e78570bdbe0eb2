// A cursor holds a sort value in its field's spelling if that leads back to the stored value. Otherwise it holds the
// text `kind:content`, which comes back from users and so is checked.
import { asValue, foreignCursor, sortType, type Value } from '@wherekit/core/adapter';
import type { mongo } from 'mongoose';
import { type Bson, typeAlias } from './layout.ts';
import type { SortPath } from './sort.ts';
import { aliasOf, bsonClassOf, bsonValue } from './values.ts';

/** For a value that the schema requires, and a document lacks. */
export const MISSING = 'missing';

/** Undefined where the storage cannot hold the value. */
export function storable(value: Value, { storage }: SortPath, bson: Bson | undefined): unknown {
  try {
    const stored = bsonValue(value, storage, bson);
    return stored instanceof Date && Number.isNaN(stored.getTime()) ? undefined : stored;
  } catch {
    return undefined;
  }
}

function verbatimOf(stored: unknown): string | undefined {
  if (typeof stored === 'string') return `string:${stored}`;
  if (typeof stored === 'number') return `double:${stored}`;
  if (stored instanceof Date) return Number.isNaN(stored.getTime()) ? undefined : `date:${stored.getTime()}`;
  if (typeof stored === 'bigint' || bsonClassOf(stored) === 'Long') return `long:${stored}`;
  if (stored instanceof Uint8Array) return `binary:0:${Buffer.from(stored).toString('hex')}`;
  switch (bsonClassOf(stored)) {
    case 'Double':
    case 'Int32':
      return `double:${Number(stored)}`;
    case 'Decimal128':
      return `decimal:${stored}`;
    case 'Binary': {
      const binary = stored as mongo.Binary;
      return `binary:${binary.sub_type}:${Buffer.from(binary.value()).toString('hex')}`;
    }
    default:
      return undefined;
  }
}

function readVerbatim(kind: string, content: string, bson: typeof mongo): unknown {
  switch (kind) {
    case 'string':
      return /\p{Cs}/u.test(content) ? undefined : content;
    case 'double':
      return Number(content);
    case 'date':
      return new Date(Number(content));
    case 'long':
      return bson.Long.fromString(content);
    case 'decimal':
      return bson.Decimal128.fromString(content);
    case 'binary': {
      const [subtype, hex = ''] = content.split(':');
      return new bson.Binary(Buffer.from(hex, 'hex'), Number(subtype) & 0xff);
    }
    default:
      return undefined;
  }
}

/** The stored value that a text stands for. Throws unless this path could have given that very text. */
export function fromVerbatim(text: string, { storage }: SortPath, bson: Bson | undefined): unknown {
  const [kind = ''] = text.split(':', 1);
  let stored: unknown;
  try {
    stored = readVerbatim(kind, text.slice(kind.length + 1), bson as typeof mongo);
  } catch {
    throw foreignCursor();
  }
  if (verbatimOf(stored) === text && aliasOf(stored) === typeAlias(storage)) return stored;
  throw foreignCursor();
}

function spellingOf(value: unknown): unknown {
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (aliasOf(value) !== 'number') return `${typeof value} ${value}`;
  const digits = String(asValue(Number.isInteger(value) ? BigInt(value as number) : value, 'decimal'));
  // The decimal 0.1 is not the double 0.1.
  return digits.includes('.') && bsonClassOf(value) === 'Decimal128' ? `decimal ${digits}` : digits;
}

/**
 * A stored sort value as `finishPage` takes it. It is undefined for a value of another type than its path's, which
 * query operators cannot compare with the rest.
 */
export function cursorValue(stored: unknown, sortPath: SortPath, bson: Bson | undefined): unknown {
  const { key, storage } = sortPath;
  if (stored === null || stored === undefined) return key.nullable ? null : [MISSING];
  if (aliasOf(stored) !== typeAlias(storage)) return undefined;
  const value = asValue(stored, sortType(key));
  const again = value === null || value === undefined ? undefined : storable(value, sortPath, bson);
  if (again !== undefined && spellingOf(again) === spellingOf(stored)) return stored;
  const text = verbatimOf(stored);
  return text === undefined ? undefined : [text];
}
