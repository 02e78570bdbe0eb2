// A sort through a reference follows the related collection's index, and looks up only the documents near the page.
import type { Schema } from '@wherekit/core';
import type { SortReference } from './computed-sort.ts';
import type { Raw } from './internals.ts';
import { notBefore, startsAtMissing } from './keyset.ts';
import { typeAlias } from './layout.ts';
import type { Match } from './match.ts';
import { optionsById } from './options.ts';
import { orderOf, type SortPath } from './sort.ts';
import type { SortTerm } from './sort-terms.ts';
import { countUpTo, narrowed, readStretch, type Stretch } from './stretch.ts';
import { hasValue, readTied, type Turn, type TurnRead, withMissing } from './turns.ts';

/** About so many related keys can be read in the time of one `$lookup`. */
const KEYS_PER_LOOKUP = 16;
const FIRST_BATCH = 4;
const GROWTH = 8;

/** The sort's first key, and where its values are. */
interface Followed extends SortReference {
  readonly sortPath: SortPath;
  readonly maxRows: number;
}

/** The related documents that give a value. */
function withValue({ scope, valuePath, sortPath }: Followed): Raw {
  const hasValue = { [valuePath]: { $type: typeAlias(sortPath.storage), $not: { $type: 'array' } } };
  return { $match: { $and: [scope, hasValue] } };
}

/** Reads the related collection by a `$lookup`, so that it gets the collation of the page's collection. */
async function readRelated({ find }: Stretch, { from }: Followed, stages: Raw[], shape: Raw): Promise<Raw[]> {
  const pipeline = [
    { $limit: 1 },
    { $project: { _id: 1 } },
    { $lookup: { from, pipeline: [...stages, { $project: { _id: 0, ...shape } }], as: 'related' } },
    { $unwind: '$related' },
    { $replaceRoot: { newRoot: '$related' } },
  ];
  return (await find.collection.aggregate(pipeline, optionsById(find))).toArray();
}

const keysOf = (related: readonly Raw[]): unknown[] => related.map(({ key }) => key);

function sortsBefore({ path, key }: SortPath, value: unknown): Match {
  // Unlike a query operator, an expression puts NaN where a sort does.
  return { $expr: { [key.descending ? '$gt' : '$lt']: [`$${path}`, { $literal: value }] } };
}

/** The terms, with the first one's value taken from the related documents that were read, and not looked up again. */
function withKnownValues(
  terms: readonly SortTerm[],
  { localField, foreignField }: Followed,
  related: readonly Raw[],
): readonly SortTerm[] {
  const [first, ...others] = terms;
  // Another key could stand in several documents, of which the lookup might take another.
  if (!first || foreignField !== '_id') return terms;
  const index = { $indexOfArray: [{ $literal: keysOf(related) }, `$${localField}`] };
  const value = { $arrayElemAt: [{ $literal: [...related.map(({ value }) => value), null] }, index] };
  const [_lookup, _value, ...later] = first.stages;
  return [{ ...first, stages: [{ $addFields: { [first.path]: value } }, ...later] }, ...others];
}

/** Takes ever more of the related documents in their order, until those that refer to them fill the page. */
async function readPresent(stretch: Stretch, followed: Followed): Promise<TurnRead | undefined> {
  const { localField, foreignField, valuePath, sortPath, maxRows } = followed;
  const { start, bson, offset } = stretch;
  const shape = { key: `$${foreignField}`, value: `$${valuePath}` };
  const inOrder = [
    withValue(followed),
    ...notBefore({ ...sortPath, path: valuePath }, start, bson).map((match) => ({ $match: match })),
    { $sort: orderOf([[valuePath, sortPath.key.descending]]) },
  ];
  const isFiltered = Object.keys(stretch.find.filter).length > 0;
  let counted = 0;
  for (let batch = FIRST_BATCH; batch < maxRows; batch *= GROWTH) {
    const worthwhile = Math.max(offset + stretch.rows, batch / KEYS_PER_LOOKUP);
    // With no filter, the first batch is likely to fill the page, and costs no more than the count.
    if (batch > FIRST_BATCH || isFiltered) {
      if (counted < worthwhile) counted = await countUpTo(worthwhile, stretch);
      if (counted < worthwhile) return undefined;
    }
    const related = await readRelated(stretch, followed, [...inOrder, { $limit: batch + 1 }], shape);
    // Others that tie with the next one may not have been read.
    const next = related[batch];
    const having = [{ [sortPath.path]: { $ne: null } }, ...(next ? [sortsBefore(sortPath, next.value)] : [])];
    const rows = await readStretch({
      ...narrowed(stretch, { [localField]: { $in: keysOf(related.slice(0, batch)) } }),
      terms: withKnownValues(stretch.terms, followed, related),
      having,
    });
    if (rows.length === stretch.rows) return { rows, skipped: offset };
    if (!next) return rows.length > 0 || offset === 0 ? { rows, skipped: offset } : undefined;
  }
  return undefined;
}

/** A key may refer to nothing, so only all the related keys tell which documents have no value. */
async function readMissing(stretch: Stretch, followed: Followed): Promise<TurnRead | undefined> {
  const { localField, foreignField, maxRows } = followed;
  const documents = await countUpTo(Math.ceil(maxRows / KEYS_PER_LOOKUP), stretch);
  const most = Math.min(maxRows, documents * KEYS_PER_LOOKUP);
  const related = await readRelated(stretch, followed, [withValue(followed), { $limit: most + 1 }], {
    key: `$${foreignField}`,
  });
  if (related.length > most) return undefined;
  return readTied(narrowed(stretch, { [localField]: { $nin: keysOf(related) } }), null);
}

/** Where every key refers to a document, a value is missing only with the key, or in that document. */
async function readMissingIfEnforced(stretch: Stretch, followed: Followed): Promise<TurnRead | undefined> {
  const { localField, foreignField, valuePath, sortPath, maxRows } = followed;
  const type = typeAlias(sortPath.storage);
  // Both tests take the values of one type, and an index serves the opposite of the first.
  const lacking = { $match: { [valuePath]: { $not: type === 'string' ? { $gte: '' } : { $type: type } } } };
  const related = await readRelated(stretch, followed, [lacking, { $limit: maxRows + 1 }], {
    key: `$${foreignField}`,
  });
  if (related.length > maxRows) return undefined;
  return readTied(narrowed(stretch, { [localField]: { $in: [null, ...keysOf(related)] } }), null);
}

export function referenceTurns(
  sortPath: SortPath,
  reference: SortReference,
  schema: Schema,
  maxRows: number,
): Turn[] {
  const followed = { ...reference, sortPath, maxRows };
  const isEnforced = sortPath.key.via.every(
    ({ relation, where }, index) =>
      index === 0 &&
      schema.definition.relations?.[relation.name]?.enforced &&
      where.kind === 'constant' &&
      where.value,
  );
  const read = isEnforced ? readMissingIfEnforced : readMissing;
  const missing: Turn = { holds: startsAtMissing, read: (stretch) => read(stretch, followed) };
  return withMissing(sortPath, missing, [
    { holds: hasValue, read: (stretch) => readPresent(stretch, followed) },
  ]);
}
