import { readFileSync } from 'node:fs';
import { type Dialect, type Page, parseRequest, type Schema } from '@wherekit/core';
import { paginate } from '@wherekit/prisma';
import { afterAll, beforeAll, expect } from 'vitest';
import { openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { driverFor } from './connect.ts';

type Item = Record<string, unknown>;
type Model = { fields: object; findMany(args: object): Promise<Item[]> };

const TYPES = JSON.parse(readFileSync(new URL('../prisma/column-types.json', import.meta.url), 'utf8'));

/** The SQL types that have a model. */
export const typesOf = (dialect: Dialect): string[] => Object.keys(TYPES[dialect]);

/** An empty database, and the client of `prisma/columns.mjs`, for the enclosing `describe`. */
export function useColumns(dialect: Dialect, driverOf: (database: SqlDatabase) => object = driverFor) {
  let database: SqlDatabase;
  let prisma: Record<string, Model> & { $disconnect(): Promise<void> };
  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    if (dialect === 'postgres') await database.query("CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy')");
    // Older applications have stored zero dates.
    if (dialect === 'mysql') await database.query("SET sql_mode = 'STRICT_ALL_TABLES'");
    const { PrismaClient } = await import(`../prisma/generated/${dialect}-columns/client/client.ts`);
    prisma = new PrismaClient({ adapter: driverOf(database) });
  });
  afterAll(async () => {
    await prisma?.$disconnect();
    await database?.close();
  });

  const page = (schema: Schema, request: object, options = {}) =>
    paginate(
      prisma[schema.table] as Model,
      parseRequest({ limit: 100, ...request }, schema),
      options,
    ) as Promise<Page<Item>>;

  return {
    get prisma() {
      return prisma;
    },
    run: (sql: string) => database.query(sql),
    page,
    ids: async (schema: Schema, q: string) =>
      (await page(schema, { q, sort: 'id', fields: 'id' })).items.map(({ id }) => id),

    /** Fills the table of this type with rows numbered from 1, and returns the name of its model. */
    async fill(type: string, literals: readonly string[]): Promise<string> {
      const name = `typed${typesOf(dialect).indexOf(type)}`;
      const tuples = literals.map((literal, index) => `(${index + 1}, ${literal})`);
      await database.query(`DROP TABLE IF EXISTS ${name}`);
      await database.query(`CREATE TABLE ${name} (id integer PRIMARY KEY, v ${type})`);
      await database.query(`INSERT INTO ${name} VALUES ${tuples.join(', ')}`);
      return name;
    },

    /**
     * Offsets and cursors give the rows of one whole page. Where a page has no cursor, the walk goes on by offset, and
     * `gaps` counts that.
     */
    async walk(schema: Schema, request: object): Promise<{ items: Item[]; gaps: number }> {
      const { items } = await page(schema, request);
      let gaps = 0;
      for (let offset = 0; offset < items.length; offset += 2) {
        const at = (start: object) => page(schema, { ...request, limit: 2, ...start });
        const { items: own, hasNext, nextCursor, previousCursor } = await at({ offset });
        expect(own, `offset ${offset}`).toEqual(items.slice(offset, offset + 2));
        if ((hasNext && !nextCursor) || (offset > 0 && !previousCursor)) gaps++;
        if (nextCursor) {
          const next = await at({ cursor: nextCursor });
          expect(next.items, `after ${offset}`).toEqual(items.slice(offset + 2, offset + 4));
          expect(next.hasNext).toBe(offset + 4 < items.length);
        }
        if (previousCursor)
          expect((await at({ cursor: previousCursor })).items, `before ${offset}`).toEqual(
            items.slice(offset - 2, offset),
          );
      }
      return { items, gaps };
    },
  };
}
