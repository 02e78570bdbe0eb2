import type { Dialect, Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { dialectOf, withFacets, withoutFacets } from '@wherekit/core/adapter';
import { LINK_ALIAS, plainRows, type Reader, readPage, type Statement } from '@wherekit/sql/builder';
import {
  type AliasedExpression,
  ExpressionWrapper,
  expressionBuilder,
  RawNode,
  SelectionNode,
  type SelectQueryBuilder,
  SelectQueryNode,
  TableNode,
} from 'kysely';
import { applyStatement, type RowOf } from './apply.ts';
import { countFacet } from './facets.ts';
import { STATEMENTS } from './members.ts';
import { commentsOf } from './modifiers.ts';
import { type AnyBuilder, lastSelected, layoutOf, narrowOtherUses, withNodeSelected } from './narrow.ts';
import { aliased, type Target, tableNode, targetAt } from './render.ts';
import { rewritePlugin } from './rewrite.ts';
import { checkInstalledVersion } from './version.ts';
import type { KyselyOptions } from './where.ts';

const ROW = 'wkrow';

type Opener = Required<Pick<Reader, 'open' | 'openLinked'>>;

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(db.selectFrom('products'), query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, DB, Table extends keyof DB, Output>(
  builder: SelectQueryBuilder<DB, Table, Output>,
  query: Q,
  options: KyselyOptions & PageOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on the builder, and returns one page.
 *
 * @example
 * ```ts
 * const page = await paginate(db.selectFrom('products'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export function paginate<DB, Table extends keyof DB, Output>(
  builder: SelectQueryBuilder<DB, Table, Output>,
  query: Query,
  options?: KyselyOptions & PageOptions,
): Promise<Page<RowOf<Output>>>;
export async function paginate<DB, Table extends keyof DB, Output>(
  builder: SelectQueryBuilder<DB, Table, Output>,
  query: Query,
  options: KyselyOptions & PageOptions = {},
): Promise<Page<RowOf<Output>>> {
  checkInstalledVersion();
  const dialect = dialectOf(query, options.dialect, 'paginate');
  const given = builder as unknown as AnyBuilder;
  if (query.facets) {
    const page = await paginate(builder, withoutFacets(query), options);
    return withFacets(page, query, options, (plan) => countFacet(given, plan, dialect, options.alias));
  }
  const narrowed = narrowOtherUses(given, query, dialect, options.alias);
  const { node } = narrowed;
  const writes = node.with?.expressions.some(
    ({ expression: { kind } }) => kind in STATEMENTS && kind !== node.kind,
  );
  if (writes)
    throw new TypeError('paginate may run its builder more than once. Run the write in with() by itself.');
  const layout = layoutOf(narrowed, query, dialect);
  const target = targetAt(layout.main, dialect);
  const statementOf = (statement: Statement): AnyBuilder =>
    applyStatement(narrowed.builder, node, statement, target);
  const reader: Reader = {
    ...readerOf(statementOf, dialect, relatedReaders(given, dialect, target)),
    layout,
    hasSelection: !!node.selections?.length,
    mayRepeatRows: narrowed.hasOtherTables,
    isGrouped: !!(node.groupBy || node.having),
  };
  return (await readPage(reader, query, options)) as Page<RowOf<Output>>;
}

/** MySQL takes a time limit as a hint only on the outermost select. */
function countingSelect(node: SelectQueryNode): SelectQueryNode {
  const total = SelectionNode.create(aliased(RawNode.createWithSql('count(*)'), 'total'));
  const rows = SelectQueryNode.createFrom([aliased(node, 'wkrows')]);
  return { ...SelectQueryNode.cloneWithSelections(rows, [total]), ...commentsOf(node) };
}

function readerOf(
  statementOf: (statement: Statement) => AnyBuilder,
  dialect: Dialect,
  opener: Opener,
): Reader {
  return {
    dialect,
    hasSelection: false,
    mayRepeatRows: false,
    isGrouped: false,
    read: plainRows((statement) => statementOf(statement).execute()),
    async count(statement) {
      return (await statementOf(statement).withPlugin(rewritePlugin(countingSelect)).executeTakeFirst())
        ?.total;
    },
    ...opener,
  };
}

/**
 * Takes out the subquery that `withNodeSelected` added, and gives it the outer select's hints and common table
 * expressions.
 */
function selectedSubquery(outer: SelectQueryNode): SelectQueryNode {
  return {
    ...(lastSelected(outer) as SelectQueryNode),
    ...commentsOf(outer),
    ...(outer.with && { with: outer.with }),
  };
}

/**
 * A builder does not expose its connection. So a related table is read by running the builder with its statement
 * replaced.
 */
function relatedReaders(builder: AnyBuilder, dialect: Dialect, { databaseSchema }: Target): Opener {
  const from = (table: string, alias: string): AliasedExpression<unknown, string> =>
    new ExpressionWrapper(tableNode(table, databaseSchema)).as(alias);
  const readerOn = (...tables: AliasedExpression<unknown, string>[]): Reader => {
    const related = expressionBuilder().selectFrom(tables) as unknown as AnyBuilder;
    const target = { table: TableNode.create(ROW), databaseSchema, dialect };
    const statementOf = (statement: Statement): AnyBuilder => {
      const select = applyStatement(related, related.toOperationNode(), statement, target).toOperationNode();
      return withNodeSelected(builder, select).withPlugin(rewritePlugin(selectedSubquery));
    };
    return readerOf(statementOf, dialect, opener);
  };
  const opener: Opener = {
    open: ({ table, through }, isJunction) =>
      readerOn(from(isJunction && through ? through.table : table, ROW)),
    openLinked: ({ table, through }) => readerOn(from(table, ROW), from(through?.table ?? table, LINK_ALIAS)),
  };
  return opener;
}
