import assert from 'node:assert/strict';
import { parse } from '@wherekit/core';
import { whereSearch as onKnex } from '@wherekit/knex';
import { searchPlugin } from '@wherekit/kysely';
import { whereSearch as onTypeorm } from '@wherekit/typeorm';
import Database from 'better-sqlite3';
import knexFor from 'knex';
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import { Brackets, DataSource, EntitySchema } from 'typeorm';
import type { Suite } from '../figure.ts';
import { compare } from '../measure.ts';
import { complexByHand, complexLucene, inTurn, makeProducts, type Product, products } from '../shop.ts';

// Each side compiles for PostgreSQL, and none connects.
type Compiled = readonly [sql: string, parameters: readonly unknown[]];
type Sides = Record<'ours' | 'byHand', (turn: number) => Compiled>;

const text = inTurn(complexLucene);
const values = inTurn((each) => each);

function knexSides(): Sides {
  const knex = knexFor({ client: 'pg' });
  const compiled = (builder: ReturnType<typeof knex>): Compiled => {
    const { sql, bindings } = builder.toSQL().toNative();
    return [sql, bindings];
  };
  return {
    ours: (turn) => compiled(onKnex(knex('products'), parse(text(turn), products))),
    byHand(turn) {
      const v = values(turn);
      return compiled(
        knex('products')
          .where((either) => either.where('category', v.category).orWhere('name', v.name))
          .whereBetween('price', [v.low, v.high])
          .whereIn('region', v.regions)
          .where((either) => either.where('rating', '>=', v.rating).orWhere('featured', true))
          .where('stock', '>', v.stock)
          .where('status', '<>', v.status),
      );
    },
  };
}

function kyselySides(): Sides {
  const db = new Kysely<{ products: Product }>({
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (instance) => new PostgresIntrospector(instance),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
  });
  return {
    ours(turn) {
      const plugin = searchPlugin(parse(text(turn), products));
      const { sql, parameters } = db.selectFrom('products').selectAll().withPlugin(plugin).compile();
      return [sql, parameters];
    },
    byHand(turn) {
      const v = values(turn);
      const { sql, parameters } = db
        .selectFrom('products')
        .selectAll()
        .where((eb) =>
          eb.and([
            eb.or([eb('category', '=', v.category), eb('name', '=', v.name)]),
            eb.between('price', v.low, v.high),
            eb('region', 'in', v.regions),
            eb.or([eb('rating', '>=', v.rating), eb('featured', '=', true)]),
            eb('stock', '>', v.stock),
            eb('status', '<>', v.status),
          ]),
        )
        .compile();
      return [sql, parameters];
    },
  };
}

async function typeormSides(): Promise<Sides> {
  const [word, number] = [{ type: String }, { type: Number }];
  const entity = new EntitySchema<Product>({
    name: 'products',
    columns: {
      id: { ...number, primary: true },
      ...{
        name: word,
        category: word,
        status: word,
        region: word,
        price: number,
        stock: number,
        rating: number,
      },
      featured: { type: Boolean },
    },
  });
  const source = new DataSource({ type: 'postgres', entities: [entity] });
  await (source as unknown as { buildMetadatas(): Promise<void> }).buildMetadatas();
  const select = () => source.getRepository(entity).createQueryBuilder('p');
  return {
    ours: (turn) => onTypeorm(select(), parse(text(turn), products)).getQueryAndParameters(),
    byHand(turn) {
      const v = values(turn);
      return select()
        .where(
          new Brackets((either) =>
            either
              .where('p.category = :category', { category: v.category })
              .orWhere('p.name = :name', { name: v.name }),
          ),
        )
        .andWhere('p.price BETWEEN :low AND :high', { low: v.low, high: v.high })
        .andWhere('p.region IN (:...regions)', { regions: v.regions })
        .andWhere(
          new Brackets((either) =>
            either
              .where('p.rating >= :rating', { rating: v.rating })
              .orWhere('p.featured = :featured', { featured: true }),
          ),
        )
        .andWhere('p.stock > :stock', { stock: v.stock })
        .andWhere('p.status <> :status', { status: v.status })
        .getQueryAndParameters();
    },
  };
}

/** Runs both sides' SQL. Once its casts are taken off, SQLite reads it too. */
function checkAgreement(name: string, sides: Sides): void {
  const rows = makeProducts(2000);
  const database = new Database(':memory:');
  const columns = Object.keys(rows[0] ?? {});
  const forSqlite = (value: unknown): unknown => (typeof value === 'boolean' ? Number(value) : value);
  database.exec(`CREATE TABLE products (${columns.map((column) => `${column} NUMERIC`)})`);
  const insert = database.prepare(`INSERT INTO products VALUES (${columns.map(() => '?')})`);
  for (const row of rows) insert.run(Object.values(row).map(forSqlite));
  for (const side of Object.values(sides)) {
    const [sql, parameters] = side(1);
    const statement = database.prepare(sql.replace(/::\w+/g, '').replace(/\$\d+/g, '?'));
    const expected = rows.filter(complexByHand(values(1))).map(({ id }) => id);
    assert.deepEqual(statement.pluck().all(parameters.map(forSqlite)), expected, name);
  }
  database.close();
}

export const builders: Suite = async (effort) =>
  Object.entries({ Knex: knexSides(), Kysely: kyselySides(), TypeORM: await typeormSides() }).map(
    ([name, sides]) => {
      checkAgreement(name, sides);
      const peers = { [`${name} by hand`]: sides.byHand };
      return compare(
        {
          work: `Text to compiled SQL in ${name}`,
          unit: 'of its time',
          ours: sides.ours,
          peers,
        },
        effort,
      );
    },
  );
