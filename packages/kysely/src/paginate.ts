import type { Dialect, Page, PageOptions, Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { plainRows, type Reader, readPage } from '@wherekit/sql/builder';
import {
  AliasNode,
  ExpressionWrapper,
  IdentifierNode,
  type OperationNode,
  RawNode,
  SelectionNode,
  type SelectQueryBuilder,
  SelectQueryNode,
  TableNode,
} from 'kysely';
import { type AnyBuilder, applyStatement, type RowOf } from './apply.ts';
import { type Target, tableNode } from './render.ts';
import { mainTarget } from './tables.ts';
import type { KyselyOptions } from './where.ts';

const ROW = 'wkrow';

/**
 * Runs the query on the builder, and returns one page.
 *
 * @example
 * ```ts
 * const page = await paginate(db.selectFrom('products'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export async function paginate<DB, Table extends keyof DB, Output>(
  builder: SelectQueryBuilder<DB, Table, Output>,
  query: Query,
  options: KyselyOptions & PageOptions = {},
): Promise<Page<RowOf<Output>>> {
  const target = mainTarget(builder.toOperationNode(), query, options);
  const reader = readerOf(
    builder as unknown as AnyBuilder,
    dialectOf(query, options.dialect, 'paginate'),
    target,
  );
  return (await readPage(reader, query, options)) as Page<RowOf<Output>>;
}

/** A builder has no way back to its connection, so another statement runs there as a rewrite of its own. */
function rewritten(builder: AnyBuilder, rewrite: (node: SelectQueryNode) => SelectQueryNode): AnyBuilder {
  return builder.withPlugin({
    transformQuery: ({ node }) => rewrite(node as SelectQueryNode),
    transformResult: async ({ result }) => result,
  });
}

function aliased(node: OperationNode, alias: string): AliasNode {
  return AliasNode.create(node, IdentifierNode.create(alias));
}

function counted(node: SelectQueryNode): SelectQueryNode {
  const total = SelectionNode.create(aliased(RawNode.createWithSql('count(*)'), 'total'));
  return SelectQueryNode.cloneWithSelections(SelectQueryNode.createFrom([aliased(node, 'wkrows')]), [total]);
}

function readerOf(
  builder: AnyBuilder,
  dialect: Dialect,
  target: Target,
  rewrite = (node: SelectQueryNode): SelectQueryNode => node,
): Reader {
  const node = builder.toOperationNode();
  return {
    dialect,
    hasSelection: !!node.selections?.length,
    mayRepeatRows:
      !!(node.joins?.length || node.frontModifiers?.length) || (node.from?.froms.length ?? 0) > 1,
    isGrouped: !!(node.groupBy || node.having),
    read: plainRows((statement) => rewritten(applyStatement(builder, statement, target), rewrite).execute()),
    async count(statement) {
      return (await rewritten(applyStatement(builder, statement, target), counted).executeTakeFirst())?.total;
    },
    open({ table, through }, isJunction) {
      const name = isJunction && through ? through.table : table;
      const from = new ExpressionWrapper(tableNode(name, target.databaseSchema)).as(ROW);
      // The table comes in as a join, which the builder's plugins rename like any other, and then takes the place of FROM.
      const bare = builder.clearWhere().clearSelect().clearGroupBy().crossJoin(from) as unknown as AnyBuilder;
      return readerOf(
        bare,
        dialect,
        { ...target, table: TableNode.create(ROW) },
        ({ joins = [], selections, where, orderBy, limit }) => ({
          ...SelectQueryNode.createFrom(joins.slice(-1).map((join) => join.table)),
          ...{ selections, where, orderBy, limit },
        }),
      );
    },
  };
}
