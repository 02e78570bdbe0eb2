import { parse, parseRequest, type Schema } from '@wherekit/core';
import { postgrest } from '@wherekit/core/syntaxes';
import * as forKnex from '@wherekit/knex';
import { applySearch, paginate, schemaFromObjection, whereSearch } from '@wherekit/objection';
import type { Knex } from 'knex';
import { knexSnakeCaseMappers, Model, NotFoundError, type StaticHookArguments } from 'objection';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { typesOf } from '../../testkit/test/from-models.ts';
import { Book, Note, openShop, Shelf, type Shop } from './shop.ts';

const CHOICE = {
  fields: [
    ...['id', 'title', 'pageCount', 'format', 'details', 'double'],
    ...['notes.id', 'notes.starCount', 'goodNotes.starCount', 'shelves.label', 'frontShelves.label'],
  ],
  facets: ['format', 'shelves.label'],
  overrides: {
    details: { paths: { lang: 'text' } },
    double: { type: 'integer', computed: 'pageCount * 2' },
  },
} as const;

const ids = (models: readonly { id: number }[] = []) => models.map(({ id }) => id);
const sortedIds = (models: readonly { id: number }[]) => ids(models).sort();

/** The books, with another model behind one relation. */
function withRelated(name: 'notes' | 'shelves', modelClass: unknown): typeof Book {
  const mappings = Book.relationMappings();
  return class extends Book {
    static override relationMappings = () => ({ ...mappings, [name]: { ...mappings[name], modelClass } });
  };
}

describe.each(availableDialects())('Objection on %s', (dialect) => {
  let shop: Shop;
  let knex: Knex;
  let books: Schema;

  const search = (text: string) => parse(text, books);
  const request = (text: string) => parseRequest(text, books);
  const related = (name: string) => books.relations.get(name)?.schema as Schema;
  const found = async (text: string) => sortedIds(await Book.query(knex).whereSearch(search(text)));

  async function undone(run: (transaction: Knex.Transaction) => Promise<void>) {
    const transaction = await knex.transaction();
    await run(transaction).finally(() => transaction.rollback());
  }

  beforeAll(async () => {
    shop = await openShop(dialect);
    knex = shop.knex;
    books = await schemaFromObjection(Book.bindKnex(knex), CHOICE as never);
  });
  afterAll(() => shop.close());

  describe('a filter only narrows', () => {
    test('whether an orWhere comes before it, after it, or from a hook', async () => {
      const long = search('pageCount:>250');
      const books = () => Book.query(knex).where('id', 3);
      const widen = (builder: ReturnType<typeof books>) => void builder.orWhere('id', 1);
      const builders = [
        books().modify(widen).whereSearch(long),
        books().whereSearch(long).modify(widen),
        books().whereSearch(long).onBuild(widen),
        books().whereSearch(long).context({ onBuild: widen }),
        books()
          .whereSearch(long)
          .runBefore((_, builder) => widen(builder)),
        books()
          .whereSearch(long)
          .onBuildKnex((builder) => void builder.orWhere('id', 1)),
        books().whereSearch(long).clone().orWhereRaw('1 = 0 or id = 1'),
      ];
      for (const builder of builders) expect(ids(await builder)).toEqual([3]);
    });

    test('and lifts no tenant, modifier or other search', async () => {
      expect(await found('id:1 OR id:6')).toEqual([1]);
      const either = search('id:1 OR id:4 OR id:6');
      expect(ids(await Book.query(knex).context({ tenant: 2 }).whereSearch(either))).toEqual([6]);
      expect(ids(await Book.query(knex).modify('long').whereSearch(either))).toEqual([4]);
      expect(ids(await Book.query(knex).whereSearch(either).whereSearch(search('id:<3')))).toEqual([1]);
    });

    test('in a where callback, under an alias, and in a graph', async () => {
      const inner = Book.query(knex)
        .alias('b')
        .where((each) => each.whereSearch(search('notes.starCount:5')));
      expect(sortedIds(await inner)).toEqual([1, 4]);
      const good = parse('starCount:>3', related('notes'));
      for (const method of ['withGraphFetched', 'withGraphJoined'] as const) {
        const withNotes = Book.query(knex).where('books.id', 1)[method]('notes');
        const [book] = await withNotes.modifyGraph('notes', (notes) => void whereSearch(notes, good));
        expect(sortedIds(book?.notes ?? [])).toEqual([1, 3]);
      }
    });

    test('in a patch and a delete, and in the query that their hooks get', () =>
      undone(async (transaction) => {
        const seen: number[] = [];
        class Watched extends Book {
          static override async beforeDelete({ asFindQuery }: StaticHookArguments<Book>) {
            seen.push(...ids(await asFindQuery()));
          }
        }
        const some = (model: typeof Book) => model.query(transaction).where('id', 1).orWhere('id', 2);
        expect(await some(Book).patch({ title: 'X' }).whereSearch(search('notes.starCount:5'))).toBe(1);
        expect(ids(await transaction('books').where('title', 'X'))).toEqual([1]);
        expect(await some(Watched).whereSearch(search('id:>1')).delete()).toBe(1);
        expect(seen).toEqual([2]);
        expect(sortedIds(await transaction('books'))).toEqual([1, 3, 4, 5, 6]);
      }));

    test('in a write through a relation', () =>
      undone(async (transaction) => {
        // On MySQL, Objection 3 cannot write through a relation to a model whose `query()` has a condition.
        class AnyShelf extends Model {
          static override tableName = 'shelves';
        }
        const of = (name: string) => withRelated('shelves', AnyShelf).relatedQuery(name, transaction).for(1);
        const sale = parse('label:sale', related('shelves'));
        expect(await whereSearch(of('shelves').patch({ deleted_at: 5 }), sale)).toBe(1);
        await whereSearch(of('shelves').unrelate(), sale);
        const pairs = await transaction('book_shelves')
          .where('book_id', 1)
          .orderBy('shelf_id')
          .pluck('shelf_id');
        expect(pairs).toEqual([1, 2]);
        await whereSearch(of('notes').unrelate(), parse('starCount:2', related('notes')));
        expect(ids(await transaction('notes').whereNull('book_id'))).toEqual([2]);
      }));

    test('or else is refused', async () => {
      const all = request('limit=1');
      await expect(applySearch(Book.query(knex), all).delete()).rejects.toThrow('Use whereSearch');
      await expect(applySearch(Book.relatedQuery('notes', knex).for(1).unrelate(), all)).rejects.toThrow(
        'Use whereSearch',
      );
      await expect(Book.query(knex).whereSearch(all).upsertGraph({ id: 1 })).rejects.toThrow('cannot narrow');
      await expect(paginate(Book.query(knex).first(), all)).rejects.toThrow('Leave out first()');
      await expect(paginate(Book.query(knex).delete(), all)).rejects.toThrow('not a write');
      expect(() => whereSearch(knex('books') as never, all)).toThrow('Pass an Objection builder');
    });
  });

  describe("a related model's own conditions hold", () => {
    test('in filters, sorts and facets', async () => {
      expect(await found('notes.starCount:5')).toEqual([1, 4]);
      expect(await found('goodNotes.starCount:<5')).toEqual([1]);
      expect(await found('goodNotes.starCount:5')).toEqual([1, 4]);
      expect(await found('shelves.label:old')).toEqual([]);
      expect(await found('frontShelves.label:sale')).toEqual([3]);
      expect(await found('NOT shelves:*')).toEqual([2, 4, 5]);
      const page = await paginate(Book.query(knex), request('sort=-notes._count,id&facets=shelves.label'));
      expect(ids(page.items)).toEqual([1, 2, 4, 3, 5]);
      expect(page.facets).toEqual({
        'shelves.label': [
          { value: 'sale', count: 2 },
          { value: 'new', count: 1 },
        ],
      });
    });

    test('with the context of the builder', async () => {
      await undone(async (transaction) => {
        await transaction('notes').where('id', 6).update({ book_id: 6 });
        const builder = Book.query(transaction).context({ tenant: 2 });
        const { items } = await paginate(builder, request('q=notes.starCount:5&include=notes'), {
          include: true,
        });
        expect(items.map(({ id, notes }) => [id, ids(notes)])).toEqual([[6, [6]]]);
      });
    });

    test.each([false, true])('in includes, with plain: %s', async (plain) => {
      const query = request('fields=id&include=goodNotes,shelves,frontShelves&limit=3&sort=id');
      const { items } = await paginate(Book.query(knex), query, { plain, include: true });
      const labels = (shelves: Shelf[] = []) => shelves.map(({ label }) => label);
      expect(
        items.map((each) => [ids(each.goodNotes), labels(each.shelves), labels(each.frontShelves)]),
      ).toEqual([
        [[1, 3], ['new', 'sale'], ['new']],
        [[], [], []],
        [[], ['sale'], ['sale']],
      ]);
      expect(items[0]?.goodNotes?.[0] instanceof Note).toBe(!plain);
      expect(items[0]?.shelves?.[0] instanceof Shelf).toBe(!plain);
      expect({ ...items[0]?.goodNotes?.[0] }).toEqual({
        id: 1,
        starCount: 5,
        ...(!plain && { loaded: true }),
      });
    });
  });

  test("a limit for each parent counts only the rows that the related model's hooks allow", async () => {
    class Reviewed extends Note {
      static override query(...args: Parameters<typeof Model.query>) {
        // biome-ignore lint/complexity/noThisInStatic: a bound model is a subclass
        return super.query(...args).runBefore(async (_, running) => void running.whereNot('id', 1)) as never;
      }
    }
    const text = 'select=id,notes(id)&notes.order=starCount.desc&notes.limit=1&order=id&limit=2';
    const query = parseRequest(text, books, { syntax: postgrest() });
    const { items } = await paginate(withRelated('notes', Reviewed).query(knex), query, { include: true });
    expect(items.map(({ notes }) => ids(notes))).toEqual([[3], [5]]);
  });

  describe('a page', () => {
    test('has models with the chosen fields, under their own names', async () => {
      const query = request('q=details.lang:fr');
      const book = { id: 2, title: 'B', pageCount: 200, format: 'audio', details: { lang: 'fr' } };
      const { items } = await paginate(Book.query(knex), query);
      expect(items[0]).toBeInstanceOf(Book);
      expect({ ...items[0] }).toMatchObject(book);
      expect(items[0]).not.toHaveProperty('secret');
      const few = async (fields: string, builder = Book.query(knex)) => {
        const chosen = request(`q=id:2&fields=${fields}`);
        const [paged, [applied]] = [await paginate(builder, chosen), await builder.applySearch(chosen)];
        expect(Object.keys(applied ?? {}).sort()).toEqual(Object.keys(paged.items[0] ?? {}).sort());
        return { ...paged.items[0] };
      };
      expect(await few('pageCount,double')).toEqual({ pageCount: 200, double: 400 });
      expect(await few('double')).toEqual({ double: 400 });
      expect(await few('pageCount', Book.query(knex).select('secret'))).toEqual({ pageCount: 200 });
      expect(await few('pageCount', Book.query(knex).select('id').groupBy('id', 'page_count'))).toEqual({
        pageCount: 200,
      });
    });

    test('runs each hook once, on the rows of the page', async () => {
      const calls: unknown[] = [];
      class Hooked extends Book {
        static override beforeFind() {
          calls.push('before');
        }
        static override afterFind({ result }: StaticHookArguments<Book, Book[]>) {
          calls.push(ids(result));
        }
      }
      const builder = Hooked.query(knex).runBefore(
        async (_, running) => void running.whereNot('id', await Promise.resolve(1)),
      );
      const page = await paginate(builder, request('sort=id&limit=2&facets=format'), { count: true });
      expect(calls).toEqual(['before', [2, 3]]);
      expect(page).toMatchObject({ total: 4, facets: { format: [{ count: 3 }, { count: 1 }] } });
      const next = await paginate(builder, request(`sort=id&limit=2&cursor=${page.nextCursor}`));
      expect(ids(next.items)).toEqual([4, 5]);
    });

    test('is empty if beforeFind cancels it, and is refused if that gives rows', async () => {
      class Cancelled extends Book {
        static override beforeFind({ cancelQuery, context }: StaticHookArguments) {
          cancelQuery(context.rows);
        }
      }
      const page = await paginate(Cancelled.query(knex), request('facets=format'), {
        count: true,
        plain: true,
      });
      expect(page).toMatchObject({ items: [], total: 0, hasNext: false, facets: { format: [] } });
      const cached = Cancelled.query(knex).context({ rows: [{ id: 6 }] });
      await expect(paginate(cached, request(''))).rejects.toThrow('A hook answered');
    });

    test('keeps throwIfNotFound, which plain items do not set off', async () => {
      const builder = Book.query(knex).throwIfNotFound();
      await expect(paginate(builder, request('q=id:9'))).rejects.toBeInstanceOf(NotFoundError);
      expect(ids((await paginate(builder, request('q=id:1'), { plain: true })).items as never)).toEqual([1]);
    });

    test.each(['withGraphFetched', 'withGraphJoined'] as const)('%s has whole parents', async (method) => {
      const builder = () => Book.query(knex)[method]('[notes, shelves]');
      const shown = (items: Book[]) =>
        items.map(({ title, notes = [] }) => `${title}${sortedIds(notes).join('')}`);
      for (const [text, expected] of [
        ['sort=title&limit=2', ['A123', 'B45']],
        ['sort=-notes._count,title&limit=2&page=2', ['D7', 'C']],
        ['sort=-title&limit=2&fields=title,double&q=id:<3', ['B45', 'A123']],
      ] as const) {
        const page = await paginate(builder(), request(text), { count: true });
        expect(shown(page.items), text).toEqual(expected);
        expect(page.total).toBe(text.includes('q=') ? 2 : 5);
        expect(page.items[0]).not.toHaveProperty('secret');
        expect(shown(await builder().applySearch(request(text))), text).toEqual(expected);
      }
      const { items } = await paginate(
        builder(),
        request('sort=id&limit=2&fields=double,title&include=goodNotes'),
        { include: true },
      );
      expect(items).toMatchObject([
        { double: 200, goodNotes: [{ id: 1 }, { id: 3 }] },
        { double: 400, goodNotes: [] },
      ]);
    });

    test('of $relatedQuery and relatedQuery().for() has only related rows', async () => {
      const book = (await Book.query(knex).findById(1)) as Book;
      const notes = parseRequest('q=starCount:>2 OR id:7&sort=-starCount', related('notes'));
      expect(ids((await paginate(book.$relatedQuery('notes', knex), notes)).items)).toEqual([1, 3]);
      expect(ids(await applySearch(Book.relatedQuery('notes', knex).for([1, 2]), notes))).toEqual([1, 3, 5]);
      const shelves = parseRequest('sort=-label', related('shelves'));
      const page = await paginate(Book.relatedQuery('shelves', knex).for([1, 3]), shelves, { count: true });
      expect([page.items.map(({ label }) => label), page.total]).toEqual([['sale', 'new'], 2]);
    });

    test('on a joined graph keeps your order for the related rows', async () => {
      const builder = () => Book.query(knex).withGraphJoined('notes').orderBy('notes.star_count');
      const query = request('sort=id&limit=2');
      for (const items of [(await paginate(builder(), query)).items, await builder().applySearch(query)])
        expect(items.map(({ notes }) => ids(notes))).toEqual([
          [2, 3, 1],
          [4, 5],
        ]);
    });

    test('from applySearch is counted whole by resultSize', async () => {
      const builder = Book.query(knex).applySearch(request('q=id:>1&sort=-pageCount&limit=2&page=2'));
      expect([ids(await builder), await builder.resultSize()]).toEqual([[3, 2], 4]);
    });
  });

  describe('schemaFromObjection', () => {
    const fields = ['id', 'pageCount', 'inPrint', 'format', 'details'] as const;

    test('reads the table, and from jsonSchema what the table cannot say', async () => {
      const schema = await schemaFromObjection(Book.bindKnex(knex), { fields });
      const inPrint = dialect === 'postgres' ? 'integer' : 'boolean';
      expect(typesOf(schema)).toEqual({
        id: 'integer',
        pageCount: 'integer',
        inPrint,
        format: 'enum',
        details: 'json?',
      });
    });

    test('reads only jsonSchema of a model with no connection', async () => {
      const schema = await schemaFromObjection(Book, { fields });
      expect(typesOf(schema)).toEqual({
        id: 'integer',
        pageCount: 'integer?',
        inPrint: 'boolean?',
        format: 'enum?',
        details: 'json?',
      });
      expect(ids(await Book.query(knex).whereSearch(parse('pageCount:200 format:audio', schema)))).toEqual([
        2,
      ]);
      await expect(schemaFromObjection(Note, { fields: ['id'] })).rejects.toThrow('Note has no jsonSchema');
    });

    test('follows knexSnakeCaseMappers', async () => {
      class Placing extends Model {
        static override tableName = 'bookShelves';
        static override idColumn = ['bookId', 'shelfId'];
      }
      class Camel extends Model {
        static override tableName = 'books';
        static override relationMappings = {
          placings: {
            relation: Model.HasManyRelation,
            modelClass: Placing,
            join: { from: 'books.id', to: 'bookShelves.bookId' },
          },
        };
      }
      // PGlite has one session.
      await knex.destroy();
      const mapped = connectKnex(shop.database, knexSnakeCaseMappers());
      try {
        const schema = await schemaFromObjection(Camel.bindKnex(mapped), {
          fields: ['id', 'pageCount', 'placings.shelfId'],
        });
        const query = parseRequest('q=placings.shelfId:3&sort=-pageCount&limit=1&include=placings', schema);
        const expected = [{ id: 3, pageCount: 300, placings: [{ shelfId: 3 }] }];
        for (const plain of [false, true]) {
          const { items } = await paginate(Camel.query(mapped), query, { plain, include: true });
          expect(JSON.parse(JSON.stringify(items))).toEqual(expected);
        }
        const joined = Camel.query(mapped).withGraphJoined('placings');
        expect((await paginate(joined, parseRequest('sort=id&limit=1', schema))).items).toMatchObject([
          { pageCount: 100, placings: [{ bookId: 1 }, { bookId: 1 }, { bookId: 1 }] },
        ]);
      } finally {
        await mapped.destroy();
        knex.initialize();
      }
    });
  });

  test("the Knex adapter's calls point to this one", async () => {
    const builder = Book.query(knex) as never;
    expect(() => forKnex.whereSearch(builder, search('id:1'))).toThrow('wherekit/objection');
    expect(() => forKnex.applySearch(builder, request('limit=1'))).toThrow('wherekit/objection');
    await expect(forKnex.paginate(builder, request(''))).rejects.toThrow('wherekit/objection');
  });
});
