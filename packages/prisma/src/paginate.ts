import type { Prisma } from '@prisma/client/extension';
import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import {
  ALWAYS,
  finishPage,
  loadIncludes,
  planFacets,
  planPage,
  planProjection,
  withFacets,
  withoutFacets,
  withPerParent,
} from '@wherekit/core/adapter';
import type { OwnArgs, Row } from './args.ts';
import { type PrismaOptions, settingsFor } from './context.ts';
import { cursorValuesFor } from './cursor-values.ts';
import { computeFields, selectInputs } from './derived/selected.ts';
import { withStoredSort } from './derived/sorts.ts';
import { readExactPage } from './exact/paginate.ts';
import { exactSource, type RawClient } from './exact/source.ts';
import { checkFacet, countFacet } from './facets.ts';
import { resolveFineTimes } from './fine-times.ts';
import { IncludeReader, selectLinks } from './include.ts';
import { selectionOf } from './items.ts';
import { rowsPerRead } from './levels.ts';
import { refuseArguments } from './members.ts';
import { readRows } from './page-rows.ts';
import { readsFirstKeyApart } from './parts.ts';
import { finishPlainItems } from './plain-items.ts';
import { countRows } from './reads.ts';
import { orderByOf, withOrphansInPlace, withoutUnorderedTies } from './sort.ts';
import { type Delegate, filteredWhere, type PageSource, selectFields } from './source.ts';

type FindManyArgs<Model> = Prisma.Args<Model, 'findMany'>;
type ItemOf<Model, Args> =
  Prisma.Result<Model, Args, 'findMany'> extends readonly (infer Item)[] ? Item : never;

/**
 * The options of `paginate`.
 *
 * @example
 * ```ts
 * await paginate(prisma.product, query, { args: { where: { inStock: true } }, count: true });
 * ```
 */
export interface PrismaPageOptions<Args> extends PrismaOptions, PageOptions {
  /** Your own arguments to `findMany`. Their `where` is ANDed with the filter, and the query's sort and page replace theirs. */
  readonly args?: Args;
  /** The model's client. What Prisma's arguments cannot say exactly is then found with its raw SQL. */
  readonly exact?: RawClient;
  /** With `exact`: the most keys that one step may hold. Default 10,000. Past it, the code is `limit_exceeded`. */
  readonly maxKeys?: number;
}

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(prisma.product, query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, Model extends { readonly fields: object }, Args>(
  model: Model,
  query: Q,
  options: PrismaPageOptions<Prisma.Exact<Args, FindManyArgs<Model>>> & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on a model, and returns one page.
 *
 * @example
 * ```ts
 * const query = parseRequest('q=laptop&sort=-price&limit=20', products);
 * const { items, nextCursor } = await paginate(prisma.product, query, { args: { where: { inStock: true } } });
 * ```
 */
export function paginate<Model extends { readonly fields: object }, Args = Record<never, never>>(
  model: Model,
  query: Query,
  options?: PrismaPageOptions<Prisma.Exact<Args, FindManyArgs<Model>>>,
): Promise<Page<ItemOf<Model, Args>>>;
export async function paginate<Model extends { readonly fields: object }, Args = Record<never, never>>(
  model: Model,
  query: Query,
  options: PrismaPageOptions<Prisma.Exact<Args, FindManyArgs<Model>>> = {},
): Promise<Page<ItemOf<Model, Args>>> {
  const args = (options.args ?? {}) as OwnArgs;
  refuseArguments(args, 'paginate cannot count or page rows');
  const models = { ...options.models, [query.schema.name]: model };
  const settings = settingsFor(query, { ...options, models }, 'paginate');
  if (options.exact !== undefined) {
    const given = { model: model as unknown as Delegate, query, settings, own: args };
    const exact = exactSource(given, options.exact, options.maxKeys);
    return (await readExactPage(exact, options)) as Page<ItemOf<Model, Args>>;
  }
  const source: PageSource = {
    model: model as unknown as Delegate,
    query: withStoredSort(query, settings),
    settings,
    own: args,
  };
  return (await readPage(source, options)) as Page<ItemOf<Model, Args>>;
}

async function readPage(given: PageSource, options: PageOptions): Promise<Page<Row>> {
  const { query, settings, own } = given;
  if (query.facets) {
    for (const plan of planFacets(query, {})) checkFacet(plan, given);
    const page = await readPage({ ...given, query: withoutFacets(query) }, options);
    return withFacets(page, query, options, (plan) => countFacet(plan, given));
  }
  const { schema } = query;
  const planned = planPage(query, options);
  // The first key's missing values can be read apart, so it keeps its order.
  const sort = planned.sort.map((key, index) =>
    index > 0 ? withOrphansInPlace(key, schema, settings.rules) : key,
  );
  const plan = { ...planned, sort };
  const orderBy = orderByOf(withoutUnorderedTies(sort, query, settings.rules), schema, settings.rules, {
    where: query.where,
    isFirstReadApart: readsFirstKeyApart(plan, given),
  });
  const source = { ...given, query: { ...query, where: await resolveFineTimes(query.where, given) } };
  const projection = planProjection(withPerParent(query), options);
  const selection = selectionOf(projection, settings, own);
  const cursorValues = cursorValuesFor(plan.hasCursors ? plan.sort : [], selection.select, source);
  const columns = {
    ...selection.select,
    ...selectInputs(selection.computed, schema, settings),
    ...selectFields(schema.key),
    ...selectLinks(projection.includes),
    ...cursorValues.select,
  };
  const includes = new IncludeReader(source);
  // Prisma looks for related rows by all their parents' keys at once.
  const select = plan.rows <= rowsPerRead([], source) ? includes.selectWith(columns, projection) : columns;
  const rows = await readRows(plan, { select, orderBy }, source);

  const page = rows.slice(0, plan.rows - 1);
  const items = new Map(page.map((row) => [row, selection.itemOf(row)]));
  // Only a row with another page beyond it gets a cursor.
  const isAtStart = plan.offset === 0 && !plan.after;
  const isAtEnd = page.length === rows.length;
  const ends = page.filter(
    (_, index) => (index === 0 && !isAtStart) || (index === page.length - 1 && !isAtEnd),
  );
  const values = ends.length > 0 ? await cursorValues.read(ends) : undefined;
  const loaded = [...items].map(([row, item]) => ({ row, item }));
  const level = { source, roots: page, path: [] };
  await finishPlainItems(loaded, projection, level);
  await computeFields(loaded, selection.computed, level, includes);
  await loadIncludes(projection, loaded, (...wanted) => includes.fetch(page, ...wanted));
  return finishPage(
    { ...plan, hasCursors: plan.hasCursors && values?.size === ends.length },
    {
      rows,
      total: plan.count ? await countRows(source, filteredWhere(source, ALWAYS)) : undefined,
      sortValuesOf: (row) => values?.get(row) ?? [],
      itemsOf: (inOrder) => inOrder.map((row) => items.get(row) as Row),
    },
  );
}
