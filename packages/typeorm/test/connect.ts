import type { Dialect } from '@wherekit/core';
import { registerFunctions } from '@wherekit/sql/sqlite';
import {
  DataSource,
  type DataSourceOptions,
  EntitySchema,
  type EntitySchemaColumnOptions,
  type EntitySchemaOptions,
} from 'typeorm';
import type { Catalog, Product, Review, Shift } from '../../testkit/src/catalog.ts';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { mysqlSettings, pgSettings, usesSafeIntegers } from '../../testkit/src/sql/drivers.ts';
import { type ColumnType, STATUSES, type Table, tables } from '../../testkit/src/sql/tables.ts';

export interface ProductEntity extends Omit<Product, 'location' | 'createdAt' | 'publishedAt'> {
  createdAt: Date;
  publishedAt: Date | null;
  lat: number | null;
  lon: number | null;
  brand: BrandEntity | null;
  reviews: ReviewEntity[];
  stores: StoreEntity[];
}
type BrandEntity = Catalog['brands'][number] & { products: ProductEntity[] };
type ReviewEntity = Review & { product: ProductEntity };
type StoreEntity = Catalog['stores'][number] & { products: ProductEntity[] };
type ShiftEntity = Shift & { parent: ShiftEntity | null; children: ShiftEntity[] };

type ColumnOptions = Pick<EntitySchemaColumnOptions, 'type' | 'array' | 'enum'>;

/**
 * An initialised data source on the database. Destroy it before the database closes.
 * Entities are named after their tables: `dataSource.getRepository<ProductEntity>('products')`.
 */
export function connectTypeorm(
  database: SqlDatabase,
  moreEntities: EntitySchema[] = [],
): Promise<DataSource> {
  return new DataSource({
    ...connectionOf(database),
    entities: [...entitiesOf(database), ...moreEntities],
  }).initialize();
}

export function connectionOf(database: SqlDatabase): DataSourceOptions {
  const { dialect, url } = database;
  switch (dialect) {
    case 'postgres':
      // One connection, as PGlite has one session.
      return { type: 'postgres', url, poolSize: 1, installExtensions: false, extra: pgSettings(database) };
    case 'mysql':
      return { type: 'mysql', url, charset: 'utf8mb4', timezone: 'Z', extra: mysqlSettings(database) };
    case 'sqlite':
      return {
        type: 'better-sqlite3',
        database: url,
        prepareDatabase: (db) => registerFunctions(db.defaultSafeIntegers(usesSafeIntegers(database))),
      };
  }
}

function entitiesOf(database: SqlDatabase): EntitySchema[] {
  const entity = <Entity>(table: Table, relations: EntitySchemaOptions<Entity>['relations']): EntitySchema =>
    new EntitySchema<Entity>({
      name: table.name,
      tableName: table.name,
      columns: columnsOf(table, database),
      relations,
    });
  return [
    entity<ProductEntity>(tables.products, {
      brand: {
        type: 'many-to-one',
        target: 'brands',
        inverseSide: 'products',
        joinColumn: { name: 'brand_id' },
      },
      reviews: { type: 'one-to-many', target: 'reviews', inverseSide: 'product' },
      stores: {
        type: 'many-to-many',
        target: 'stores',
        inverseSide: 'products',
        joinTable: {
          name: 'product_stores',
          joinColumn: { name: 'product_id' },
          inverseJoinColumn: { name: 'store_id' },
        },
      },
    }),
    entity<BrandEntity>(tables.brands, {
      products: { type: 'one-to-many', target: 'products', inverseSide: 'brand' },
    }),
    entity<ReviewEntity>(tables.reviews, {
      product: {
        type: 'many-to-one',
        target: 'products',
        inverseSide: 'reviews',
        joinColumn: { name: 'product_id' },
      },
    }),
    entity<StoreEntity>(tables.stores, {
      products: { type: 'many-to-many', target: 'products', inverseSide: 'stores' },
    }),
    entity<ShiftEntity>(tables.shifts, {
      parent: {
        type: 'many-to-one',
        target: 'shifts',
        inverseSide: 'children',
        joinColumn: { name: 'parent_id' },
      },
      children: { type: 'one-to-many', target: 'shifts', inverseSide: 'parent' },
    }),
  ];
}

function columnsOf(
  table: Table,
  { dialect, options }: SqlDatabase,
): Record<string, EntitySchemaColumnOptions> {
  const types = columnTypes(dialect);
  if (options.nativeEnum && dialect !== 'sqlite') types.status = { type: 'enum', enum: [...STATUSES] };
  return Object.fromEntries(
    table.columns.map(({ property, name, type, nullable }) => [
      property,
      { ...types[type], name, nullable, primary: table.key.includes(property) },
    ]),
  );
}

function columnTypes(dialect: Dialect): Record<ColumnType, ColumnOptions> {
  const isPostgres = dialect === 'postgres';
  const json: ColumnOptions = { type: isPostgres ? 'jsonb' : 'json' };
  return {
    text: { type: String },
    longText: { type: 'text' },
    status: { type: String },
    integer: { type: Number },
    bigint: { type: 'bigint' },
    float: { type: 'double precision' },
    decimal: { type: 'decimal' },
    boolean: { type: Boolean },
    date: { type: 'date' },
    zonedDatetime: { type: isPostgres ? 'timestamptz' : 'datetime' },
    zonelessDatetime: { type: isPostgres ? 'timestamp' : 'datetime' },
    time: { type: 'time' },
    uuid: { type: isPostgres ? 'uuid' : String },
    json,
    textArray: isPostgres ? { type: 'text', array: true } : json,
    integerArray: isPostgres ? { type: 'integer', array: true } : json,
  };
}
