import type { Dialect, Query } from '@wherekit/core';
import { type Layout, type MainTable, narrowAroundMain } from '@wherekit/sql/builder';
import {
  type AliasNode,
  ExpressionWrapper,
  type OperationNode,
  type SelectionNode,
  type SelectQueryBuilder,
  SelectQueryNode,
} from 'kysely';
import { hasLock, waitsForLocks } from './modifiers.ts';
import { projectionOf } from './projection.ts';
import { aliased, tableNode, targetAt, toNode } from './render.ts';
import { afterChange, rewritePlugin } from './rewrite.ts';
import { type Context, shapeOf } from './shape.ts';

export type AnyBuilder = SelectQueryBuilder<
  Record<string, Record<string, unknown>>,
  string,
  Record<string, unknown>
>;

/** A select in which every use of the table but the main one is narrowed. */
export interface Narrowed {
  readonly builder: AnyBuilder;
  /** The select as it was given, after its plugins. */
  readonly node: SelectQueryNode;
  /** Undefined where the table stands only in subqueries or later arms. */
  readonly main: MainTable | undefined;
  readonly hasOtherTables: boolean;
}

/** Adds a node as the builder's last selection. That is the only way to run the builder's plugins on another node. */
export function withNodeSelected(builder: AnyBuilder, node: OperationNode): AnyBuilder {
  return builder.select(new ExpressionWrapper(node).as('wkcarried'));
}

export function lastSelected({ selections = [] }: SelectQueryNode): OperationNode {
  const { selection } = selections.at(-1) as SelectionNode;
  return (selection as AliasNode).node;
}

export function narrowOtherUses(
  builder: AnyBuilder,
  query: Query,
  dialect: Dialect,
  alias: string | undefined,
): Narrowed {
  const node = builder.toOperationNode();
  const armCount = node.setOperations?.length ?? 0;
  const context: Context = {
    dialect,
    // Our plugin comes last, and those before it, such as `CamelCasePlugin`, must still see each name.
    render: (condition, placement) =>
      lastSelected(
        withNodeSelected(builder, toNode(condition, targetAt(placement, dialect))).toOperationNode(),
      ),
  };
  let main: MainTable | undefined;
  let hasOtherTables = false;
  const narrow = (given: SelectQueryNode): SelectQueryNode =>
    afterChange(given, (slot) => {
      const shape = shapeOf(slot, context);
      // An arm that is added afterwards may have a search of its own.
      main = narrowAroundMain({ ...shape, arms: shape.arms.slice(0, armCount) }, query, { dialect, alias });
      hasOtherTables = shape.uses.length > 1;
    });
  const needsPlugin = narrow(node) !== node;
  return {
    builder: needsPlugin ? builder.withPlugin(rewritePlugin(narrow)) : builder,
    node,
    main,
    hasOtherTables,
  };
}

/** Refuses a select that cannot be sorted or paged by the table's columns. */
export function layoutOf({ builder, node, main }: Narrowed, { schema }: Query, dialect: Dialect): Layout {
  if (node.setOperations?.length)
    throw new TypeError("A union cannot be sorted or paged as it is. Write db.selectFrom(union.as('rows')).");
  if (!main)
    throw new TypeError(`To be sorted or paged, the builder must select from "${schema.table}" or join it.`);
  return {
    main,
    projection: projectionOf(node, dialect),
    waitsForLocks: waitsForLocks(node),
    hasLock: hasLock(node),
    // A common table expression may stand in for the related table.
    seesEveryRow: ({ table }) => !node.with && isLeftWhole(builder, table, main.databaseSchema),
  };
}

/** Whether the builder's plugins leave a subquery on this table as it is. One for soft deletion, say, would not. */
function isLeftWhole(builder: AnyBuilder, table: string, databaseSchema: string | undefined): boolean {
  const probe = SelectQueryNode.createFrom([aliased(tableNode(table, databaseSchema), 'wk1')]);
  const { where, joins, from } = lastSelected(
    withNodeSelected(builder, probe).toOperationNode(),
  ) as SelectQueryNode;
  return !where && !joins && (from?.froms[0] as AliasNode | undefined)?.node?.kind === 'TableNode';
}
