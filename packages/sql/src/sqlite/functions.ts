import { RE2JS } from 're2js';
import { REGEX_FUNCTION } from '../dialects/sqlite.ts';

/**
 * A connection of better-sqlite3 or of `node:sqlite`.
 *
 * @example
 * ```ts
 * const onConnect = (connection: SqliteConnection) => registerFunctions(connection);
 * ```
 */
export interface SqliteConnection {
  function(
    name: string,
    options: { deterministic: boolean },
    run: (pattern: unknown, text: unknown) => number | null,
  ): unknown;
}

// SQLite passes the pattern again for every row. Its total size is bounded, so that users cannot fill the memory.
const MOST_CACHED_CHARACTERS = 1_000_000;
const compiled = new Map<string, RE2JS>();
let cachedCharacters = 0;

function regexFor(pattern: string): RE2JS {
  let regex = compiled.get(pattern);
  if (!regex) {
    if (cachedCharacters > MOST_CACHED_CHARACTERS) {
      compiled.clear();
      cachedCharacters = 0;
    }
    regex = RE2JS.compile(pattern);
    compiled.set(pattern, regex);
    cachedCharacters += pattern.length + 200;
  }
  return regex;
}

/**
 * Gives a SQLite connection the function that regex, fuzzy and proximity searches need. It runs in linear time.
 *
 * @example
 * ```ts
 * import Database from 'better-sqlite3';
 *
 * const connection = new Database('shop.db');
 * registerFunctions(connection);
 * ```
 */
export function registerFunctions(connection: SqliteConnection): void {
  connection.function(REGEX_FUNCTION, { deterministic: true }, (pattern, text) =>
    text === null ? null : Number(regexFor(String(pattern)).test(String(text))),
  );
}
