import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { withFacets, withoutFacets } from '@wherekit/core/adapter';
import { type Reader, readPage } from '@wherekit/sql/builder';
import type { Attributes, FindOptions, Model, ModelStatic } from 'sequelize';
import { countFacet } from './facets.ts';
import { type AnyModel, afterCountHooks, sequelizeOf } from './internals.ts';
import { finishItem } from './items.ts';
import { optionsForIncludes } from './members.ts';
import { countRows, readerOf } from './reader.ts';
import { scopeIncludes } from './scopes.ts';
import { type Find, findOf } from './statement.ts';
import { targetOf } from './target.ts';

interface Options<M extends Model> extends PageOptions {
  /** What you would pass to `findAll`. The query's sort and page replace its own. */
  readonly options?: FindOptions<Attributes<M>>;
}

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(Products, query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, M extends Model>(
  model: ModelStatic<M>,
  query: Q,
  options: Options<M> & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * With Sequelize's `raw`, the items are rows as the driver gives them.
 *
 * @example
 * ```ts
 * const { items } = await paginate(Products, query, { options: { raw: true } });
 * ```
 */
export function paginate<M extends Model>(
  model: ModelStatic<M>,
  query: Query,
  options: Options<M> & { readonly options: { readonly raw: true } },
): Promise<Page<Attributes<M>>>;
/**
 * Runs the query on the model, and returns one page of its instances.
 *
 * @example
 * ```ts
 * const page = await paginate(Products, query, { options: { where: { tenantId } } });
 * ```
 */
export function paginate<M extends Model>(
  model: ModelStatic<M>,
  query: Query,
  options?: Options<M>,
): Promise<Page<M>>;
export async function paginate(
  model: AnyModel,
  query: Query,
  pageOptions: Options<Model> = {},
): Promise<Page<unknown>> {
  const { options = {}, plain: isPlain = false } = pageOptions;
  const target = targetOf(model, query);
  const scopedFind = async (given: FindOptions): Promise<Find> => {
    const found = await findOf(target, given);
    scopeIncludes(found.resolved, query, target);
    return found;
  };
  const find = await scopedFind(options);
  const hasCountHooks = model.hasHook('beforeCount') || sequelizeOf(model).hasHook('beforeCount');
  let counted: Find | undefined = hasCountHooks ? undefined : find;
  const findToCount = async (): Promise<Find> => {
    counted ??= await scopedFind(await afterCountHooks(model, options));
    return counted;
  };

  const reading = { isPlain, options: optionsForIncludes(options) };
  const { hasLock: _hasLock, ...withUnknownTotal } = find.layout;
  const reader: Reader = {
    ...readerOf(target, async () => find, reading, !query.fields),
    // A hook may count other rows than the page has, so the page must not stand in for a count.
    layout: hasCountHooks ? withUnknownTotal : find.layout,
    hasSelection: find.hasSelection,
    isGrouped: find.isGrouped,
    count: async (statement) => countRows(await findToCount(), statement),
  };
  const page = await readPage(reader, query.facets ? withoutFacets(query) : query, pageOptions);
  const items = isPlain ? page.items : page.items.map(finishItem);
  return withFacets({ ...page, items }, query, pageOptions, async (plan) =>
    countFacet(await findToCount(), plan),
  );
}
