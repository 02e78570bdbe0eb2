import type { Page, PageOptions } from '@wherekit/core';
import {
  finishPage,
  loadIncludes,
  planPage,
  planProjection,
  withFacets,
  withoutFacets,
  withPerParent,
} from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import { selectLinks } from '../include.ts';
import { selectionOf } from '../items.ts';
import { rowsPerRead } from '../levels.ts';
import { finishPlainItems } from '../plain-items.ts';
import { countRows } from '../reads.ts';
import { selectFields, unfilteredWhere } from '../source.ts';
import { type Bounds, boundsOf } from './bounds.ts';
import { fillComputed } from './computed.ts';
import { facetCounter } from './facets.ts';
import { ExactIncludeReader, projectionFor } from './include.ts';
import { correctMisread } from './misread.ts';
import { readPageRows } from './page-rows.ts';
import { countResolved, resolve } from './resolve.ts';
import { type ExactSource, tooManyRows } from './source.ts';

async function countMatches(bounds: Bounds, source: ExactSource): Promise<number> {
  if (bounds.isExact) return countRows(source, unfilteredWhere(source, bounds.wider));
  const resolved = await resolve(source, bounds);
  if (!resolved) throw tooManyRows('The total', source.maxKeys);
  return countResolved(resolved, bounds, source);
}

export async function readExactPage(source: ExactSource, options: PageOptions): Promise<Page<Row>> {
  const { query, settings, own, table } = source;
  if (query.facets) {
    const page = await readExactPage({ ...source, query: withoutFacets(query) }, options);
    return withFacets(page, query, options, facetCounter(source));
  }
  const plan = planPage(query, options, true);
  const bounds = boundsOf(query.where, table);
  const projection = projectionFor(planProjection(withPerParent(query), options), table);
  const selection = selectionOf(projection, settings, own);
  const includes = new ExactIncludeReader(source);
  const columns = {
    ...selection.select,
    ...selectFields(query.schema.key),
    ...selectLinks(projection.includes),
  };
  // Prisma looks for related rows by all their parents' keys at once.
  const select =
    plan.rows <= rowsPerRead([], source) ? includes.prisma.selectWith(columns, projection) : columns;
  const items = new Map<Row, Row>();
  const keep = (row: Row): unknown => items.set(row, selection.itemOf(row));
  const { rows, sortValuesOf } = await readPageRows(plan, { select, keep }, bounds, source);

  const page = rows.slice(0, plan.rows - 1);
  const isAtStart = plan.offset === 0 && !plan.after;
  const isAtEnd = page.length === rows.length;
  const ends = page.filter(
    (_, index) => (index === 0 && !isAtStart) || (index === page.length - 1 && !isAtEnd),
  );
  const values = plan.hasCursors && ends.length > 0 ? await sortValuesOf(ends) : undefined;
  const loaded = page.map((row) => ({ row, item: items.get(row) as Row }));
  await finishPlainItems(loaded, projection, { source, roots: page, path: [] });
  await correctMisread(loaded, projection, source);
  await fillComputed(loaded, selection.computed, source);
  await loadIncludes(projection, loaded, (...wanted) => includes.fetch(page, ...wanted));

  const tellsTotal = isAtEnd && !plan.after && (page.length > 0 || plan.offset === 0);
  const total = async (): Promise<number> =>
    tellsTotal ? plan.offset + page.length : countMatches(bounds, source);
  return finishPage(
    { ...plan, hasCursors: plan.hasCursors && ends.every((row) => values?.has(row)) },
    {
      rows,
      total: plan.count ? await total() : undefined,
      sortValuesOf: (row) => values?.get(row) ?? [],
      itemsOf: (inOrder) => inOrder.map((row) => items.get(row) as Row),
    },
  );
}
