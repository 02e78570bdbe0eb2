import { qualifierOf, type Statement, TRUE, unqualified } from '@wherekit/sql/builder';
import type { SQL } from 'drizzle-orm';
import type { Config, Join } from './internals.ts';
import { anded, type Target, type Text, written } from './render.ts';

type OrderTerm = NonNullable<Statement['orderBy']>[number];

/** A selected alias, or `table.column`. */
function nameText(name: string, text: Text, { alias }: Target): string {
  const table = qualifierOf(name);
  const column = unqualified(name);
  if (table === undefined) return text.name(name);
  if (table !== alias) return `${text.path(table)}.${text.name(column)}`;
  return text.column({ kind: 'column', source: { alias: undefined, table }, name: column, property: '' });
}

function valueText({ by }: OrderTerm, text: Text, target: Target): string {
  return typeof by === 'string' ? nameText(by, text, target) : text.of(by);
}

function orderText(term: OrderTerm, text: Text, target: Target): string {
  const nulls = term.nulls ? ` NULLS ${term.nulls.toUpperCase()}` : '';
  return `${valueText(term, text, target)} ${term.descending ? 'DESC' : 'ASC'}${nulls}`;
}

/** One chunk for a whole list, or none for an empty one. */
function listOf<Item>(
  items: readonly Item[],
  target: Target,
  textOf: (item: Item, text: Text) => string,
): SQL[] {
  if (items.length === 0) return [];
  return [written(target, (text) => items.map((item) => textOf(item, text)).join(', '))];
}

/** The builder's statement with ours put on it, apart from the selection. */
export function withStatement(given: Config, statement: Statement, target: Target): Config {
  const { where, keepsSelection, joins, groupBy, groupsByFirst = 0, orderBy, window } = statement;
  const config = { ...given };
  if (where !== TRUE) config.where = anded(given.where, where, target);
  if (joins?.length) {
    const joined = joins.map(
      ({ rows, alias, on }): Join => ({
        joinType: 'inner',
        table: written(target, (text) => `${text.of(rows)} AS ${alias}`),
        on: anded(undefined, on, target),
      }),
    );
    config.joins = [...(given.joins ?? []), ...joined];
  }
  if (groupBy.length + groupsByFirst > 0) {
    const positions = Array.from({ length: groupsByFirst }, (_, index) => index + 1);
    config.groupBy = [
      ...(given.groupBy ?? []),
      ...listOf(groupBy, target, (name, text) => nameText(name, text, target)),
      ...listOf(positions, target, String),
    ];
  }
  if (given.distinct === true && (!keepsSelection || groupsByFirst > 0)) config.distinct = undefined;
  if (orderBy) config.orderBy = listOf(orderBy, target, (term, text) => orderText(term, text, target));
  if (orderBy && statement.leadsDistinctOn) {
    const values = listOf(orderBy, target, (term, text) => valueText(term, text, target));
    config.distinct = { on: [...values, ...(typeof given.distinct === 'object' ? given.distinct.on : [])] };
    // The application's order says which row of each DISTINCT ON is kept.
    config.orderBy = [...(config.orderBy ?? []), ...(given.orderBy ?? [])];
  }
  if (statement.dropsLock) config.lockingClause = undefined;
  return window ? Object.assign(config, window) : config;
}
