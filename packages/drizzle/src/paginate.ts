import type { Dialect, Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { withFacets, withoutFacets } from '@wherekit/core/adapter';
import { LINK_ALIAS, plainRows, type Reader, readPage, showTransformed } from '@wherekit/sql/builder';
import { countFacet } from './facets.ts';
import { type Builder, copyOf } from './internals.ts';
import { checkedBuilder } from './members.ts';
import { type DrizzleOptions, layoutOf, narrowOtherUses, ownSelection } from './narrow.ts';
import { rawTextOf } from './raw.ts';
import { columnsOfTable, written } from './render.ts';
import { type Opened, readAround, readRows, type Select } from './select.ts';
import { targetAt } from './shape.ts';

const ROW = 'wkrow';
const TOTAL = { alias: 'wktotal', operand: { kind: 'fragment', parts: ['COUNT(*)'] } } as const;

/** A select that can be run, on any database and at any step of its chain. */
interface Runnable<Row> {
  readonly _: { readonly selectedFields: unknown; readonly result: readonly Row[] };
  execute(): unknown;
}

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(drizzleDb.select().from(productsTable), query, { plain: true });
 * ```
 */
export function paginate<Q extends Query>(
  builder: Runnable<unknown>,
  query: Q,
  options: DrizzleOptions & PageOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on a copy of the select, and returns one page.
 *
 * @example
 * ```ts
 * const page = await paginate(drizzleDb.select().from(productsTable), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export function paginate<Row>(
  builder: Runnable<Row>,
  query: Query,
  options?: DrizzleOptions & PageOptions,
): Promise<Page<Row>>;
export async function paginate(
  given: Runnable<unknown>,
  query: Query,
  options: DrizzleOptions & PageOptions = {},
): Promise<Page<unknown>> {
  const [builder, dialect] = checkedBuilder(given, 'paginate');
  checkRepeatable(builder);
  // The application may go on changing its builder while the page is read.
  const copy = copyOf(builder, configOf(builder));
  const open = (each: Query): Opened => opened(copy, each, dialect, options.alias);
  const listed = query.facets ? withoutFacets(query) : query;
  const { select, traits } = open(listed);
  const page = await readPage(Object.assign(readerOf(select), traits), listed, options);
  if (options.plain) showTransformed(page.items, query);
  return query.facets ? withFacets(page, query, options, (plan) => countFacet(open(plan.query), plan)) : page;
}

function configOf({ config }: Builder): Builder['config'] {
  const copy = { ...config };
  copy.fields &&= { ...copy.fields };
  copy.joins &&= [...copy.joins];
  copy.setOperators &&= [...copy.setOperators];
  return copy;
}

/** A page may take several statements. */
function checkRepeatable({ config, dialect, cacheConfig }: Builder): void {
  if (cacheConfig?.tag !== undefined)
    throw new TypeError('Every page and total would share the one result of a cache tag. Leave out the tag.');
  const writes = config.withList?.some(({ _ }) =>
    /(?:^|[()])\s*(?:insert\s+into|update|delete\s+from|merge\s+into)\s/i.test(
      rawTextOf(_.sql, dialect).text,
    ),
  );
  if (writes)
    throw new TypeError('paginate may run its builder more than once. Run the write in with() by itself.');
}

function opened(builder: Builder, query: Query, dialect: Dialect, alias: string | undefined): Opened {
  const narrowed = narrowOtherUses(builder, query, dialect, alias);
  const { config, context } = narrowed;
  const selection = ownSelection(builder, config, query);
  const layout = layoutOf(narrowed, selection, query);
  return {
    select: { builder, config, selection, target: targetAt(layout.main, context) },
    traits: {
      dialect,
      layout,
      hasSelection: selection !== undefined,
      mayRepeatRows: narrowed.hasOtherTables,
      isGrouped: Boolean(config.groupBy?.length || config.having),
    },
  };
}

function readerOf(select: Select): Reader {
  return {
    dialect: select.target.context.dialect,
    hasSelection: false,
    mayRepeatRows: false,
    isGrouped: false,
    read: (statement, fields, row) =>
      plainRows((whole) => readRows(select, whole, statement.columns.length))(statement, fields, row),
    async count(statement) {
      const [counted] = await readAround(select, statement, [TOTAL], (_, rows) => `${rows()} AS wkrows`);
      return counted?.[TOTAL.alias];
    },
    open: ({ table, through }, isJunction) =>
      relatedReader(select, isJunction && through ? through.table : table),
    openLinked: ({ table, through }) => relatedReader(select, table, through?.table ?? table),
  };
}

function relatedReader(
  { builder, config: { withList }, target: owner }: Select,
  table: string,
  link?: string,
): Reader {
  const target = { ...owner, alias: ROW, columns: columnsOfTable(table, owner) };
  const from = written(
    target,
    (text) =>
      `${text.table(table)} AS ${ROW}${link === undefined ? '' : `, ${text.table(link)} AS ${LINK_ALIAS}`}`,
  );
  return readerOf({
    builder,
    config: { withList, table: from, setOperators: [] },
    selection: undefined,
    target,
  });
}
