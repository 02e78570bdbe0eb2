import {
  type Page,
  type PageOptions,
  parseRequest,
  type RequestInput,
  type RequestOptions,
  type Query as Search,
} from '@wherekit/core';
import { finishPage, isQuery, planPage } from '@wherekit/core/adapter';
import { includeExpressions, type Loaded, loadIncludes } from './include.ts';
import { type AnyQuery, copyOf, type Find, runWith } from './internals.ts';
import { itemOf } from './items.ts';
import { fitsCursor } from './keyset.ts';
import { modelLayout } from './model-layout.ts';
import { commonOptions, type Row, readRows } from './read-rows.ts';
import { readingFor, resolveReferences } from './references.ts';
import { selectFields } from './selection.ts';
import { searchSchemaOf, settingsOf } from './settings.ts';
import { filterFor } from './where.ts';

/** A query that finds a list: `Product.find()`, with or without `lean`, `select` and `populate`. */
interface FindQuery<Item> {
  readonly model: unknown;
  exec(): Promise<Item[]>;
}

/**
 * Runs a search on a copy of a `find` query, and returns one page.
 * A request, in place of a parsed query, is read by the schema of the model's `searchPlugin`.
 *
 * @example
 * ```ts
 * const { items, nextCursor } = await paginate(Product.find({ tenantId }).lean(), 'q=laptop&sort=-price&limit=20');
 * ```
 */
export async function paginate<Item>(
  query: FindQuery<Item>,
  search: Search | RequestInput,
  options: PageOptions & RequestOptions = {},
): Promise<Page<Item>> {
  if ((query as { op?: unknown }).op !== 'find')
    throw new TypeError('paginate takes a find query, such as Product.find().');
  const copy = copyOf(query as unknown as AnyQuery);
  const { count: _count, include: _include, ...requestOptions } = options;
  const parsed = isQuery(search) ? search : parseRequest(search, searchSchemaOf(copy.model), requestOptions);
  const members = selectFields(copy, parsed, modelLayout(copy.model));

  let page = {} as Page<Row & Loaded>;
  const results = (await runWith(copy, async (find) => {
    page = await readPage(find, copy, parsed, options);
    return page.items.map(({ document }) => document);
  })) as object[];
  if (options.include && parsed.include.length > 0 && results.length !== page.items.length) {
    throw new TypeError(
      `Middleware of the model ${copy.model.modelName} removed documents, so includes cannot be matched to them.`,
    );
  }
  return {
    ...page,
    items: results.map((result, index) => itemOf(result, members, page.items[index]?.item ?? {}) as Item),
  };
}

async function readPage(
  own: Find,
  { model }: AnyQuery,
  search: Search,
  options: PageOptions,
): Promise<Page<Row & Loaded>> {
  const plan = planPage(search, options);
  const layout = modelLayout(model);
  const reading = readingFor(model.db, own.options, settingsOf(model).maxRelatedRows);
  const where = filterFor(await resolveReferences(search.where, layout, reading), layout);
  const find = { ...own, filter: { $and: [own.filter, ...where.$and] } };
  const includes = options.include ? search.include : [];
  const { rows, places } = await readRows(
    find,
    plan,
    await includeExpressions(includes, layout, '$', reading),
    layout,
    reading,
  );

  const ends = [rows[0], rows.slice(0, plan.rows - 1).at(-1)];
  const fit = ends.every((row) =>
    places.every((place, index) => fitsCursor(row?.sortValues[index], place, layout.bson)),
  );
  const page = finishPage(
    { ...plan, hasCursors: plan.hasCursors && fit },
    {
      rows,
      total: plan.count ? await find.collection.countDocuments(find.filter, commonOptions(find)) : undefined,
      sortValuesOf: ({ sortValues }) => sortValues,
      itemsOf: (inOrder) => inOrder.map((row) => ({ ...row, item: {} })),
    },
  );
  await loadIncludes(page.items, includes, layout, reading);
  return page;
}
