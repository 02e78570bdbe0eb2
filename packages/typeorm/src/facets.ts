import type { FacetValue } from '@wherekit/core';
import type { FacetPlan } from '@wherekit/core/adapter';
import { FACET_ROWS, type FacetStatement, type RawRow, readFacet, shownValues } from '@wherekit/sql/builder';
import { copyOf, selectAround } from './copies.ts';
import { mergingClausesOf, moveCommonTables, type Select, selectionsOf } from './internals.ts';
import { cannotPage, narrowOthers } from './narrow.ts';
import { layoutOf } from './projection.ts';
import { Renderer } from './render.ts';
import { mayRepeatRows } from './repeats.ts';
import { applyStatement } from './statement.ts';
import type { TypeormOptions } from './target.ts';

/** Each facet narrows a copy of its own, as it may leave out a part of the filter. */
export async function countFacet(
  builder: Select,
  plan: FacetPlan,
  options: TypeormOptions,
): Promise<FacetValue[]> {
  const { query } = plan;
  const copy = copyOf(builder).setOption('disable-global-order');
  const narrowed = narrowOthers(copy, query, options);
  if (!narrowed) throw cannotPage(query);
  const { target } = narrowed;

  function run({ columns, before, rows, after }: FacetStatement): Promise<RawRow[]> {
    applyStatement(copy, rows, target, query);
    const outer = selectAround(copy).select([]);
    moveCommonTables(copy, outer);
    const renderer = new Renderer({ ...target, builder: outer });
    for (const { alias, operand } of columns) outer.addSelect(renderer.text(operand), alias);
    const inner = `(${copy.getQuery()}) ${outer.escape(FACET_ROWS)}`;
    return outer
      .from(renderer.text(before) + inner + renderer.text(after), 'wkgroups')
      .setParameters(copy.getParameters())
      .getRawMany();
  }

  const { groupBys, havings } = mergingClausesOf(copy);
  const values = await readFacet(
    {
      dialect: target.dialect,
      layout: layoutOf(narrowed, query),
      hasSelection: selectionsOf(copy).some(({ selection }) => selection !== target.alias),
      mayRepeatRows: mayRepeatRows(copy, target.alias),
      isGrouped: groupBys.length + havings.length > 0,
      run,
    },
    plan,
  );
  // A search of the field expects what the entity shows.
  return shownValues(values, plan);
}
