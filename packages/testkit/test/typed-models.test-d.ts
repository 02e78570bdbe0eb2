import { type Item, type PageItem, parseRequest, type Schema } from '@wherekit/core';
import { type BuiltFilter, builderFor } from '@wherekit/core/builder';
import { type ModelChoice, restrictSchema } from '@wherekit/core/models';
import { schemaFromTable } from '@wherekit/kysely';
import { schemaFromModel } from '@wherekit/mongoose';
import { schemaFromPrisma } from '@wherekit/prisma';
import { schemaFromEntity } from '@wherekit/typeorm';
import type { ColumnType, Generated, Kysely } from 'kysely';
import { Schema as MongooseSchema, model } from 'mongoose';
import type { ObjectLiteral, Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';
import type { PrismaClient } from '../../prisma/prisma/generated/postgres/client/client.ts';

enum Status {
  Active = 'active',
  Archived = 'archived',
}

interface Product {
  id: number;
  name: string;
  price: string;
  status: Status;
  inStock: boolean;
  releasedOn: Date | null;
  tags: string[];
  cost: number;
  details: { color: string };
  address: { city: string };
  brandId: number | null;
  brand: { id: number; name: string; country: string; products: Product[] } | null;
  reviews: Promise<{ id: number; rating: number; hidden: boolean }[]>;
}

declare const repository: Repository<Product>;
declare const prisma: PrismaClient;

test("an entity's item has the chosen fields, with every type that their columns may have", () => {
  const products = schemaFromEntity(repository, {
    fields: ['id', 'name', 'price', 'status', 'inStock', 'releasedOn', 'tags', 'brand.name'],
  });
  expectTypeOf<Item<typeof products>>().toEqualTypeOf<{
    id: number | string;
    name: string;
    price: string;
    status: 'active' | 'archived';
    inStock: boolean;
    releasedOn: string | null;
    tags: string[];
  }>();
  expectTypeOf(products).toExtend<Schema>();
  expectTypeOf(products.definition.table).toEqualTypeOf<string | undefined>();
  const query = parseRequest('', products);
  expectTypeOf<PageItem<typeof query>['brand']>().toEqualTypeOf<{ name?: string } | null | undefined>();
  const fewer = restrictSchema(products, { pick: ['name', 'brand.name'] });
  expectTypeOf<Item<typeof fewer>>().toEqualTypeOf<{ name: string }>();
});

test('a bare BuiltFilter goes to and from the builder of a typed schema', () => {
  const p = builderFor(schemaFromEntity(repository, { fields: ['id', 'name'] }));
  const filter: BuiltFilter = p.where('name', 'eq', 'Atlas');
  expectTypeOf(p.and(filter)).toExtend<BuiltFilter>();
});

test('the builder knows the chosen names, and the keys that come with them', () => {
  const p = builderFor(
    schemaFromEntity(repository, {
      fields: ['price', 'status', 'brand.name', 'brand.products.name', 'reviews.rating', 'address.city'],
    }),
  );
  p.and(
    p.where('price', 'gt', 100),
    p.where('status', 'eq', Status.Active),
    p.where('brand.products.name', 'contains', 'top'),
    p.where('address.city', 'eq', 'Oslo'),
    p.where('reviews._count', 'gt', 1),
    p.where('id', 'eq', 1),
    p.where('brandId', 'eq', 1),
    p.some('reviews', (review) => review.where('rating', 'gte', 4)),
  );
  // @ts-expect-error It was not chosen.
  p.where('cost', 'eq', 1);
  // @ts-expect-error It was not chosen.
  p.where('brand.country', 'eq', 'NO');
  // @ts-expect-error A rating is a number.
  p.where('reviews.rating', 'eq', 'high');
  // @ts-expect-error A product has one brand.
  p.where('brand._count', 'eq', 1);
});

test('an override settles a type, hides a field, or adds a name', () => {
  const products = schemaFromEntity(repository, {
    fields: ['id', 'title', 'details', 'releasedOn', 'price', 'place', 'good.rating'],
    overrides: {
      id: 'integer',
      title: { property: 'name', transform: (raw) => raw.trim() },
      details: { paths: { color: 'text' } },
      releasedOn: 'date',
      price: { selectable: false },
      place: { type: 'geo', columns: { lat: 'lat', lon: 'lon' } },
      cost: { internal: true },
      good: { property: 'reviews', scope: 'rating:5' },
      'reviews.hidden': { internal: true },
    },
  });
  expectTypeOf<Item<typeof products>>().toEqualTypeOf<{
    id: number;
    title: string;
    details: unknown;
    releasedOn: string | null;
    place: { lat: number; lon: number } | null;
  }>();
  const query = parseRequest('', products);
  expectTypeOf<PageItem<typeof query>['good']>().toEqualTypeOf<{ rating?: number | string }[] | undefined>();
  expectTypeOf<PageItem<typeof query>>().not.toHaveProperty('reviews');
  const p = builderFor(products);
  p.and(
    p.where('cost', 'gt', 1),
    p.where('details.color', 'eq', 'red'),
    p.where('reviews.hidden', 'eq', false),
  );
  // @ts-expect-error The option is misspelt.
  schemaFromEntity(repository, { fields: ['id'], overrides: { id: { sortable: false, intenral: true } } });
  // @ts-expect-error The key is misspelt.
  schemaFromEntity(repository, { fields: ['id'], defaultFeilds: ['id'] });
});

test('an object with no key may be JSON, embedded or related, so the item may lack it', () => {
  const products = schemaFromEntity(repository, { fields: ['details', 'address.city'] });
  expectTypeOf<Item<typeof products>>().toEqualTypeOf<{
    details?: unknown;
    'address.city'?: string | null;
  }>();
});

test('a model or a choice with no exact type gives a bare schema', async () => {
  const choice: ModelChoice<'id' | 'name', never> = { fields: ['id'] };
  const untyped = repository as Repository<ObjectLiteral>;
  expectTypeOf(schemaFromEntity(repository, choice)).toEqualTypeOf<Schema>();
  expectTypeOf(schemaFromEntity(repository, {} as ModelChoice)).toEqualTypeOf<Schema>();
  expectTypeOf(schemaFromEntity<Product>(repository, { fields: ['id'] })).toEqualTypeOf<Schema>();
  expectTypeOf(
    schemaFromEntity<Product, 'id'>(repository, { fields: ['id'], overrides: { id: 'bigint' } }),
  ).toEqualTypeOf<Schema>();
  expectTypeOf(schemaFromEntity(untyped, { fields: ['id'] })).toEqualTypeOf<Schema>();
  expectTypeOf(schemaFromPrisma('model Any {}', 'Any', { fields: ['id'] })).toEqualTypeOf<Schema>();
  expectTypeOf(schemaFromModel(new MongooseSchema({}), { fields: ['id'] })).toEqualTypeOf<Schema>();
  // biome-ignore lint/suspicious/noExplicitAny: This is how Kysely is used without types.
  const db = {} as Kysely<any>;
  expectTypeOf(await schemaFromTable(db, 'products', { fields: ['id'] })).toEqualTypeOf<Schema>();
  const generic = <Entity extends { id: number }>(of: Repository<Entity>): Schema =>
    schemaFromEntity(of, { fields: ['id'] });
  expectTypeOf(generic(repository)).toEqualTypeOf<Schema>();
});

test("Prisma's types tell numbers, decimals and relations apart", () => {
  const products = schemaFromPrisma(prisma, 'Product', {
    fields: [
      'id',
      'price',
      'serial',
      'weight',
      'createdAt',
      'tags',
      'metadata',
      'brand.name',
      'reviews.rating',
    ],
  });
  expectTypeOf<Item<typeof products>>().toEqualTypeOf<{
    id: number;
    price: string;
    serial: string | null;
    weight: number | null;
    createdAt: string;
    tags: string[] | null;
    metadata: unknown;
  }>();
  const query = parseRequest('', products);
  expectTypeOf<PageItem<typeof query>['reviews']>().toEqualTypeOf<{ rating?: number }[] | undefined>();
  const p = builderFor(products);
  p.and(p.where('brand.name', 'startsWith', 'A'), p.where('price', 'lt', '9.5'));
  // @ts-expect-error A name is text.
  p.where('brand.name', 'eq', 1);
  // @ts-expect-error It was not chosen.
  p.where('name', 'eq', 'a');
});

test("Mongoose's types have subdocuments, and nothing of what a ref leads to", () => {
  const { ObjectId, Decimal128, UUID, Mixed } = MongooseSchema.Types;
  const Book = model(
    'Book',
    new MongooseSchema({
      title: { type: String, required: true },
      format: { type: String, enum: ['paper', 'audio'] as const, required: true },
      pages: Number,
      price: Decimal128,
      code: UUID,
      extra: Mixed,
      printedAt: Date,
      tags: [String],
      author: { type: ObjectId, ref: 'Author' },
      notes: [{ stars: Number }],
    }),
  );
  const books = schemaFromModel(Book, {
    fields: [
      'id',
      'title',
      'format',
      'pages',
      'price',
      'code',
      'extra',
      'printedAt',
      'tags',
      'author.name',
      'notes.stars',
    ],
  });
  expectTypeOf<Item<typeof books>>().toEqualTypeOf<{
    id: string;
    title: string;
    format: 'paper' | 'audio';
    pages: number | null;
    price: string | null;
    code: string | null;
    extra: unknown;
    printedAt: string | null;
    tags: string[] | null;
  }>();
  const query = parseRequest('', books);
  expectTypeOf<PageItem<typeof query>['author']>().toEqualTypeOf<{ name?: unknown } | null | undefined>();
  const p = builderFor(books);
  p.and(
    p.where('author.name', 'contains', 'a'),
    p.some('notes', (note) => note.where('stars', 'gt', 3)),
  );
  // @ts-expect-error Stars are a number.
  p.where('notes.stars', 'eq', 'many');
});

test("Kysely's types have columns, and no relations", async () => {
  const db = {} as Kysely<{
    products: {
      id: Generated<number>;
      stock: number;
      price: ColumnType<string, number, number>;
      created_at: Date;
      details: { color: string } | null;
      brand_id: number;
    };
    brands: { id: number };
  }>;
  const products = await schemaFromTable(db, 'products', {
    naming: 'snake_case',
    fields: ['id', 'stock', 'price', 'createdAt', 'details', 'brand.name'],
    overrides: { id: 'integer' },
  });
  expectTypeOf<Item<typeof products>>().toEqualTypeOf<{
    id: number;
    stock: number | string | boolean;
    price: string;
    createdAt: string;
    details: unknown;
  }>();
  const p = builderFor(products);
  p.and(
    p.where('createdAt', 'gt', new Date()),
    p.where('brand.name', 'eq', 'a'),
    p.where('brandId', 'eq', 1),
  );
  // @ts-expect-error It was not chosen.
  p.where('brand.country', 'eq', 'NO');
  // @ts-expect-error The override made it an integer.
  p.where('id', 'eq', '1');
});

test('a choice types its computed fields and named filters', () => {
  const products = schemaFromEntity(repository, {
    fields: ['name', 'releasedOn', 'margin', 'stars', 'reviews.rating'],
    overrides: {
      name: { ignoreAccents: true },
      cost: { internal: true },
      margin: { type: 'decimal', computed: 'cost * 2' },
      stars: { type: 'float?', computed: 'avg(reviews.rating)' },
    },
    defaultFields: ['name'],
    fullText: { language: 'english' },
    filters: { cheap: 'cost:<20', old: { filter: 'id:<9', internal: true } },
  });
  expectTypeOf<Item<typeof products>>().toEqualTypeOf<{
    name: string;
    releasedOn: string | null;
    margin: string;
    stars: number | null;
  }>();
  const p = builderFor(products);
  p.and(p.where('margin', 'gt', '1.5'), p.where('releasedOn._month', 'eq', 1), p.where('is', 'eq', 'cheap'));
  // @ts-expect-error
  p.where('is', 'eq', 'dear');
  // @ts-expect-error
  schemaFromEntity(repository, { fields: ['id'], filters: { cheap: 1 } });
  const fewer = restrictSchema(products, { pick: ['margin', 'is:cheap'] });
  expectTypeOf<Item<typeof fewer>>().toEqualTypeOf<{ margin: string }>();
  // @ts-expect-error
  restrictSchema(products, { omit: ['is:dear'] });
});
