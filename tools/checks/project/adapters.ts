import { Kysely, PostgresDialect } from 'kysely';
import mongoose from 'mongoose';
import pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { defineSchema, parse } from 'wherekit';
import { searchPlugin as kyselyPlugin } from 'wherekit/kysely';
import { toPredicate } from 'wherekit/memory';
import { searchPlugin as mongoosePlugin, toMongo } from 'wherekit/mongoose';
import { toPrisma } from 'wherekit/prisma';
import { toSql } from 'wherekit/sql';
import { whereSearch } from 'wherekit/typeorm';

interface Product {
  id: number;
  name: string;
}

const products = defineSchema({
  name: 'products',
  dialect: 'postgres',
  fields: { id: 'integer', name: 'text', price: 'decimal', category: 'text' },
  features: { regex: true },
});
const query = parse('category:electronics AND price:[100 TO 500]', products);
const books = parse('category:books', products);
const url = process.env.DATABASE_URL;
const namesOf = (rows: Product[]): string[] => rows.map((row) => row.name).sort();

const pool = new pg.Pool({ connectionString: url });
const db = new Kysely<{ products: Product }>({ dialect: new PostgresDialect({ pool }) });
const { sql, params } = toSql(query);

const entity = new EntitySchema<Product & { price: string; category: string }>({
  name: 'products',
  columns: {
    id: { type: 'int', primary: true },
    name: { type: 'text' },
    price: { type: 'numeric' },
    category: { type: 'text' },
  },
});
const source = await new DataSource({ type: 'postgres', url, entities: [entity] }).initialize();

const productSchema = new mongoose.Schema({ name: String, category: String });
productSchema.plugin(mongoosePlugin, { schema: products });
const Model = mongoose.model('Product', productSchema);

export async function mongooseTypes(): Promise<string | null | undefined> {
  // @ts-expect-error Inside the augmentation, `Query` must still mean ours and not Mongoose's.
  Model.find().whereSearch(Model.find());
  const [first] = await Model.find().whereSearch(books).applySearch(books);
  return first?.name;
}

const { rows } = await pool.query<Product>('SELECT * FROM products');
console.log(
  JSON.stringify({
    // A regex, because the engine is loaded apart from the imports.
    memory: namesOf(rows.filter(toPredicate(parse('name:/(Headphones|Monitor)/', products)))),
    sql: namesOf((await pool.query<Product>(`SELECT * FROM products WHERE ${sql}`, params)).rows),
    kysely: namesOf(await db.selectFrom('products').selectAll().withPlugin(kyselyPlugin(query)).execute()),
    typeorm: namesOf(
      await whereSearch(source.getRepository(entity).createQueryBuilder('p'), query).getMany(),
    ),
    prisma: toPrisma(parse('id:>3', products)),
    mongo: toMongo(books),
    mongoose: Model.find().whereSearch(books).getFilter(),
  }),
);
await source.destroy();
await db.destroy();
