import {
  type Page,
  type PageItem,
  type PageOptions,
  parseRequest,
  type RequestInput,
  type RequestOptions,
  type Query as Search,
} from '@wherekit/core';
import {
  finishPage,
  isQuery,
  planPage,
  planProjection,
  withFacets,
  withoutFacets,
  withPerParent,
} from '@wherekit/core/adapter';
import { allMatches } from './all-matches.ts';
import { noteApplied } from './applied.ts';
import { cursorValue } from './cursor-values.ts';
import { inFieldOrder, storedPart } from './derived/fields.ts';
import { countFacet } from './facets.ts';
import { rootFilter } from './full-text/root-filter.ts';
import {
  type AnyQuery,
  copyOf,
  dropPopulate,
  type Find,
  operationOf,
  type Raw,
  runWith,
} from './internals.ts';
import { itemOf } from './items.ts';
import { readFromLeading } from './leading-documents.ts';
import { modelLayout } from './model-layout.ts';
import { aggregationOptions, checkPageOptions } from './options.ts';
import { pageExtras } from './page-extras.ts';
import { includedIn } from './page-includes.ts';
import { type PlainReading, plainReading } from './plain-page.ts';
import type { ReadContext } from './read-context.ts';
import { readRows } from './read-rows.ts';
import { readContextFor } from './references.ts';
import {
  itemMembers,
  itemPaths,
  membersOf,
  needsWhole,
  pathsSelected,
  selectPaths,
  selectWhole,
  withPopulated,
} from './selection.ts';
import { searchSchemaOf, settingsOf } from './settings.ts';
import type { SortPath } from './sort.ts';
import type { Row } from './stretch.ts';
import { checkVersionOf } from './version.ts';

/** A query that finds a list: `Product.find()`, with or without `lean`, `select` and `populate`. */
interface FindQuery<Item> {
  readonly model: unknown;
  exec(): Promise<Item[]>;
}

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(Product.find(), query, { plain: true });
 * ```
 */
export function paginate<Q extends Search, Item>(
  query: FindQuery<Item>,
  search: Q | RequestInput,
  options: PageOptions & RequestOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs a search on a copy of a `find` query, and returns one page.
 * A request, given instead of a parsed query, is read by the schema of the model's `searchPlugin`.
 *
 * @example
 * ```ts
 * const { items, nextCursor } = await paginate(Product.find({ tenantId }).lean(), 'q=laptop&sort=-price&limit=20');
 * ```
 */
export function paginate<Item>(
  query: FindQuery<Item>,
  search: Search | RequestInput,
  options?: PageOptions & RequestOptions,
): Promise<Page<Item>>;
export async function paginate<Item>(
  query: FindQuery<Item>,
  search: Search | RequestInput,
  options: PageOptions & RequestOptions = {},
): Promise<Page<Item>> {
  if (operationOf(query) !== 'find')
    throw new TypeError('paginate takes a find query, such as Product.find().');
  checkVersionOf((query as unknown as AnyQuery).model);
  const copy = copyOf(query as unknown as AnyQuery);
  const { count: _count, include: _include, plain: _plain, ...requestOptions } = options;
  const given = isQuery(search) ? search : parseRequest(search, searchSchemaOf(copy.model), requestOptions);
  const parsed = options.include ? withPerParent(given) : given;
  const projection = planProjection(parsed, options);
  const { includes, isPlain } = projection;
  if (isPlain) dropPopulate(copy);
  const members = isPlain ? membersOf(parsed, modelLayout(copy.model)) : itemMembers(copy, parsed);
  const paths = members ? itemPaths(copy, parsed) : [];
  const wanted = [...paths, ...pathsSelected(copy), ...includes.map(({ relation }) => relation.property)];
  if (members) noteApplied(copy, { names: undefined });
  if (members && needsWhole(copy)) selectWhole(copy, wanted);
  else if (members) selectPaths(copy, paths);

  let read: PageRead | undefined;
  let plainItemsOf: PlainReading | undefined;
  const results = await runWith(copy, async (find) => {
    read = await readPage(find, copy, parsed, options, members !== undefined);
    const documents = read.page.items.map(({ document }) => document);
    if (isPlain) plainItemsOf = plainReading(copy, documents, storedPart(projection));
    return documents;
  });
  const { page, reads } = read as PageRead;
  const found = { query: query as unknown as AnyQuery, results, rows: page.items, hasOwnSelection: !members };
  const included = await includedIn(found, projection, wanted, reads);
  if (plainItemsOf) {
    const items = plainItemsOf(results).map(
      (item, index) => inFieldOrder(projection, { ...item, ...included[index] }) as Item,
    );
    return { ...page, items };
  }
  const kept = withPopulated(copy, paths);
  return {
    ...page,
    items: results.map(
      (result, index) => itemOf(result, projection, members, kept, included[index] ?? {}) as Item,
    ),
  };
}

interface RowsRead {
  readonly find: Find;
  readonly rows: Row[];
  readonly sortPaths: SortPath[];
}

interface PageRead {
  readonly page: Page<Row>;
  readonly reads: ReadContext;
}

async function readPage(
  own: Find,
  { model }: AnyQuery,
  search: Search,
  options: PageOptions,
  hasFields: boolean,
): Promise<PageRead> {
  checkPageOptions(own);
  const plan = planPage(withoutFacets(search), options, true);
  const layout = modelLayout(model);
  const reads = readContextFor(model, own.options, settingsOf(model).maxRelatedRows);
  const includes = options.include ? search.include : [];
  async function readBy(filter: Raw): Promise<RowsRead> {
    const find = { ...own, filter };
    const extras = await pageExtras(find, hasFields ? search : undefined, includes, layout, reads);
    const { rows, sortPaths } = await readRows(find, plan, extras.expressions, layout, reads);
    return { find, sortPaths, rows: await extras.complete(rows) };
  }
  async function readMatches(): Promise<RowsRead> {
    const read = await readFromLeading(own, plan, layout, reads, readBy);
    if (read) return read;
    const where = await rootFilter(search.where, layout, reads, own.filter, plan.sort);
    return readBy(allMatches([own.filter, where]));
  }
  const { find, rows, sortPaths } = await readMatches();

  const valuesOf = ({ sortValues }: Row): unknown[] =>
    sortPaths.map((sortPath, index) => cursorValue(sortValues[index], sortPath, layout.bson));
  const ends = [rows[0], rows.slice(0, plan.rows - 1).at(-1)];
  const atEnds = new Map([...new Set(ends)].flatMap((row) => (row ? [[row, valuesOf(row)] as const] : [])));
  const sortValuesOf = (row: Row): unknown[] => atEnds.get(row) ?? valuesOf(row);
  const fit = [...atEnds.values()].every((values) => !values.includes(undefined));
  const page = finishPage(
    { ...plan, hasCursors: plan.hasCursors && fit },
    {
      rows,
      total: plan.count
        ? await find.collection.countDocuments(find.filter, aggregationOptions(find))
        : undefined,
      sortValuesOf,
      itemsOf: (inOrder) => inOrder,
    },
  );
  // What the page has read does not count against a facet.
  const counted = await withFacets(page, search, options, (facet) =>
    countFacet(own, facet, layout, { ...reads, rowsRead: 0 }),
  );
  return { page: counted, reads };
}
