import type { FacetValue } from '@wherekit/core';
import type { FacetPlan } from '@wherekit/core/adapter';
import { FACET_ROWS, type FacetStatement, type RawRow, readFacet } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { applyStatement } from './apply.ts';
import { clausesOf, copyOf, emptyLike, hasSelection, removeClauses } from './internals.ts';
import { layoutOf, narrowOtherUses, sortableMain } from './narrow.ts';
import { toRaw } from './render.ts';
import type { KnexOptions } from './target.ts';

/** Each facet narrows a copy of its own, as it may leave out a part of the filter. */
export function countFacet(
  builder: Knex.QueryBuilder,
  plan: FacetPlan,
  options: KnexOptions,
): Promise<FacetValue[]> {
  const { query } = plan;
  const copy = copyOf(builder);
  const main = sortableMain(copy, narrowOtherUses(copy, query, options), query);
  const target = { ...main.target, followsWithSchema: false };

  async function run({ columns, before, rows, after }: FacetStatement): Promise<RawRow[]> {
    const outer = emptyLike(copy, 'hintComments', 'with');
    applyStatement(copy, rows, target, query);
    removeClauses(copy, ({ grouping }) => grouping === 'with');
    for (const { alias, operand } of columns) outer.select({ [alias]: toRaw(operand, target) });
    const parts = [toRaw(before, target), copy.as(FACET_ROWS), toRaw(after, target)];
    return await outer.from(target.client.raw('? ? ? as wkgroups', parts));
  }

  return readFacet(
    {
      dialect: target.dialect,
      layout: layoutOf(copy, main),
      hasSelection: hasSelection(copy),
      mayRepeatRows: main.hasOtherTables,
      isGrouped: clausesOf(copy, 'group').length + clausesOf(copy, 'having').length > 0,
      run,
    },
    plan,
  );
}
