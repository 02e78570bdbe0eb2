import type { Dialect } from '@wherekit/core';
import { createEmptyDatabase } from '@wherekit/empty-databases';
import { searchMixin } from '@wherekit/objection';
import type { Knex } from 'knex';
import { Model, type ModelClass, QueryBuilder, snakeCaseMappers } from 'objection';
import { connectKnex } from '../../knex/test/connect.ts';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';

// A small application, with tenants and soft deletion as applications write them.

/** Every statement sees only the context's tenant, and no deleted row. */
class TenantBuilder<M extends Model> extends QueryBuilder<M> {
  constructor(model: ModelClass<M>) {
    super(model);
    this.onBuild((builder) => {
      if (builder.isPartial()) return;
      const { tenant = 1 } = builder.context();
      builder.where(`${builder.tableRefFor(model as never)}.tenant_id`, tenant);
    });
  }
}

class Base extends Model {
  static override columnNameMappers = snakeCaseMappers();
  declare id: number;
}

class Tenanted extends Base {
  static override QueryBuilder = TenantBuilder as typeof QueryBuilder;
}

export class Shelf extends Base {
  static override tableName = 'shelves';
  declare label: string;
  static override query(...args: Parameters<typeof Model.query>) {
    // biome-ignore lint/complexity/noThisInStatic: a bound model is a subclass
    return super.query(...args).whereNull('shelves.deleted_at') as never;
  }
}

export class Note extends Tenanted {
  static override tableName = 'notes';
  declare starCount: number;
  declare loaded?: boolean;
  override $afterFind() {
    this.loaded = true;
  }
}

export class Book extends searchMixin(Tenanted) {
  static override tableName = 'books';
  // Objection 4 would not parse JSON in a text column on PostgreSQL.
  static override jsonColumnFormat = 'mixed' as const;
  static override jsonSchema = {
    type: 'object',
    properties: {
      id: { type: 'integer' },
      title: { type: 'string' },
      pageCount: { type: 'integer' },
      inPrint: { type: 'boolean' },
      format: { type: 'string', enum: ['paper', 'audio'] },
      details: { type: ['object', 'null'] },
    },
  };
  static override modifiers = {
    long: (builder: QueryBuilder<Book>) => builder.where('page_count', '>', 250),
  };
  static override relationMappings = () => {
    const notes = {
      relation: Model.HasManyRelation,
      modelClass: Note,
      join: { from: 'books.id', to: 'notes.book_id' },
    };
    const through = { from: 'book_shelves.book_id', to: 'book_shelves.shelf_id' };
    const shelves = { relation: Model.ManyToManyRelation, modelClass: Shelf };
    return {
      notes,
      goodNotes: {
        ...notes,
        filter: (builder: QueryBuilder<Note>) =>
          builder.select('id').where('star_count', 4).orWhere('star_count', 5),
      },
      shelves: { ...shelves, join: { from: 'books.id', through, to: 'shelves.id' } },
      frontShelves: {
        ...shelves,
        join: { from: 'books.id', through: { ...through, modify: { is_front: 1 } }, to: 'shelves.id' },
      },
    };
  };
  declare title: string;
  declare pageCount: number;
  declare inPrint: boolean;
  declare format: 'paper' | 'audio';
  declare details: { lang?: string } | null;
  declare notes?: Note[];
  declare goodNotes?: Note[];
  declare shelves?: Shelf[];
  declare frontShelves?: Shelf[];
}

const ROWS = {
  books: [1, 2, 3, 4, 5, 6].map((id) => ({
    id,
    tenant_id: id === 6 ? 2 : 1,
    title: 'ABCDEF'[id - 1],
    page_count: id * 100,
    in_print: id % 2,
    format: id < 3 ? 'audio' : 'paper',
    details: JSON.stringify({ lang: id === 2 ? 'fr' : 'en' }),
    secret: 'hush',
  })),
  notes: [
    [1, 1, 5, 1],
    [2, 1, 2, 1],
    [3, 1, 4, 1],
    [4, 2, 1, 1],
    [5, 2, 3, 1],
    [6, 3, 5, 2],
    [7, 4, 5, 1],
  ].map(([id, book_id, star_count, tenant_id]) => ({ id, book_id, star_count, tenant_id })),
  shelves: [
    { id: 1, label: 'new', deleted_at: null },
    { id: 2, label: 'old', deleted_at: 1 },
    { id: 3, label: 'sale', deleted_at: null },
  ],
  book_shelves: [
    [1, 1, 1],
    [1, 2, 1],
    [1, 3, 0],
    [2, 2, 1],
    [3, 3, 1],
  ].map(([book_id, shelf_id, is_front]) => ({ book_id, shelf_id, is_front })),
};

const TABLES = {
  books:
    'id INTEGER PRIMARY KEY, tenant_id INTEGER NOT NULL, title VARCHAR(9) NOT NULL, page_count INTEGER NOT NULL, in_print INTEGER NOT NULL, format VARCHAR(9) NOT NULL, details TEXT, secret TEXT',
  notes: 'id INTEGER PRIMARY KEY, tenant_id INTEGER NOT NULL, book_id INTEGER, star_count INTEGER NOT NULL',
  shelves: 'id INTEGER PRIMARY KEY, label VARCHAR(9) NOT NULL, deleted_at INTEGER',
  book_shelves: 'book_id INTEGER NOT NULL, shelf_id INTEGER NOT NULL, is_front INTEGER NOT NULL',
};

export interface Shop {
  readonly knex: Knex;
  readonly database: SqlDatabase;
  close(): Promise<void>;
}

export async function openShop(dialect: Dialect): Promise<Shop> {
  const database = { ...(await createEmptyDatabase(dialect)), dialect, options: {} } as SqlDatabase;
  const knex = connectKnex(database);
  for (const [table, columns] of Object.entries(TABLES)) {
    await knex.raw(`CREATE TABLE ${table} (${columns})`);
    await knex(table).insert(ROWS[table as keyof typeof ROWS]);
  }
  return { knex, database, close: () => knex.destroy().then(() => database.close()) };
}
