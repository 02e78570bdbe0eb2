import type { Catalog } from '../catalog.ts';

export type ColumnType =
  | 'text'
  | 'longText'
  | 'status'
  | 'integer'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'zonedDatetime'
  | 'zonelessDatetime'
  | 'time'
  | 'uuid'
  | 'json'
  | 'textArray'
  | 'integerArray';

export interface Column {
  readonly property: string;
  readonly name: string;
  readonly type: ColumnType;
  readonly nullable: boolean;
}

export interface Table {
  readonly name: string;
  /** The properties of the primary key. */
  readonly key: readonly string[];
  readonly columns: readonly Column[];
  readonly rowsOf: (catalog: Catalog) => readonly object[];
}

export const STATUSES = ['active', 'pending', 'discontinued', 'archived'] as const;

function columns(types: Record<string, ColumnType | `${ColumnType}?`>): Column[] {
  return Object.entries(types).map(([property, type]) => ({
    property,
    name: property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    type: type.replace('?', '') as ColumnType,
    nullable: type.endsWith('?'),
  }));
}

/** The catalog's tables. They have no foreign keys, so that a test can load any rows in any order. */
export const tables = {
  products: {
    name: 'products',
    key: ['id'],
    columns: columns({
      id: 'integer',
      sku: 'text',
      name: 'text',
      description: 'longText?',
      category: 'text',
      status: 'status',
      price: 'decimal',
      weight: 'float?',
      stock: 'integer',
      group: 'integer',
      flags: 'integer?',
      inStock: 'boolean',
      featured: 'boolean?',
      releasedOn: 'date?',
      createdAt: 'zonedDatetime',
      publishedAt: 'zonelessDatetime?',
      locale: 'text',
      supplierEmail: 'text?',
      serial: 'bigint?',
      uid: 'uuid',
      tags: 'textArray',
      metadata: 'json?',
      lat: 'float?',
      lon: 'float?',
      brandId: 'integer?',
      cost: 'integer',
    }),
    rowsOf: ({ products }) => products.map((product) => ({ ...product, ...product.location })),
  },
  brands: {
    name: 'brands',
    key: ['id'],
    columns: columns({ id: 'integer', name: 'text', country: 'text?' }),
    rowsOf: ({ brands }) => brands,
  },
  reviews: {
    name: 'reviews',
    key: ['id'],
    columns: columns({
      id: 'integer',
      productId: 'integer',
      rating: 'integer',
      author: 'text',
      hidden: 'boolean',
      body: 'longText?',
    }),
    rowsOf: ({ reviews }) => reviews,
  },
  stores: {
    name: 'stores',
    key: ['id'],
    columns: columns({ id: 'integer', name: 'text', city: 'text' }),
    rowsOf: ({ stores }) => stores,
  },
  productStores: {
    name: 'product_stores',
    key: ['productId', 'storeId'],
    columns: columns({ productId: 'integer', storeId: 'integer' }),
    rowsOf: ({ productStores }) => productStores,
  },
  shifts: {
    name: 'shifts',
    key: ['id'],
    columns: columns({
      id: 'integer',
      parentId: 'integer?',
      label: 'text',
      startsAt: 'time?',
      ref: 'text?',
      scores: 'integerArray?',
    }),
    rowsOf: ({ shifts }) => shifts,
  },
} satisfies Record<keyof Catalog, Table>;
