import type { FullTextIndex } from '@wherekit/core/adapter';
import {
  type Column,
  column,
  type Fragment,
  parameter,
  type Source,
  type Subquery,
  sql,
} from '../../tree.ts';
import { quoted } from '../spelling.ts';
import { type FullTextRules, indexedColumns } from './full-text-rules.ts';

const lastName = (table: string): string => table.slice(table.indexOf('.') + 1);

/** What the FTS5 table's `rowid` refers to: a key that is one integer, or else the table's own `rowid`. */
function rowIdOf({ key: [only, another] }: FullTextIndex, source: Source): Column {
  const isInteger = !another && (only?.type === 'integer' || only?.type === 'bigint');
  return isInteger ? column(source, only.column, only.property) : column(source, 'rowid');
}

/** In quotes, FTS5 reads no operators. Between phrases, a space is an AND that skips those with no word. */
function found(
  { table }: FullTextIndex,
  phrases: readonly string[],
  operator: ' ' | ' OR ',
  select: (source: Source) => Fragment | Column,
): Subquery {
  const source = { alias: 'wk_fts', table };
  const search = phrases.map((phrase) => `"${phrase.replaceAll('"', '""')}"`).join(operator);
  const where = sql`${column(source, lastName(table))} MATCH ${parameter(search)}`;
  return { kind: 'subquery', select: select(source), source, where };
}

export const sqliteFullText: FullTextRules = {
  matches: (index, phrases, source) =>
    sql`${rowIdOf(index, source)} IN ${found(index, phrases, ' ', (fts) => column(fts, 'rowid'))}`,

  rank(index, phrases, source) {
    const ranks = found(
      index,
      phrases,
      ' OR ',
      (fts) => sql`${column(fts, 'rowid')}, -${column(fts, 'rank')}`,
    );
    // Each search of the index counts all its matches again, so it is searched once and not for each row.
    const once = sql`WITH wk_ranks(wk_id, wk_rank) AS MATERIALIZED ${ranks}`;
    return sql`COALESCE((${once} SELECT wk_rank FROM wk_ranks WHERE wk_id = ${rowIdOf(index, source)}), 0)`;
  },

  create(index, table) {
    const quote = (name: string): string => quoted(name, 'sqlite');
    const text = (name: string): string => `'${name.replaceAll("'", "''")}'`;
    const source = { alias: undefined, table };
    const [columns, rowId] = [indexedColumns(index, source), rowIdOf(index, source)];
    const names = columns.map(({ name }) => quote(name)).join(', ');
    const valuesOf = (row: string): string =>
      [rowId, ...columns].map(({ name }) => `${row}.${quote(name)}`).join(', ');
    const whole = (name: string): string => name.split('.').map(quote).join('.');
    const fts = quote(lastName(index.table));
    const add = `INSERT INTO ${fts} (rowid, ${names}) VALUES (${valuesOf('new')});`;
    const remove = `INSERT INTO ${fts} (${fts}, rowid, ${names}) VALUES ('delete', ${valuesOf('old')});`;
    const trigger = (event: string, steps: string): string =>
      `CREATE TRIGGER ${whole(`${index.table}_${event.toLowerCase()}`)} AFTER ${event} ON ${quote(lastName(table))} BEGIN ${steps} END`;
    // FTS5 has a stemmer for English alone.
    const tokenizer = `${/^english$/i.test(index.language) ? 'porter ' : ''}unicode61 remove_diacritics 2`;
    const options = `content=${text(lastName(table))}, content_rowid=${text(rowId.name)}, tokenize='${tokenizer}'`;
    return [
      `CREATE VIRTUAL TABLE ${whole(index.table)} USING fts5(${names}, ${options})`,
      trigger('INSERT', add),
      trigger('DELETE', remove),
      trigger('UPDATE', `${remove} ${add}`),
      `INSERT INTO ${whole(index.table)} (${fts}) VALUES ('rebuild')`,
    ];
  },
};
