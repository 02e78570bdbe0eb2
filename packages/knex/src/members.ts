import type { Dialect } from '@wherekit/core';
import type { Knex } from 'knex';
import { internalsOf } from './internals.ts';

// All that a Knex builder can hold. A test compares these lists with Knex's source.

interface Members {
  /** The adapter narrows it, looks inside it, replaces it or copies it. */
  readonly handled: readonly string[];
  /** It brings in no rows, and `clone` keeps it. */
  readonly harmless: readonly string[];
  /** It is refused, with this advice in the error. */
  readonly refused: Readonly<Record<string, string>>;
}

export const GROUPINGS: Members = {
  handled: ['with', 'columns', 'join', 'where', 'group', 'having', 'order', 'union', 'hintComments'],
  harmless: [],
  refused: {},
};

export const SINGLES: Members = {
  handled: [
    ...['table', 'schema', 'only', 'as', 'using', 'updateFrom', 'limit', 'offset', 'pluck'],
    ...['insert', 'upsert', 'update', 'merge', 'returning', 'lock', 'lockTables', 'waitMode'],
  ],
  harmless: ['skipBinding', 'counter', 'options', 'onConflict', 'ignore', 'columnInfo'],
  refused: {},
};

export const METHODS: Members = {
  handled: ['select', 'first', 'pluck', 'update', 'del', 'insert'],
  harmless: [],
  refused: {
    truncate: 'A truncate removes every row. Use delete().',
    upsert: 'An upsert replaces rows with no condition. Use update(), and then insert().',
    columnInfo: 'columnInfo() reads no rows. Search a select, update or delete.',
  },
};

export const FIELDS: Members = {
  handled: [
    '_statements',
    '_single',
    '_method',
    '_boolFlag',
    '_notFlag',
    '_timeout',
    '_cancelOnTimeout',
    '_options',
  ],
  harmless: [
    ...['client', 'and', '_comments', '_debug', '_queryContext', '_connection'],
    ...['_joinFlag', '_asColumnFlag', '_analyticFlag'],
  ],
  refused: {},
};

function check({ handled, harmless, refused }: Members, name: string): void {
  if (handled.includes(name) || harmless.includes(name)) return;
  const unknown = `wherekit does not know what Knex's "${name}" does to a statement. Search a builder without it, and use that as a subquery.`;
  throw new TypeError(refused[name] ?? unknown);
}

/** Refuses a builder with a part that might read or change rows in spite of a condition. */
export function checkMembers(builder: Knex.QueryBuilder, dialect: Dialect): void {
  const { _statements, _single, _method } = internalsOf(builder);
  check(METHODS, _method);
  for (const name in _single) check(SINGLES, name);
  for (const { grouping } of _statements) check(GROUPINGS, grouping);
  checkFlags(builder);
  if (_single.merge && dialect === 'mysql')
    throw new TypeError('On MySQL, a merge changes rows with no condition. Use update(), and then insert().');
  if (_single.merge && Array.isArray(_single.insert) && _single.insert.length > 1) checkMergeOfMany(builder);
}

/** On SQLite, Knex before 3.3 leaves the conditions out of a merge of several rows. */
function checkMergeOfMany({ client }: Knex.QueryBuilder): void {
  const rows = [{ id: 1 }, { id: 2 }];
  const trial = client.queryBuilder().into('trial').insert(rows).onConflict('id').merge().whereRaw('is_kept');
  if (trial.toSQL().sql.includes('is_kept')) return;
  throw new TypeError(
    'This version of Knex merges several rows with no condition. Merge one row at a time, or upgrade Knex.',
  );
}

/** An Objection builder has the same methods as Knex's, but none of its state. */
export function checkIsKnex(builder: Knex.QueryBuilder): void {
  if (!('isObjectionQueryBuilder' in builder)) return;
  throw new TypeError(
    'This is an Objection builder. Import this function from "wherekit/objection" instead.',
  );
}

export function checkFlags(builder: Knex.QueryBuilder): void {
  const { _boolFlag, _notFlag } = internalsOf(builder);
  if (_boolFlag !== 'or' && !_notFlag) return;
  throw new TypeError(
    'A search cannot follow .or or .not, which would lift its scopes. Combine queries with or() and not() instead.',
  );
}

const ROW_FORMATS = ['nestTables', 'rowsAsArray', 'rowMode'];

/** Refuses a builder whose result is not a list of rows, or that cannot be run several times. */
export function checkPageable(builder: Knex.QueryBuilder): void {
  const { _statements, _method, _options = [] } = internalsOf(builder);
  if (_method !== 'select') throw new TypeError(`paginate takes a plain select. Leave out ${_method}().`);
  const format = ROW_FORMATS.find((name) => _options.some((options) => options[name]));
  if (format)
    throw new TypeError(`paginate reads rows by their columns' names. Leave out the option ${format}.`);
  const writes = _statements.some(
    ({ grouping, value }) =>
      grouping === 'with' &&
      ['insert', 'update', 'del'].includes((value as { _method?: string })._method ?? ''),
  );
  if (writes)
    throw new TypeError('paginate may run its builder more than once. Run the write in with() by itself.');
}
