import type { Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { type Sql, whereSql } from '@wherekit/sql/builder';
import {
  AliasNode,
  AndNode,
  DeleteQueryNode,
  type JoinNode,
  type KyselyPlugin,
  OnNode,
  type OperationNode,
  ParensNode,
  type RootOperationNode,
  SelectQueryNode,
  UpdateQueryNode,
  WhereNode,
} from 'kysely';
import { toNode } from './render.ts';
import { aliasOf, isTable, targetFor } from './tables.ts';
import type { KyselyOptions } from './where.ts';

type Statement = SelectQueryNode | UpdateQueryNode | DeleteQueryNode;
type IsWanted = (from: OperationNode) => boolean;

/**
 * Narrows each select, update and delete on the schema's table, under any alias, and leaves other statements alone.
 *
 * @example
 * ```ts
 * await db.selectFrom('products').selectAll().withPlugin(searchPlugin(query)).execute();
 * ```
 */
export function searchPlugin(query: Query, options: KyselyOptions = {}): KyselyPlugin {
  const condition = whereSql(query, dialectOf(query, options.dialect, 'searchPlugin'));
  const { alias } = options;
  const isWanted: IsWanted = (from) =>
    alias === undefined ? isTable(from, query.schema.table) : aliasOf(from) === alias;
  return {
    transformQuery: ({ node }) =>
      condition ? (narrowed(node, condition, isWanted) as RootOperationNode) : node,
    transformResult: async ({ result }) => result,
  };
}

function isStatement(node: OperationNode): node is Statement {
  return SelectQueryNode.is(node) || UpdateQueryNode.is(node) || DeleteQueryNode.is(node);
}

function fromsOf(node: Statement): readonly OperationNode[] {
  const changed = UpdateQueryNode.is(node) && node.table ? [node.table] : [];
  // In MySQL's `DELETE FROM p USING products AS p`, it is USING that says what `p` is.
  return [
    ...changed,
    ...(node.from?.froms ?? []),
    ...((DeleteQueryNode.is(node) && node.using?.tables) || []),
  ];
}

/** The existing condition goes in brackets, as raw SQL may hold an OR. */
function anded(existing: OperationNode | undefined, added: OperationNode): OperationNode {
  return existing ? AndNode.create(ParensNode.create(existing), added) : added;
}

function narrowed(node: OperationNode, condition: Sql, isWanted: IsWanted): OperationNode {
  if (AliasNode.is(node) || ParensNode.is(node))
    return { ...node, node: narrowed(node.node, condition, isWanted) } as AliasNode;
  if (!isStatement(node)) return node;
  const deeper = (inner: OperationNode): OperationNode => narrowed(inner, condition, isWanted);
  const statement = narrowedItself(node, condition, isWanted) ?? narrowedSources(node, deeper);
  if (!SelectQueryNode.is(statement) || !statement.setOperations) return statement;
  const setOperations = statement.setOperations.map((each) => ({
    ...each,
    expression: deeper(each.expression),
  }));
  return { ...statement, setOperations } as Statement;
}

function narrowedItself(node: Statement, condition: Sql, isWanted: IsWanted): Statement | undefined {
  const main = fromsOf(node).find(isWanted);
  const join = main ? undefined : node.joins?.find((each) => isWanted(each.table));
  const from = main ?? join?.table;
  const target = from && targetFor(from);
  if (!target) return undefined;
  const added = toNode(condition, target);
  if (join?.joinType !== 'LeftJoin')
    return { ...node, where: WhereNode.create(anded(node.where?.where, added)) };
  // The filter is on the joined rows, and must not lose the rows that they are joined to.
  const narrowedJoin: JoinNode = { ...join, on: OnNode.create(anded(join.on?.on, added)) };
  return { ...node, joins: node.joins?.map((each) => (each === join ? narrowedJoin : each)) ?? [] };
}

/** The table may stand in a subquery or a common table expression that the statement selects from. */
function narrowedSources(node: Statement, deeper: (inner: OperationNode) => OperationNode): Statement {
  const { from, joins, with: common } = node;
  return {
    ...node,
    ...(from && { from: { ...from, froms: from.froms.map(deeper) } }),
    ...(joins && { joins: joins.map((join) => ({ ...join, table: deeper(join.table) })) }),
    ...(common && {
      with: {
        ...common,
        expressions: common.expressions.map((each) => ({ ...each, expression: deeper(each.expression) })),
      },
    }),
  };
}
