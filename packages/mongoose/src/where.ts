import type { Query } from '@wherekit/core';
import { type Condition, hasFullText, unsupported, withoutNamedFilters } from '@wherekit/core/adapter';
import { splitTextAtOnce } from './full-text/operator.ts';
import { type Bson, declaredLayout, type Layout, type Storage } from './layout.ts';
import { toMatch } from './match.ts';
import { type ModelLike, modelLayout } from './model-layout.ts';

/**
 * A MongoDB filter with everything under one key, so that spreading it overwrites no other condition.
 *
 * @example
 * ```ts
 * const filter: MongoFilter = toMongo(query);
 * await collection.find({ tenantId, ...filter }).toArray();
 * ```
 */
export type MongoFilter = { $and: Record<never, never>[] };

/**
 * How the documents are laid out: read from a Mongoose model, or described.
 *
 * @example
 * ```ts
 * import { BSON } from 'mongodb';
 *
 * toMongo(query, { model: Product });
 * toMongo(query, { bson: BSON, embedded: ['reviews'], stored: { price: 'number' } });
 * ```
 */
export type MongoOptions =
  | { readonly model: ModelLike; readonly bson?: never; readonly embedded?: never; readonly stored?: never }
  | {
      readonly model?: never;
      /** The driver's `BSON`. Without it, decimal fractions and ObjectIds are compared in `$expr`. */
      readonly bson?: Bson;
      /** The paths of the relations that are embedded: `['reviews', 'reviews.author']`. */
      readonly embedded?: readonly string[];
      /** The paths whose values are not held as their type suggests: `{ price: 'number', uid: 'uuid' }`. */
      readonly stored?: Readonly<Record<string, Storage>>;
    };

/** MongoDB refuses a command that is 200 levels deep. The rest is left to the command round the filter. */
const MAX_DEPTH = 180;

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null || '_bsontype' in value) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(depth - 1, child));
}

export function filterFor(condition: Condition, layout: Layout): MongoFilter {
  const match = toMatch(condition, layout);
  if (isDeeperThan(MAX_DEPTH, match)) throw unsupported('a search that is nested this deeply', 'MongoDB');
  return { $and: condition.kind === 'and' ? (match as MongoFilter).$and : [match] };
}

/**
 * Turns a query into a filter for the MongoDB driver or a `$match` stage.
 * A relation that is not embedded throws `unsupported`: `searchPlugin` resolves those.
 *
 * @example
 * ```ts
 * const query = parse('category:electronics AND price:[100 TO 500]', products);
 * await collection.find({ tenantId, ...toMongo(query) }).toArray();
 * await Product.aggregate([{ $match: toMongo(query, { model: Product }) }]);
 * ```
 */
export function toMongo(query: Query, options: MongoOptions = {}): MongoFilter {
  const layout = options.model ? modelLayout(options.model) : declaredLayout(options);
  const where = withoutNamedFilters(query.where);
  if (!hasFullText(where)) return filterFor(where, layout);
  const { text, rest } = splitTextAtOnce(where);
  return { $and: [...(text ? [text] : []), ...filterFor(rest, layout).$and] };
}
