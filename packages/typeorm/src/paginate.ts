import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { withFacets, withoutFacets } from '@wherekit/core/adapter';
import { readPage, showTransformed } from '@wherekit/sql/builder';
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { copyOf } from './copies.ts';
import { countFacet } from './facets.ts';
import { isSelect, lockOf } from './internals.ts';
import { dropRelationLoads } from './later-reads.ts';
import { checkMembers } from './members.ts';
import { cannotPage, narrowOthers } from './narrow.ts';
import { layoutOf } from './projection.ts';
import { readerOf } from './reader.ts';
import { mayRepeatRows } from './repeats.ts';
import type { TypeormOptions } from './target.ts';
import { commonTableTextsOf } from './texts.ts';

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(repository.createQueryBuilder('p'), query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Q,
  options: TypeormOptions & PageOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on a copy of the builder, and returns one page of entities.
 *
 * @example
 * ```ts
 * const page = await paginate(repository.createQueryBuilder('p'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export function paginate<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Query,
  options?: TypeormOptions & PageOptions,
): Promise<Page<Entity>>;
export async function paginate<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Query,
  options: TypeormOptions & PageOptions = {},
): Promise<Page<Entity>> {
  checkMembers(builder);
  if (!isSelect(builder)) throw cannotPage(query);
  if (lockOf(builder) === 'optimistic')
    throw new TypeError('An optimistic lock checks one entity, not a page. Leave it out, or use getOne().');
  const copy = copyOf(builder).setOption('disable-global-order');
  if (query.fields || options.plain) dropRelationLoads(copy);
  const narrowed = narrowOthers(copy, query, options);
  if (!narrowed) throw cannotPage(query);
  const { target } = narrowed;
  const write = commonTableTextsOf(copy).find(({ text }) => WRITE.test(text.get()));
  const layout = { ...layoutOf(narrowed, query), runsOnce: write !== undefined };
  const takesSeveral =
    options.count || query.count || query.facets || layout.waitsForLocks || mayRepeatRows(copy, target.alias);
  if (takesSeveral && write)
    throw new TypeError(
      `The page may take several statements, and each would run the write in "${write.name}". Run that first, or use applySearch.`,
    );
  if (query.facets) {
    const whole = copyOf(builder);
    const page = await paginate(builder, withoutFacets(query), options);
    return withFacets(page, query, options, (plan) => countFacet(whole, plan, options));
  }
  const page = await readPage(readerOf(copy, target, query, layout), query, options);
  if (options.plain) showTransformed(page.items, query);
  return page as Page<Entity>;
}

const WRITE = /^(?:\s|\/\*.*?\*\/)*(?:insert|update|delete|merge)\b/is;
