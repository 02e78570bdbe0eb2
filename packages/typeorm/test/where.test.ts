import { defineSchemas, parse } from '@wherekit/core';
import { whereSearch } from '@wherekit/typeorm';
import { type DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { idsOf, idsWhere, isBookOrPhone, isWide, search, wide } from '../../testkit/src/sql/narrowing.ts';
import { connectTypeorm, type ProductEntity } from './connect.ts';

const Author = new EntitySchema<{ id: number; notes: unknown[] }>({
  name: 'Author',
  tableName: 'authors',
  columns: { id: { type: Number, primary: true } },
  relations: { notes: { type: 'one-to-many', target: 'Note', inverseSide: 'author' } },
});

// Its foreign key has no property, and its other columns have names of their own.
const Note = new EntitySchema<{ id: number; body: string; deletedAt: Date; author: unknown }>({
  name: 'Note',
  tableName: 'notes',
  columns: {
    id: { type: Number, primary: true },
    body: { type: String, name: 'note_text' },
    deletedAt: { type: 'date', name: 'deleted_at', nullable: true, deleteDate: true },
  },
  relations: { author: { type: 'many-to-one', target: 'Author', joinColumn: { name: 'author_id' } } },
});

const { authors } = defineSchemas({
  authors: {
    fields: { id: 'integer' },
    relations: { notes: { kind: 'many', schema: 'notes', from: 'id', to: 'authorId' } },
  },
  notes: { naming: 'snake_case', fields: { id: 'integer', authorId: 'integer', body: 'text' } },
});

describe.each(availableDialects())('TypeORM on %s', (dialect) => {
  let database: SqlDatabase;
  let source: DataSource;
  const products = () =>
    source.getRepository<ProductEntity>('products').createQueryBuilder('p').select('p.id');

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
    source = await connectTypeorm(database, [Author, Note]);
  });

  afterAll(async () => {
    await source.destroy();
    await database.close();
  });

  test('narrows after an orWhere, and after a raw OR', async () => {
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    const either = products().where({ category: 'books' }).orWhere({ category: 'phones' });
    const raw = products().where("p.category = 'books' OR p.category = 'phones'");
    const listed = products().where([{ category: 'books' }, { category: 'phones' }]);
    for (const builder of [either, raw, listed])
      expect(idsOf(await whereSearch(builder, wide).getMany())).toEqual(expected);
  });

  test('keeps a tenant condition set before and after', async () => {
    const builder = whereSearch(products().where('p.locale = :locale', { locale: 'en' }), wide).andWhere({
      group: 3,
    });
    expect(idsOf(await builder.getMany())).toEqual(
      idsWhere((p) => p.locale === 'en' && p.group === 3 && isWide(p)),
    );
  });

  test('applies twice, and in a subquery, without one parameter replacing another', async () => {
    const second = search('category:books OR category:phones OR brand.name:nobody');
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    expect(idsOf(await whereSearch(whereSearch(products(), wide), second).getMany())).toEqual(expected);
    const inner = whereSearch(
      source.getRepository('products').createQueryBuilder('q').select('q.id'),
      second,
    );
    const outer = whereSearch(products(), wide).andWhere(
      `p.id IN (${inner.getQuery()})`,
      inner.getParameters(),
    );
    expect(idsOf(await outer.getMany())).toEqual(expected);
  });

  test('narrows an update and a delete', async () => {
    onTestFinished(() => database.load(catalog));
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    const either = [{ category: 'books' }, { category: 'phones' }];
    await whereSearch(
      source.createQueryBuilder().update('products').set({ cost: -1 }).where(either),
      wide,
    ).execute();
    expect(idsOf(await products().where({ cost: -1 }).getMany())).toEqual(expected);
    await whereSearch(products().delete().where(either), wide).execute();
    expect(idsOf(await products().getMany())).toEqual(idsWhere(({ id }) => !expected.includes(id)));
  });

  test('finds its table beside a join with the same column names', async () => {
    const query = search('id:<20 AND name:*a* AND reviews.id:>0');
    const expected = idsOf(await whereSearch(products().where('p.brandId IS NOT NULL'), query).getMany());
    expect(expected.length).toBeGreaterThan(3);
    expect(idsOf(await whereSearch(products().innerJoinAndSelect('p.brand', 'b'), query).getMany())).toEqual(
      expected,
    );
    const fromBrands = source
      .getRepository('brands')
      .createQueryBuilder('b')
      .innerJoin('b.products', 'p')
      .select('p.id', 'id');
    expect(idsOf(await whereSearch(fromBrands, query).getRawMany())).toEqual(expected);
  });

  test('does not count soft-deleted related rows', async () => {
    await database.query('CREATE TABLE authors (id integer)');
    await database.query(
      'CREATE TABLE notes (id integer, author_id integer, note_text text, deleted_at date)',
    );
    await database.query('INSERT INTO authors VALUES (1), (2), (3)');
    await database.query(
      "INSERT INTO notes VALUES (1, 1, 'a', NULL), (2, 1, 'b', '2026-01-01'), (3, 2, 'a', '2026-01-01')",
    );
    const found = async (text: string) =>
      idsOf(
        await whereSearch(
          source.getRepository(Author).createQueryBuilder('a'),
          parse(text, authors),
        ).getMany(),
      );
    expect(await found('notes.body:a')).toEqual([1]);
    expect(await found('NOT _exists_:notes')).toEqual([2, 3]);
    expect(await found('notes._count:1')).toEqual([1]);
  });
});
