import type { SqlDatabase } from './database.ts';

// The settings that applications give their drivers, by the database's option `driver`.

const [BOOLEAN, BIGINT, NUMERIC] = [16, 20, 1700];

/** For `pg`. The altered parsers round big numbers, and leave the rest as text. */
export function pgSettings({ options }: SqlDatabase): object {
  if (options.driver !== 'altered') return {};
  const getTypeParser = (id: number) => (text: string) => {
    if (id === BIGINT || id === NUMERIC) return Number(text);
    return id === BOOLEAN ? text === 't' : text;
  };
  return { types: { getTypeParser } };
}

/** For `mysql2`. */
export function mysqlSettings({ options }: SqlDatabase): object {
  if (options.driver === 'untouched') return {};
  if (options.driver === undefined) return { supportBigNumbers: true };
  const typeCast = (
    field: { type: string; length: number; string(): string | null },
    next: () => unknown,
  ): unknown => (field.type === 'TINY' && field.length === 1 ? field.string() === '1' : next());
  return {
    dateStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    decimalNumbers: true,
    jsonStrings: true,
    timezone: '+09:00',
    typeCast,
  };
}

/** For `better-sqlite3`: whether every integer comes as a `BigInt`. */
export function usesSafeIntegers({ options }: SqlDatabase): boolean {
  return options.driver === 'altered';
}
