// Every raw statement of the exact mode is sent from here.
import { type Dialect, QueryError } from '@wherekit/core';
import type { SortKey } from '@wherekit/core/adapter';
import { type KeyRequest, type KeyRow, keySelect } from '@wherekit/sql/builder';
import type { Row } from '../args.ts';
import { Writer } from './render.ts';
import type { ExactSource } from './source.ts';

/** What each database takes in one statement, as Prisma counts it. */
export const MOST_PARAMETERS: Readonly<Record<Dialect, number>> = {
  postgres: 32_766,
  mysql: 65_535,
  sqlite: 32_766,
};

/**
 * Prisma takes a column's type from its first row, and in SQLite each row may have another. So each value is read as
 * two columns, one for floats and one for text.
 */
function withOneTypeEach(sql: string, aliases: readonly string[]): string {
  const columns = aliases.flatMap((alias) => {
    const isFloat = `typeof(${alias}) = 'real' AND abs(${alias}) < 9e999`;
    return [
      `CASE WHEN ${isFloat} THEN ${alias} END AS ${alias}float`,
      `CASE WHEN NOT (${isFloat}) THEN CAST(${alias} AS TEXT) END AS ${alias}`,
      `typeof(${alias}) AS ${alias}type`,
    ];
  });
  return `SELECT ${columns.join(', ')} FROM (${sql})`;
}

function valueIn(row: Row, alias: string): unknown {
  const value = row[`${alias}float`] ?? row[alias];
  if (row[`${alias}type`] === 'real') return Number(String(value).replace('Inf', 'Infinity'));
  // MySQL gives the text of a binary collation as bytes.
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : value;
}

export async function runRaw(
  { client, settings: { dialect, rules } }: ExactSource,
  sql: string,
  writer: Writer,
  columns: readonly { readonly alias: string }[],
): Promise<Row[]> {
  const { values } = writer;
  if (values.length > MOST_PARAMETERS[dialect]) {
    const message = `The search needs more values than ${rules.name} takes at once. Narrow it.`;
    throw new QueryError([{ code: 'limit_exceeded', message }]);
  }
  const aliases = columns.map(({ alias }) => alias);
  try {
    const text = rules.hasLooseTypes ? withOneTypeEach(sql, aliases) : writer.finished(sql);
    const rows = (await client.$queryRawUnsafe(text, ...values)) as Row[];
    return rows.map((row) => Object.fromEntries(aliases.map((alias) => [alias, valueIn(row, alias)])));
  } catch (cause) {
    if (!/no such function: wherekit_/.test(String((cause as Error).message))) throw cause;
    throw new TypeError(
      'On SQLite, this search needs a function of wherekit. Give Prisma the driver adapter withSqliteSetup(new PrismaBetterSqlite3(…), registerFunctions).',
      { cause },
    );
  }
}

/** An enum that is read as text, as one with `@map` is, does not have the column's own order. */
function withoutOwnOrder(key: SortKey, { table, needsCasts }: ExactSource): SortKey {
  if (key.kind !== 'field' || key.field.derived || key.field.native !== 'enum') return key;
  const hasLabels = [...table.data.enumLabels.values()].some(({ size }) => size > 0);
  if (!hasLabels && !needsCasts) return key;
  const { native: _native, ...field } = key.field;
  return { ...key, field };
}

/** The first rows that match the source's filter. SQL knows nothing of the application's `where` or extensions. */
export async function selectRows(source: ExactSource, request: KeyRequest, limit: number): Promise<KeyRow[]> {
  const sort = (request.sort ?? []).map((key) => withoutOwnOrder(key, source));
  const select = keySelect(source.query, { ...request, sort }, source.settings.dialect);
  const writer = new Writer(source);
  const rows = await runRaw(source, `${writer.select(select)} LIMIT ${limit}`, writer, select.columns);
  return rows.map(select.rowOf);
}
