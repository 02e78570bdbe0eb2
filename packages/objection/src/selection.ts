import type { Query } from '@wherekit/core';
import { type FieldRef, unsupported } from '@wherekit/core/adapter';
import { type Builder, lastFrom } from './internals.ts';
import { nameInRows } from './models.ts';
import { modelFor, type ObjectionOptions } from './target.ts';

function columnsIn(field: FieldRef): string[] {
  if (field.derived) return [];
  return field.columns ? [field.columns.lat, field.columns.lon] : [field.column];
}

/** Whether the query's fields are columns of the builder's own table, and nothing relies on its selection. */
function canSelect(builder: Builder, query: Query, { alias }: ObjectionOptions): boolean {
  const from = lastFrom(builder);
  const isOwnTable =
    modelFor(builder, query) === builder.modelClass() &&
    (!from || Boolean(from.table)) &&
    (alias === undefined || alias === builder.tableRef());
  return isOwnTable && !(builder.hasSelects() && builder.has(/^(distinct|groupBy)|having/i));
}

/**
 * Selects these fields with Objection's own `select`, beside which it adds what a graph or a relation needs.
 * Where that cannot be done it returns false, and they are left to be selected in the Knex builder.
 */
export function selectFields(
  builder: Builder,
  fields: readonly FieldRef[],
  query: Query,
  options: ObjectionOptions,
): boolean {
  const columns = fields.flatMap(columnsIn);
  // Objection takes an empty selection for every column.
  if (columns.length === 0 || !canSelect(builder, query, options)) {
    if (!builder.hasWithGraph()) return false;
    if (query.fields) throw unsupported('This choice of fields', 'a list with a graph');
    throw new TypeError('With a graph, this builder must say what it selects. Add select().');
  }
  const knex = builder.unsafeKnex();
  const names = new Set(columns.map((column) => `${builder.tableRef()}.${nameInRows(column, knex)}`));
  builder.clearSelect().select([...names]);
  return true;
}
