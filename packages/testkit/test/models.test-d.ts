import { defineSchemas } from '@wherekit/core';
import { restrictSchema } from '@wherekit/core/models';
import { schemaFromTable } from '@wherekit/kysely';
import { schemaFromModel } from '@wherekit/mongoose';
import { schemaFromPrisma } from '@wherekit/prisma';
import { schemaFromEntity } from '@wherekit/typeorm';
import type { Kysely } from 'kysely';
import { model, Schema } from 'mongoose';
import type { Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';
import type { Database } from '../../kysely/test/connect.ts';
import type { PrismaClient } from '../../prisma/test/connect.ts';
import type { ProductEntity } from '../../typeorm/test/connect.ts';

declare const prisma: PrismaClient;
declare const repository: Repository<ProductEntity>;
declare const db: Kysely<Database>;

test('a name that the model lacks does not compile', () => {
  const overrides = { good: { property: 'reviews', scope: 'rating:5' }, tags: 'text[]' } as const;
  schemaFromEntity(repository, { fields: ['name', 'brand.name', 'good.author'], overrides });
  schemaFromEntity(repository, { fields: ['uid'], overrides: { uid: 'uuid', cost: { internal: true } } });
  // @ts-expect-error
  schemaFromEntity(repository, { fields: ['nme'] });

  schemaFromPrisma(prisma, 'Product', { fields: ['name', 'brand.name', 'good'], overrides });
  schemaFromPrisma('model Any {}', 'Any', { fields: ['any'] });
  // @ts-expect-error
  schemaFromPrisma(prisma, 'Product', { fields: ['nme'] });
  // @ts-expect-error
  schemaFromPrisma(prisma, 'Prodct', { fields: [] });

  const Book = model('Book', new Schema({ title: String, size: { pages: Number } }));
  schemaFromModel(Book, { fields: ['id', 'title', 'size.pages'] });
  schemaFromModel(Book.schema, { fields: ['title'] });
  // @ts-expect-error
  schemaFromModel(Book, { fields: ['titel'] });

  schemaFromTable(db, 'products', { fields: ['name'] });
  // @ts-expect-error
  schemaFromTable(db, 'prodcts', { fields: [] });
});

test('a restricted schema is typed by what is left', () => {
  const { products } = defineSchemas({
    products: {
      fields: { id: 'integer', cost: 'integer', brandId: 'integer' },
      relations: { brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' } },
    },
    brands: { fields: { id: 'integer', name: 'text', country: 'text' } },
  });
  const omitted = restrictSchema(products, { omit: ['cost', 'brand.country'] });
  expectTypeOf<keyof typeof omitted.definition.fields>().toEqualTypeOf<'id' | 'brandId'>();
  expectTypeOf<keyof typeof omitted.group.brands.fields>().toEqualTypeOf<'id' | 'name'>();
  const picked = restrictSchema(products, { pick: ['id', 'brand.name'] });
  expectTypeOf<keyof typeof picked.definition.fields>().toEqualTypeOf<'id'>();
  expectTypeOf<keyof typeof picked.definition.relations>().toEqualTypeOf<'brand'>();
  const without = <Name extends 'cost' | 'brand.name'>(omit: Name[]) => restrictSchema(products, { omit });
  expectTypeOf<keyof ReturnType<typeof without<'cost'>>['definition']['fields']>().toEqualTypeOf<
    'id' | 'brandId'
  >();
  // @ts-expect-error
  restrictSchema(products, { omit: ['brand.contry'] });
  restrictSchema(schemaFromEntity(repository, { fields: ['name'] }), { omit: ['name'] });
});
