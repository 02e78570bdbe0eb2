// An include's own order, and its page for each parent.
import type { Query } from '@wherekit/core';
import {
  asValue,
  compareDecimals,
  type FieldRef,
  type Include,
  sortType,
  unsupported,
} from '@wherekit/core/adapter';
import { computedValue } from './computed-sort.ts';
import type { Raw } from './internals.ts';
import type { ModelLayout } from './model-layout.ts';
import type { ReadContext } from './read-context.ts';
import { sortTermsOf } from './sort-terms.ts';

const byName = (index: number): string => `wkby${index}`;

/** How a pipeline puts referenced documents in order. */
export interface Ordering {
  /** They come before the `$project`. */
  readonly stages: readonly Raw[];
  /** What the `$project` has to keep. */
  readonly values: Raw;
  /** The order of the projected documents, where they stand under `prefix`. */
  sortAt(prefix: string): Raw;
}

export async function orderingOf(
  { sort }: Query,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Ordering> {
  const terms = await sortTermsOf(sort, layout, reads);
  const order = terms.flatMap((term) => term.order);
  return {
    stages: terms.flatMap((term) => term.stages),
    values: Object.fromEntries(
      order.map(([path], index) => [byName(index), { $ifNull: [`$${path}`, null] }]),
    ),
    sortAt: (prefix) =>
      Object.fromEntries(order.map(([, descending], index) => [prefix + byName(index), descending ? -1 : 1])),
  };
}

/** Keeps the documents that are on their parent's page. Each must have that parent's key in `link`. */
export function parentPageStages({ offset, limit }: Query, sortBy: Raw): Raw[] {
  const wkposition = { $sum: 1, window: { documents: ['unbounded', 'current'] } };
  return [
    { $addFields: { wkparent: { link: '$link' } } },
    { $setWindowFields: { partitionBy: '$wkparent', sortBy, output: { wkposition } } },
    { $match: { wkposition: { $gt: offset, ...(limit !== undefined && { $lte: offset + limit }) } } },
  ];
}

/** The expressions for the values that embedded documents are sorted by. */
export async function embeddedSortValues(
  { name, perParent }: Include,
  layout: ModelLayout,
  prefix: string,
  reads: ReadContext,
): Promise<Raw> {
  const values: Raw = {};
  for (const [index, key] of (perParent?.sort ?? []).entries()) {
    const { stages, expression } = await computedValue(key, layout, byName(index), reads, prefix);
    if (stages.length > 0)
      throw unsupported(`Sorting the embedded "${name}" by "${key.name}", of another collection,`, 'MongoDB');
    values[byName(index)] = { $ifNull: [expression, null] };
  }
  return values;
}

function compareValues(a: unknown, b: unknown, type: FieldRef['type']): number {
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime();
  if (type === 'float') return Number(String(a)) - Number(String(b));
  const isNumeric = type === 'integer' || type === 'bigint' || type === 'decimal';
  const [x = '', y = ''] = [a, b].map((value) =>
    String(asValue(value, isNumeric ? 'decimal' : 'text') ?? value),
  );
  return isNumeric ? compareDecimals(x, y) : Buffer.compare(Buffer.from(x), Buffer.from(y));
}

/** Compares embedded documents by what `embeddedSortValues` read. */
export function compareEmbedded(a: Raw, b: Raw, { sort }: Query): number {
  for (const [index, key] of sort.entries()) {
    const [x, y] = [a[byName(index)], b[byName(index)]];
    if (x === y) continue;
    if (x === null || y === null) return (x === null) === key.nullsFirst ? -1 : 1;
    const order = compareValues(x, y, sortType(key));
    if (order) return key.descending ? -order : order;
  }
  return 0;
}
