import type { Dialect, Query } from '@wherekit/core';
import { formatDialect, mysql, postgresql, sqlite } from 'sql-formatter';
import type { Compiled } from '../search/outputs.ts';
import { asCode } from './code.ts';

const LANGUAGES = { postgres: postgresql, mysql, sqlite };

export function laidOut(sql: string, dialect: Dialect): string {
  try {
    return formatDialect(sql, { dialect: LANGUAGES[dialect], expressionWidth: 70 });
  } catch {
    // The formatter knows less SQL than the databases do.
    return sql;
  }
}

export function statement(sql: string, params: readonly unknown[], dialect: Dialect): Compiled {
  return { code: laidOut(sql, dialect), params: asCode(params) };
}

/** The builders select only the key, as a list of every column would push the conditions out of view. */
export const keyColumns = ({ schema }: Query): string[] => schema.key.map(({ column }) => column);

export const selectCall = (names: string[]): string =>
  `.select(${asCode(names.length === 1 ? names[0] : names)})`;
