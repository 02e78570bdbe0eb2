import type { Schema } from '@wherekit/core';
import type { PagePlan } from '@wherekit/core/adapter';
import { hasTextOperator } from './full-text/root-filter.ts';
import type { Find, Raw } from './internals.ts';
import type { ModelLayout } from './model-layout.ts';
import { checkAggregationOptions } from './options.ts';
import type { ReadContext } from './read-context.ts';
import { referenceTurns } from './reference-turns.ts';
import type { SortPath } from './sort.ts';
import { type SortTerm, sortTermsOf } from './sort-terms.ts';
import { type Row, readStretch } from './stretch.ts';
import { readInTurns, type Turn, turnsOf } from './turns.ts';

function turnsFor(
  [first, second]: readonly SortTerm[],
  schema: Schema,
  layout: ModelLayout,
  reads: ReadContext,
): Turn[] | undefined {
  // With no second key, nothing would order a turn whose documents tie.
  if (!first || !second) return undefined;
  return first.reference
    ? referenceTurns(first, first.reference, schema, reads.maxRows)
    : turnsOf(first.key, layout);
}

/** The plan's documents in its order, each with the values of the `extra` expressions. */
export async function readRows(
  find: Find,
  { sort, query, offset, rows }: PagePlan,
  extra: Raw,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<{ rows: Row[]; sortPaths: SortPath[] }> {
  const terms = await sortTermsOf(sort, layout, reads);
  if (terms.some(({ stages }) => stages.length > 0)) checkAggregationOptions(find);
  const whole = { find, bson: layout.bson, extra, terms, start: query.cursor, offset, rows };
  // `$text` finds the documents by its own index, so no other index can give their order.
  const turns = hasTextOperator(find.filter) ? undefined : turnsFor(terms, query.schema, layout, reads);
  const inTurns = turns && (await readInTurns(turns, whole));
  return { sortPaths: terms, rows: inTurns ?? (await readStretch(whole)) };
}
