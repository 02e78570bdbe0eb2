// Reads documents in one order, with one `find` or one pipeline.
import { allMatches } from './all-matches.ts';
import { textOf } from './identity.ts';
import type { Find, Raw } from './internals.ts';
import { keysetMatch, notBefore, type Start } from './keyset.ts';
import { type Bson, typeAlias } from './layout.ts';
import type { Match } from './match.ts';
import { aggregationOptions, commonOptions, optionsById, without } from './options.ts';
import { pathReadsOf } from './path-reads.ts';
import { keepsPath, takesExpressions } from './projection.ts';
import { orderOf, RANK_PATH, TEXT_SCORE } from './sort.ts';
import type { SortTerm } from './sort-terms.ts';
import { aliasOf, valueAt } from './values.ts';

/** A document as the query selects it, with the extra values that `paginate` read for its own use. */
export interface Row {
  readonly document: Raw;
  readonly raw: Raw;
  readonly sortValues: readonly unknown[];
}

/** Some consecutive documents of a `find`, in an order. */
export interface Stretch {
  readonly find: Find;
  readonly bson: Bson | undefined;
  /** Expressions whose values are read with each document. */
  readonly extra: Raw;
  readonly terms: readonly SortTerm[];
  /** Tests on the computed sort values. */
  readonly having?: readonly Match[];
  readonly start: Start | undefined;
  readonly offset: number;
  readonly rows: number;
}

const sortName = (index: number): string => `wksort${index}`;

export function narrowed(stretch: Stretch, ...matches: Match[]): Stretch {
  const { find } = stretch;
  return { ...stretch, find: { ...find, filter: allMatches([find.filter, ...matches]) } };
}

/** How many documents the `find` has, counting no further than `limit`. */
export function countUpTo(limit: number, { find }: Stretch): Promise<number> {
  return find.collection.countDocuments(find.filter, { ...aggregationOptions(find), limit });
}

function startOf({ terms, start, bson }: Stretch): Match[] {
  return start ? [keysetMatch(terms, start, bson)] : [];
}

async function findPage(stretch: Stretch, projection: Raw | undefined): Promise<Raw[]> {
  const { find, terms, offset, rows } = stretch;
  const sort: Map<string, 1 | -1 | typeof TEXT_SCORE> = orderOf(terms.flatMap(({ order }) => order));
  if (terms[0]?.key.kind === 'score' && sort.has(RANK_PATH)) sort.set(RANK_PATH, TEXT_SCORE);
  const options = {
    ...commonOptions(find),
    ...(projection && { projection }),
    sort,
    skip: offset,
    limit: rows,
  };
  return (await find.collection.find(allMatches([find.filter, ...startOf(stretch)]), options)).toArray();
}

async function aggregatePage(stretch: Stretch, expressions: Raw): Promise<Raw[]> {
  const { find, terms, having = [], offset, rows } = stretch;
  const pipeline = [
    { $match: find.filter },
    ...terms.flatMap(({ stages }) => stages),
    ...[...having, ...startOf(stretch)].map((match) => ({ $match: match })),
    { $sort: orderOf(terms.flatMap(({ order }) => order)) },
    { $skip: offset },
    { $limit: rows },
    { $project: expressions },
  ];
  return (await find.collection.aggregate(pipeline, aggregationOptions(find))).toArray();
}

/** A test that leaves out what sorts after the page by the first key alone. Undefined if the page may reach the end. */
async function upToLast(stretch: Stretch, first: SortTerm): Promise<Match | undefined> {
  const { path, key, storage } = first;
  const lastRow = { ...stretch, terms: [first], offset: stretch.offset + stretch.rows - 1, rows: 1 };
  const [last] = await findPage(lastRow, { value: `$${path}` });
  if (!last) return undefined;
  const { value = null } = last;
  if (value === null && !key.descending) return { [path]: { $eq: null } };
  if (aliasOf(value) !== typeAlias(storage)) return undefined;
  return { [path]: key.descending ? { $not: { $lt: value }, $ne: null } : { $not: { $gt: value } } };
}

/** Where the first key is stored, its index finds the few documents for which the later keys have to be computed. */
async function computePage(whole: Stretch, expressions: Raw): Promise<Raw[]> {
  const first = whole.terms[0] as SortTerm;
  if (first.stages.length > 0) return aggregatePage(whole, expressions);
  const stretch = narrowed(whole, ...notBefore(first, whole.start, whole.bson));
  const end = await upToLast(whole, first);
  const raws = end ? await aggregatePage(narrowed(stretch, end), expressions) : [];
  // A document may have been deleted in between, and a short page would pass for the last.
  return raws.length === whole.rows ? raws : aggregatePage(stretch, expressions);
}

export async function readStretch(stretch: Stretch): Promise<Row[]> {
  const { find, extra, terms } = stretch;
  const { projection } = find.options;
  const isStored = terms.every(({ stages }) => stages.length === 0);
  const plain = isStored ? pathReadsOf(extra) : undefined;
  // No cursor holds a rank, so its value need not be read.
  const isKept = (path: string): boolean => path === RANK_PATH || keepsPath(projection, path);
  if (plain && [...plain.paths, ...terms.map(({ path }) => path)].every(isKept)) {
    const sortValuesOf = (document: Raw): unknown[] => terms.map(({ path }) => valueAt(document, path));
    const found = await findPage(stretch, projection);
    return found.map((document) => ({
      document,
      raw: plain.read(document),
      sortValues: sortValuesOf(document),
    }));
  }

  const sorted = Object.fromEntries(terms.map(({ path }, index) => [sortName(index), `$${path}`]));
  const expressions = { ...extra, ...sorted };
  const rowOf = (document: Raw, raw: Raw): Row => ({
    document,
    raw,
    sortValues: terms.map(({ form }, index) => {
      const value = raw[sortName(index)];
      return form && typeof value === 'string' ? form.textOf(value) : value;
    }),
  });
  if (takesExpressions(projection)) {
    const found = await (isStored ? findPage : computePage)(stretch, { ...projection, ...expressions });
    return found.map((raw) => rowOf(without(raw, Object.keys(expressions)), raw));
  }
  const raws = await (isStored ? findPage(stretch, expressions) : computePage(stretch, expressions));
  const documents = await documentsOf(
    raws.map(({ _id }) => _id),
    find,
  );
  // A document may have been deleted in between.
  return raws.flatMap((raw, index) => (documents[index] ? [rowOf(documents[index], raw)] : []));
}

/**
 * Reads the documents with these ids. It uses `find`, because `$project` lacks some of the projection operators of
 * `find`.
 */
export async function documentsOf(ids: unknown[], find: Find): Promise<(Raw | undefined)[]> {
  if (ids.length === 0) return [];
  const { _id: wantsId = 1, ...others } = find.options.projection ?? {};
  const projection = wantsId ? find.options.projection : others;
  const options = optionsById(find);
  const filter: Raw = { $and: [find.filter, { _id: { $in: ids } }] };
  const found = await (
    await find.collection.find(filter, { ...options, ...(projection && { projection }) })
  ).toArray();
  const byId = new Map(found.map(({ _id, ...rest }) => [textOf(_id), wantsId ? { _id, ...rest } : rest]));
  return ids.map((id) => byId.get(textOf(id)));
}
