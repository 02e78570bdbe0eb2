import type { FacetValue } from '@wherekit/core';
import type { FacetPlan } from '@wherekit/core/adapter';
import { FACET_ROWS, type FacetStatement, type RawRow, readFacet } from '@wherekit/sql/builder';
import { columnsText, textOf } from './render.ts';
import { type Find, rawRows, selectOf } from './statement.ts';

export function countFacet(find: Find, plan: FacetPlan): Promise<FacetValue[]> {
  const { target, layout, hasSelection, isGrouped } = find;
  function run({ columns, before, rows, after }: FacetStatement): Promise<RawRow[]> {
    const { text, options } = selectOf(find, rows);
    const groups = `${textOf(before, target)}(${text}) AS ${FACET_ROWS}${textOf(after, target)}`;
    const selected = columnsText(columns, target).join(', ');
    return rawRows(find, { text: `SELECT ${selected} FROM ${groups} AS wkgroups`, options });
  }
  return readFacet(
    { dialect: target.dialect, layout, hasSelection, isGrouped, mayRepeatRows: false, run },
    plan,
  );
}
