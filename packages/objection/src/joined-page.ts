import type { Query } from '@wherekit/core';
import { unsupported } from '@wherekit/core/adapter';
import { applyStatement, copyOf, type Target } from '@wherekit/knex/builder';
import type { Operand, Statement } from '@wherekit/sql/builder';
import type { Knex } from 'knex';

/**
 * `withGraphJoined` gives a row for each related row, and a limit would count those. So the limit and the offset move
 * to a subquery that finds the keys of the page's parents.
 */
export function pageParents(
  builder: Knex.QueryBuilder,
  statement: Statement,
  target: Target,
  query: Query,
): void {
  const { key, table, name } = query.schema;
  if (key.length === 0) throw new TypeError(`To page a joined graph, give the schema "${name}" a key.`);
  // Each joined row would draw a place of its own.
  if (query.sort.some(({ kind }) => kind === 'random')) throw unsupported('A random order', 'a joined graph');

  const source = { alias: undefined, table };
  const keys = key.map(({ column, property }, index) => {
    const operand: Operand = { kind: 'column', source, name: column, property };
    return { alias: `wkkey${index}`, operand };
  });
  const terms = statement.orderBy ?? [];
  const sorted = terms.flatMap(({ by }, index) =>
    typeof by === 'string' ? [] : [{ alias: `wkby${index}`, operand: by }],
  );
  const columns = [...keys, ...sorted];
  const ofParents: Statement = {
    where: statement.where,
    keepsSelection: false,
    columns,
    groupBy: columns.map(({ alias }) => alias),
    orderBy: terms.map((term, index) =>
      typeof term.by === 'string' ? term : { ...term, by: `wkby${index}` },
    ),
    dropsLock: true,
    window: undefined,
  };
  const parents = copyOf(builder);
  applyStatement(parents, ofParents, target, query);
  applyStatement(builder, { ...statement, window: { limit: undefined, offset: 0 } }, target, query);

  // MySQL takes a limit inside IN only from a further subquery.
  const onPage = target.client.queryBuilder().from(parents.as('wkparents'));
  const own = key.map(({ column }) => `${target.alias}.${column}`);
  builder.whereIn(own, onPage.select(keys.map(({ alias }) => alias)));
}
