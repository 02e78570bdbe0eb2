import { Controller, type DynamicModule, Get, Inject } from '@nestjs/common';
import { defineSchema, type Query, toResponse } from '@wherekit/core';
import { nestjsPaginate } from '@wherekit/core/syntaxes';
import { ApiSearch, Search } from '@wherekit/nestjs';
import { paginate } from '@wherekit/typeorm';
import { DataSource } from 'typeorm';

const products = defineSchema({
  name: 'products',
  naming: 'snake_case',
  fields: { id: 'integer', name: 'text', category: 'text', price: 'decimal', weight: 'float?' },
  defaultFields: ['name'],
  defaultLimit: 20,
  maxLimit: 100,
});
const options = { syntax: nestjsPaginate() };

@Controller('products')
class ProductsController {
  constructor(@Inject(DataSource) private readonly dataSource: DataSource) {}

  @Get()
  @ApiSearch(products, options)
  async list(@Search(products, options) query: Query) {
    const builder = this.dataSource.getRepository('products').createQueryBuilder('p');
    return toResponse(query, await paginate(builder, query, { plain: true })).body;
  }
}

export function productsModule(dataSource: DataSource): DynamicModule {
  return {
    module: class ProductsModule {},
    controllers: [ProductsController],
    providers: [{ provide: DataSource, useValue: dataSource }],
  };
}
