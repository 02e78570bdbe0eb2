import type { Builder } from './internals.ts';

// The builders that a search cannot work on. What their Knex builders hold is checked by the Knex adapter.

/** Objection builds these from the models that they are given, and would ignore a filter. */
export function checkFilterable(running: Builder): void {
  if (!running.has(/^(insert|upsert)Graph/)) return;
  throw new TypeError(
    'A search cannot narrow insertGraph() or upsertGraph(). Search a find, patch or delete.',
  );
}

/** A write would ignore the page, and change every row that matches. */
export function checkSortable(running: Builder): void {
  if (running.isFind() && !running.isPartial()) return;
  throw new TypeError(
    'applySearch cannot sort, page or choose the fields of a write or a where() callback. Use whereSearch.',
  );
}

export function checkPageable(builder: Builder): void {
  if (!builder.isFind()) throw new TypeError('paginate takes a find query, and not a write.');
  if (builder.has(/^(first|range)$/))
    throw new TypeError('paginate makes the page itself. Leave out first(), findById(), page() and range().');
}
