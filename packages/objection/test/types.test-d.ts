import { type Page, parseRequest } from '@wherekit/core';
import { applySearch, paginate, schemaFromObjection, searchMixin, whereSearch } from '@wherekit/objection';
import { Model } from 'objection';
import { expectTypeOf, test } from 'vitest';

class Author extends Model {
  declare id: number;
  declare name: string;
}

class Book extends searchMixin(Model) {
  static override tableName = 'books';
  declare id: number;
  declare format: 'paper' | 'audio';
  declare subtitle: string | null;
  declare secret: string;
  declare author?: Author;
  describe(): string {
    return this.format;
  }
}

const books = await schemaFromObjection(Book, { fields: ['id', 'format', 'subtitle', 'author.name'] });
const query = parseRequest('', books);

test('a builder keeps its result type', async () => {
  expectTypeOf(await whereSearch(Book.query(), query)).toEqualTypeOf<Book[]>();
  expectTypeOf(await applySearch(Book.query(), query).first()).toEqualTypeOf<Book | undefined>();
  expectTypeOf(await paginate(Book.query(), query)).toEqualTypeOf<Page<Book>>();
  expectTypeOf(await paginate(new Book().$relatedQuery('author'), query)).toEqualTypeOf<Page<Author>>();
});

test("the mixin's methods follow any other call", async () => {
  expectTypeOf(await Book.query().where('id', 1).whereSearch(query).applySearch(query)).toEqualTypeOf<
    Book[]
  >();
  expectTypeOf(await Book.query().delete().whereSearch(query)).toEqualTypeOf<number>();
  expectTypeOf(await Book.query().patch({ format: 'audio' }).whereSearch(query)).toEqualTypeOf<number>();
  const withAuthor = await Book.query().withGraphFetched('author').whereSearch(query);
  expectTypeOf(withAuthor).toExtend<Book[]>();
});

test('a schema has the types of the chosen properties', async () => {
  const [item] = (await paginate(Book.query(), query, { plain: true })).items;
  expectTypeOf(item?.format).toEqualTypeOf<'paper' | 'audio' | undefined>();
  expectTypeOf(item?.subtitle).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(item?.author?.name).toEqualTypeOf<string | undefined>();
  // @ts-expect-error It was not chosen.
  item?.secret;
  // @ts-expect-error It is misspelt.
  await schemaFromObjection(Book, { fields: ['formt'] });
  // @ts-expect-error It is a method.
  await schemaFromObjection(Book, { fields: ['describe'] });
  await schemaFromObjection(class extends Model {}, { fields: ['anything'] });
});
