import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import { pageOf } from '@wherekit/knex/builder';
import type { RawRow, Reader } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { includeReaders } from './include.ts';
import { type Builder, internalsOf } from './internals.ts';
import { isColumn, PageRows } from './items.ts';
import { checkPageable } from './members.ts';
import { runWith } from './run.ts';
import { selectFields } from './selection.ts';
import { type AnyBuilder, knexOptions, modelFor, type ObjectionOptions } from './target.ts';

type ModelOf<B> = Awaited<B> extends readonly (infer Model)[] ? Model : NonNullable<Awaited<B>>;

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(ProductModel.query(), query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, B extends AnyBuilder>(
  builder: B,
  query: Q,
  options: ObjectionOptions & PageOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on a copy of the builder, and returns one page of its models.
 *
 * @example
 * ```ts
 * const page = await paginate(ProductModel.query(), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export function paginate<B extends AnyBuilder>(
  builder: B,
  query: Query,
  options?: ObjectionOptions & PageOptions,
): Promise<Page<ModelOf<B>>>;
export async function paginate(
  builder: AnyBuilder,
  query: Query,
  options: ObjectionOptions & PageOptions = {},
): Promise<Page<unknown>> {
  const copy = internalsOf(builder).clone();
  checkPageable(copy);
  const isPlain = options.plain === true;
  const showsFields = !isPlain && (Boolean(query.fields) || !copy.hasSelects());
  const fields = selectedFields(query);
  const selectsFields = showsFields && selectFields(copy, fields.filter(isColumn), query, options);
  const hasSelection = copy.hasSelects();
  const rows = new PageRows(copy.modelClass(), selectsFields ? fields : undefined);

  function readPage(built: Knex.QueryBuilder, running: Builder): Promise<Page<RawRow>> {
    return pageOf(
      built,
      query,
      knexOptions(running, query, options),
      (reader, knexBuilder, target): Reader => {
        const paged = { running, knexBuilder, target, query, isPlain };
        return {
          ...reader,
          ...includeReaders(paged, modelFor(running, query)),
          // Objection's own `select products.*` is no choice of the caller's.
          hasSelection: reader.hasSelection && (isPlain ? running.hasSelects() : hasSelection),
          selectsWholeRow: selectsFields,
          read: isPlain ? reader.read : rows.reading(reader),
        };
      },
    );
  }

  let page: Page<RawRow> | undefined;
  const run = await runWith(copy, async (knexBuilder, running) => {
    page = await readPage(knexBuilder, running);
    return isPlain ? undefined : rows.take(page.items, running);
  });
  if (!page) return pageOf(noRows(copy, query), query, { ...options, alias: 'wkrow' }, (reader) => reader);
  return isPlain ? page : { ...page, items: rows.itemsOf(run) };
}

/** Stands in for a query that a hook has cancelled, so that its page has every part that was asked for. */
function noRows(builder: Builder, { schema }: Query): Knex.QueryBuilder {
  const rows = builder.knex().from(`${schema.table} as wkrow`).whereRaw('1 = 0');
  const databaseSchema = builder.internalOptions().schema;
  return databaseSchema === undefined ? rows : rows.withSchema(databaseSchema);
}
