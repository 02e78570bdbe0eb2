import { type Column, type Operand, print, type Sql, type Subquery } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import type { Target } from './target.ts';

export function columnName({ source, name }: Column, target: Target): string {
  return `${source.alias ?? target.alias}.${name}`;
}

export function toRaw(node: Sql | Operand, target: Target): Knex.Raw {
  const bindings: Knex.RawBinding[] = [];
  const bound = (placeholder: string, binding: Knex.RawBinding): string => {
    bindings.push(binding);
    return placeholder;
  };
  const text = print(node, {
    column: (column) => bound('??', columnName(column, target)),
    parameter: ({ value }) => bound('?', value),
    subquery: (subquery) => bound('?', toBuilder(subquery, target)),
  });
  const raw: Knex.Raw = target.client.raw(text, bindings);
  return target.context === undefined ? raw : raw.queryContext(target.context);
}

/** A related table is in the same database schema as the main one, unless its name says otherwise. */
export function fromTable(
  builder: Knex.QueryBuilder,
  table: string,
  alias: string,
  target: Target,
): Knex.QueryBuilder {
  if (target.databaseSchema !== undefined && !table.includes('.')) builder.withSchema(target.databaseSchema);
  if (target.context !== undefined) builder.queryContext(target.context);
  return builder.from(`${table} as ${alias}`);
}

function toBuilder({ select, source, where }: Subquery, target: Target): Knex.QueryBuilder {
  const builder = fromTable(target.client.queryBuilder(), source.table, source.alias ?? source.table, target);
  addCondition(builder.select(toRaw(select, target)), where, target);
  return builder;
}

// Knex takes a raw wherever it takes a column, though its types say so for only some methods.
function left(operand: Operand, target: Target): string {
  return operand.kind === 'column'
    ? columnName(operand, target)
    : (toRaw(operand, target) as unknown as string);
}

function right(operand: Operand, target: Target): Knex.Value {
  return operand.kind === 'parameter' ? operand.value : toRaw(operand, target);
}

/** ANDs a condition onto a builder. */
export function addCondition(builder: Knex.QueryBuilder, condition: Sql, target: Target): void {
  if (condition.kind === 'and') for (const item of condition.items) add(builder.and, item, target);
  else add(builder.and, condition, target);
}

function add(builder: Knex.QueryBuilder, node: Sql, target: Target): void {
  switch (node.kind) {
    case 'and':
      builder.where((inner) => addCondition(inner, node, target));
      break;
    case 'or':
      builder.where((inner) => {
        for (const item of node.items) add(inner.or, item, target);
      });
      break;
    case 'not':
      builder.whereNot((inner) => addCondition(inner, node.item, target));
      break;
    case 'compare':
      builder.where(left(node.left, target), node.operator, right(node.right, target));
      break;
    case 'in':
      builder[node.negated ? 'whereNotIn' : 'whereIn'](
        left(node.left, target),
        node.values.map((value) => right(value, target)),
      );
      break;
    case 'between':
      builder.whereBetween(left(node.left, target), [right(node.low, target), right(node.high, target)]);
      break;
    case 'null':
      builder[node.negated ? 'whereNotNull' : 'whereNull'](left(node.left, target));
      break;
    case 'exists':
      builder[node.negated ? 'whereNotExists' : 'whereExists'](toBuilder(node.subquery, target));
      break;
    case 'fragment':
      builder.whereRaw(toRaw(node, target));
      break;
  }
}
