import { type Item, parseRequest, type Query } from '@wherekit/core';
import { paginate, schemaFromSequelize, toSequelize, toSequelizeOptions } from '@wherekit/sequelize';
import {
  type CreationOptional,
  type ForeignKey,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
  type ModelStatic,
  type NonAttribute,
} from 'sequelize';
import { expectTypeOf, test } from 'vitest';

class Brand extends Model<InferAttributes<Brand>, InferCreationAttributes<Brand>> {
  declare id: CreationOptional<number>;
  declare name: string;
  declare products?: NonAttribute<Product[]>;
}

class Product extends Model<InferAttributes<Product>, InferCreationAttributes<Product>> {
  declare id: CreationOptional<number>;
  declare name: CreationOptional<string>;
  declare status: CreationOptional<'active' | 'archived'>;
  declare inStock: boolean | null;
  declare brandId: ForeignKey<Brand['id']>;
  declare brand?: NonAttribute<Brand>;
}

declare const query: Query;
declare const Untyped: ModelStatic<Model>;

test("Sequelize's result types are kept", async () => {
  const where = { inStock: true, ...toSequelize(Product, query) };
  expectTypeOf(await Product.findAll({ where })).toEqualTypeOf<Product[]>();
  expectTypeOf(await Product.destroy({ where: toSequelize(Product, query) })).toEqualTypeOf<number>();
  expectTypeOf(await Product.findAll(toSequelizeOptions(Product, query))).toEqualTypeOf<Product[]>();
  expectTypeOf((await paginate(Product.scope('a'), query)).items).toEqualTypeOf<Product[]>();
  const raw = await paginate(Product, query, { options: { raw: true } });
  expectTypeOf(raw.items).toEqualTypeOf<InferAttributes<Product>[]>();
  // @ts-expect-error
  paginate(Product, query, { options: { where: { nme: 1 } } });
});

test('a schema has the types of its model', async () => {
  const schema = schemaFromSequelize(Product, { fields: ['id', 'name', 'status', 'inStock', 'brand.name'] });
  expectTypeOf<Item<typeof schema>['name']>().toEqualTypeOf<string>();
  expectTypeOf<Item<typeof schema>['status']>().toEqualTypeOf<'active' | 'archived'>();
  expectTypeOf<Item<typeof schema>['inStock']>().toEqualTypeOf<boolean | null>();
  const { items } = await paginate(Product, parseRequest('', schema), { plain: true });
  expectTypeOf(items[0]?.brand?.name).toEqualTypeOf<string | undefined>();
  schemaFromSequelize(Brand, { fields: ['products.name'] });
  schemaFromSequelize(Untyped, { fields: ['anything', 'at.all'] });
  // @ts-expect-error
  schemaFromSequelize(Product, { fields: ['nme'] });
  // @ts-expect-error
  schemaFromSequelize(Product, { fields: ['brnd.name'] });
});
