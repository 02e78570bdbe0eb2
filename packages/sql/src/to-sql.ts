import type { Dialect, Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { quoted, SPELLINGS } from './dialects/spelling.ts';
import { type Printer, print } from './print.ts';
import { qualifierOf } from './shapes/names.ts';
import { type Operand, type Parameter, type Source, type Sql, TRUE } from './tree.ts';
import { whereSql } from './where.ts';

/**
 * How a clause fits into the statement that you write round it.
 *
 * @example
 * ```ts
 * toSql(query, { dialect: 'postgres', alias: 'p', firstParameter: 2 });
 * ```
 */
export interface SqlOptions {
  /** Default: the schema's. */
  readonly dialect?: Dialect | undefined;
  /** What your query calls the table. Without it, plain columns are not qualified. With `b.products`, related tables are in `b` too. */
  readonly alias?: string | undefined;
  /** The number of the first `$n` on PostgreSQL, where your query has parameters of its own. Default 1. */
  readonly firstParameter?: number | undefined;
}

/**
 * A condition without the word WHERE, safe to AND, and the values to bind to it.
 *
 * @example
 * ```ts
 * const { sql, params }: SqlClause = toSql(query, { dialect: 'postgres' });
 * await pool.query(`SELECT * FROM products WHERE ${sql}`, params);
 * ```
 */
export interface SqlClause {
  readonly sql: string;
  readonly params: (string | number | boolean)[];
}

/**
 * The query's filter as the text of a WHERE clause, safe to AND onto another condition.
 *
 * @example
 * ```ts
 * const { sql, params } = toSql(query, { dialect: 'postgres', alias: 'p', firstParameter: 2 });
 * await pool.query(`SELECT * FROM products p WHERE p.tenant_id = $1 AND ${sql}`, [7, ...params]);
 * ```
 */
export function toSql(query: Query, options: SqlOptions = {}): SqlClause {
  const dialect = dialectOf(query, options.dialect, 'toSql');
  const { text, parameters } = printStandalone(whereSql(query, dialect) ?? TRUE, dialect, options);
  return { sql: text, params: parameters.map(({ value }) => value) };
}

/**
 * Writes a piece of the tree for a plain driver, with no builder.
 *
 * @example
 * ```ts
 * const { text, parameters } = printStandalone(whereSql(query, 'postgres') ?? TRUE, 'postgres', { alias: 'p' });
 * ```
 */
export function printStandalone(
  tree: Sql | Operand,
  dialect: Dialect,
  { alias, firstParameter = 1 }: SqlOptions = {},
): { text: string; parameters: Parameter[] } {
  const quote = (name: string): string => quoted(name, dialect);
  const qualified = (name: string): string => name.split('.').map(quote).join('.');
  const parameters: Parameter[] = [];
  let depth = 0;
  const printer: Printer = {
    column({ source, name }) {
      // In a subquery, a bare name could mean the related table's column.
      const table = source.alias ?? alias ?? (depth > 0 ? source.table : undefined);
      return table === undefined ? quote(name) : `${qualified(table)}.${quote(name)}`;
    },
    parameter(parameter) {
      parameters.push(parameter);
      return SPELLINGS[dialect].placeholder(firstParameter + parameters.length - 1);
    },
    subquery({ select, source, where }) {
      const databaseSchema =
        alias === undefined || alias === rootOf(source).table ? undefined : qualifierOf(alias);
      depth++;
      const needsDatabaseSchema = databaseSchema !== undefined && !source.table.includes('.');
      const table = needsDatabaseSchema ? `${databaseSchema}.${source.table}` : source.table;
      const from = `${qualified(table)} AS ${quote(source.alias ?? source.table)}`;
      const text = `(SELECT ${print(select, printer)} FROM ${from} WHERE ${print(where, printer)})`;
      depth--;
      return text;
    },
  };
  return { text: print(tree, printer), parameters };
}

function rootOf(source: Source): Source {
  return source.from ? rootOf(source.from.source) : source;
}
