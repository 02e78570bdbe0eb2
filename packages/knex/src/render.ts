import {
  bytesInPlaceOf,
  type Column,
  type Operand,
  type Parameter,
  type Printer,
  print,
  type Source,
  type Sql,
  type Subquery,
} from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { InlineRaw } from './inline-raw.ts';
import type { Target } from './target.ts';

export function columnName({ source, name }: Column, target: Target): string {
  return `${source.alias ?? target.alias}.${name}`;
}

function bytesFor(value: Parameter['value'], { dialect, client }: Target): Uint8Array | undefined {
  return dialect === 'mysql' ? bytesInPlaceOf(value, client.driver) : undefined;
}

class PrintedRaw extends InlineRaw implements Printer {
  private readonly node: Sql | Operand;
  private readonly target: Target;

  constructor(node: Sql | Operand, target: Target) {
    super(target.client, target.context);
    this.node = node;
    this.target = target;
  }

  protected text(): string {
    return print(this.node, this);
  }

  column({ source, name }: Column): string {
    const { target } = this;
    const alias = source.alias ?? target.alias;
    if (target.lastQuoted?.alias !== alias || this.hasOwnQuoting())
      target.lastQuoted = { alias, text: this.quoted(alias) };
    // A dot in a column's name is part of that name.
    return `${target.lastQuoted.text}.${this.client.wrapIdentifier(name, this.queryContext())}`;
  }

  parameter({ value }: Parameter): string {
    const bytes = bytesFor(value, this.target);
    return bytes ? `_utf8mb4 ${this.bound(bytes)}` : this.bound(value);
  }

  subquery(subquery: Subquery): string {
    return this.bound(toBuilder(subquery, this.target));
  }
}

/**
 * A piece of our SQL, as a raw that a builder takes.
 *
 * @internal
 */
export function toRaw(node: Sql | Operand, target: Target): Knex.Raw {
  return new PrintedRaw(node, target) as unknown as Knex.Raw;
}

/**
 * A related table is in the same database schema as the main one, unless its name says otherwise.
 *
 * @internal
 */
export function qualified(table: string, { databaseSchema }: Target): string {
  return databaseSchema === undefined || table.includes('.') ? table : `${databaseSchema}.${table}`;
}

export function fromTable(
  builder: Knex.QueryBuilder,
  table: string,
  alias: string,
  target: Target,
): Knex.QueryBuilder {
  if (target.context !== undefined) builder.queryContext(target.context);
  return builder.from(`${qualified(table, target)} as ${alias}`);
}

function fromSource(source: Source, target: Target): Knex.QueryBuilder {
  const builder = target.client.queryBuilder();
  const alias = source.alias ?? source.table;
  const rows = target.relatedRows?.(source, target.databaseSchema);
  if (!rows) return fromTable(builder, source.table, alias, target);
  if (target.context !== undefined) builder.queryContext(target.context);
  return builder.from(rows.clone().as(alias));
}

function toBuilder({ select, source, where }: Subquery, target: Target): Knex.QueryBuilder {
  const builder = fromSource(source, target);
  addCondition(builder.select(toRaw(select, target)), where, target);
  return builder;
}

// Knex takes a raw wherever it takes a column, although the types of some methods do not say so.
function left(operand: Operand, target: Target): string {
  return toRaw(operand, target) as unknown as string;
}

function right(operand: Operand, target: Target): Knex.Value {
  return operand.kind === 'parameter' && !bytesFor(operand.value, target)
    ? operand.value
    : toRaw(operand, target);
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
