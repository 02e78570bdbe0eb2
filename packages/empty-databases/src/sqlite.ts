import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { registerFunctions } from '@wherekit/sql/sqlite';
import Database from 'better-sqlite3';
import type { EmptyDatabase, Row } from './database.ts';

export async function createSqlite(): Promise<EmptyDatabase> {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-'));
  const url = join(folder, 'catalog.sqlite');
  const db = new Database(url);
  db.pragma('synchronous = OFF');
  registerFunctions(db);
  return {
    url,
    async query(sql, params = []) {
      const statement = db.prepare<unknown[], Row>(sql);
      if (statement.reader) return statement.all(...params);
      statement.run(...params);
      return [];
    },
    async close() {
      db.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
