import { type Dialect, parse, type Query, QueryError, type Schema } from '@wherekit/core';
import { type Condition, type FieldRef, negate } from '@wherekit/core/adapter';
import { type PrismaOptions, toPrisma } from '@wherekit/prisma';
import { afterAll, beforeAll, expect } from 'vitest';
import { type Catalog, catalog, type Product } from '../../testkit/src/catalog.ts';
import { NOW, schemas } from '../../testkit/src/schemas.ts';
import {
  openSqlDatabase,
  type SqlDatabase,
  type SqlDatabaseOptions,
} from '../../testkit/src/sql/database.ts';
import { connectPrisma, modelsOf, type PrismaClient } from './connect.ts';

export type Search = string | Condition | Query;

export function queryOf(search: Search, schema: Schema = schemas.products): Query {
  if (typeof search === 'string') return parse(search, schema, { now: NOW });
  return 'kind' in search ? { ...parse('', schema), where: search } : search;
}

export function field(name: string, schema: Schema = schemas.products): FieldRef {
  const found = schema.fields.get(name);
  if (!found) throw new Error(`No field "${name}".`);
  return found.ref;
}

/** The catalog with these products, numbered from 1. */
export function withProducts(products: Partial<Product>[], rest: Partial<Catalog> = {}): Catalog {
  const base = catalog.products[0] as Product;
  return {
    ...catalog,
    ...rest,
    products: products.map((product, i) => ({ ...base, id: i + 1, ...product })),
  };
}

/** A database and a client for the enclosing `describe`. */
export function usePrisma(dialect: Dialect, options: SqlDatabaseOptions = {}) {
  let database: SqlDatabase;
  let prisma: PrismaClient;
  beforeAll(async () => {
    database = await openSqlDatabase(dialect, { dateStorage: 'prisma', ...options });
    prisma = await connectPrisma(database);
  });
  afterAll(async () => {
    await prisma?.$disconnect();
    await database?.close();
  });

  const where = (search: Search, more: PrismaOptions = {}) =>
    toPrisma(queryOf(search), { dialect, models: modelsOf(prisma), ...more });

  async function rows(filter: object, table = 'products'): Promise<number[]> {
    const found = await modelsOf(prisma)[table]?.findMany({ where: filter, select: { id: true } });
    return (found ?? []).map(({ id }) => id).sort((a, b) => a - b);
  }

  return {
    get prisma() {
      return prisma;
    },
    get database() {
      return database;
    },
    load: (data: Catalog) => database.load(data),
    where,
    rows,

    /** The search selects these rows, and its negation all the others. */
    async splits(search: Search, ids: number[], more: PrismaOptions = {}): Promise<void> {
      const query = queryOf(search);
      const { table } = query.schema;
      const label = typeof search === 'string' ? search : JSON.stringify(query.where).slice(0, 300);
      const others = (await rows({}, table)).filter((id) => !ids.includes(id));
      expect(await rows(where(query, more), table), label).toEqual(ids);
      expect(
        await rows(where({ ...query, where: negate(query.where) }, more), table),
        `NOT ${label}`,
      ).toEqual(others);
    },

    refuses(search: Search, feature: RegExp, more: PrismaOptions = {}): void {
      const query = queryOf(search);
      const issues = [{ code: 'unsupported', message: expect.stringMatching(feature) }];
      expect(() => where(query, more)).toThrow(QueryError);
      expect(() => where(query, more)).toThrow(expect.objectContaining({ issues }));
    },
  };
}
