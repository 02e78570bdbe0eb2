import type { Dialect, FacetValue } from '@wherekit/core';
import type { FacetPlan } from '@wherekit/core/adapter';
import { FACET_ROWS, type FacetStatement, type RawRow, readFacet } from '@wherekit/sql/builder';
import { FromNode, IdentifierNode, RawNode, SelectionNode, SelectQueryNode } from 'kysely';
import { applyStatement } from './apply.ts';
import { commentsOf } from './modifiers.ts';
import { type AnyBuilder, lastSelected, layoutOf, narrowOtherUses, withNodeSelected } from './narrow.ts';
import { aliased, type Target, targetAt, toNode } from './render.ts';
import { rewritePlugin } from './rewrite.ts';

/** The select round the caller's, whose own place is still empty. */
function outerSelect({ columns, before, after }: FacetStatement, target: Target): SelectQueryNode {
  const parts = [toNode(before, target), IdentifierNode.create(FACET_ROWS), toNode(after, target)];
  const from = RawNode.create(['', ' as ', '', ' as wkgroups'], parts);
  const selections = columns.map(({ alias, operand }) =>
    SelectionNode.create(aliased(toNode(operand, target), alias)),
  );
  return SelectQueryNode.cloneWithSelections(SelectQueryNode.createFrom([from]), selections);
}

/** The outer select passes through the builder's plugins as a selected value. This puts it round the builder's own. */
function insideOut(node: SelectQueryNode): SelectQueryNode {
  const outer = lastSelected(node) as SelectQueryNode;
  const { with: commonTables, selections = [], ...rest } = node;
  const rows: SelectQueryNode = { ...rest, selections: selections.slice(0, -1) };
  const { sqlFragments, parameters } = (outer.from as FromNode).froms[0] as RawNode;
  const from = RawNode.create(['', ...sqlFragments], parameters.toSpliced(1, 0, rows));
  return {
    ...outer,
    from: FromNode.create([from]),
    ...commentsOf(node),
    ...(commonTables && { with: commonTables }),
  };
}

/** Each facet narrows the builder anew, as it may leave out a part of the filter. */
export function countFacet(
  given: AnyBuilder,
  plan: FacetPlan,
  dialect: Dialect,
  alias: string | undefined,
): Promise<FacetValue[]> {
  const narrowed = narrowOtherUses(given, plan.query, dialect, alias);
  const { builder, node } = narrowed;
  const layout = layoutOf(narrowed, plan.query, dialect);
  const target = targetAt(layout.main, dialect);
  const run = (statement: FacetStatement): Promise<RawRow[]> =>
    withNodeSelected(applyStatement(builder, node, statement.rows, target), outerSelect(statement, target))
      .withPlugin(rewritePlugin(insideOut))
      .execute();
  return readFacet(
    {
      dialect,
      layout,
      hasSelection: !!node.selections?.length,
      mayRepeatRows: narrowed.hasOtherTables,
      isGrouped: !!(node.groupBy || node.having),
      run,
    },
    plan,
  );
}
