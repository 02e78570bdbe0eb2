import type { FacetValue } from '@wherekit/core';
import type { FacetPlan } from '@wherekit/core/adapter';
import { FACET_ROWS, readFacet, shownValues } from '@wherekit/sql/builder';

import { type Opened, readAround } from './select.ts';

/** Each facet needs the builder narrowed anew, as it may leave out a part of the filter. */
export async function countFacet({ select, traits }: Opened, plan: FacetPlan): Promise<FacetValue[]> {
  const values = await readFacet(
    {
      ...traits,
      run: ({ columns, before, rows, after }) =>
        readAround(
          select,
          rows,
          columns,
          (text, inner) => `${text.of(before)}${inner()} AS ${FACET_ROWS}${text.of(after)} AS wkgroups`,
        ),
    },
    plan,
  );
  return shownValues(values, plan);
}
