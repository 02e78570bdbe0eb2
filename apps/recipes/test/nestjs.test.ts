import {
  Controller,
  Delete,
  Get,
  type INestApplication,
  Post,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ApiQuery, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { parse, type Query } from '@wherekit/core';
import { unsupported } from '@wherekit/core/adapter';
import { nestjsPaginate, postgrest, strapi } from '@wherekit/core/syntaxes';
import { ApiSearch, QueryErrorInterceptor, Search } from '@wherekit/nestjs';
import { paginate } from '@wherekit/typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openSqlDatabase } from '../../../packages/testkit/src/sql/database.ts';
import { connectTypeorm } from '../../../packages/typeorm/test/connect.ts';
import { productsModule } from '../src/nestjs.ts';
import { catalog, schemas } from './serving.ts';
import { manualPage, recipeBlock } from './shown.ts';

const { products } = schemas;
const syntax = nestjsPaginate();
let database: Awaited<ReturnType<typeof openSqlDatabase>>;
let source: Awaited<ReturnType<typeof connectTypeorm>>;

beforeAll(async () => {
  database = await openSqlDatabase('sqlite');
  await database.load(catalog);
  source = await connectTypeorm(database);
});

afterAll(async () => {
  await source.destroy();
  await database.close();
});

async function found(query: Query) {
  const { items, total } = await paginate(source.getRepository('products').createQueryBuilder('p'), query);
  return { ids: items.map(({ id }) => id), total };
}

interface SignedIn {
  headers: Record<string, string>;
  brandId: number;
}

const signIn = {
  canActivate(context: { switchToHttp(): { getRequest(): SignedIn } }) {
    const request = context.switchToHttp().getRequest();
    request.brandId = Number(request.headers['x-brand']);
    return true;
  },
};

async function ofTenant({ brandId }: SignedIn) {
  return { syntax, scopes: { products: `brandId:${brandId}` } };
}

@Controller()
class OtherRoutes {
  @Get('mine')
  @UseGuards(signIn)
  mine(@Search(products, ofTenant) query: Query) {
    return found(query);
  }

  @Get('no-options')
  noOptions(@Search(products, () => undefined as never) query: Query) {
    return found(query);
  }

  @Post('search')
  search(@Search(products, { syntax: strapi(), ignoreParams: ['lang'] }) query: Query) {
    return found(query);
  }

  @Post('by-url')
  byUrl(@Search(products, { from: 'query' }) query: Query) {
    return found(query);
  }

  @Delete('by-body')
  @ApiSearch(products, { from: 'body' })
  byBody(@Search(products, { from: 'body', requireFilter: true }) query: Query) {
    return found(query);
  }

  @Get('rest')
  @ApiQuery({ name: 'before', required: false })
  @ApiSearch(products, { syntax: postgrest(), depth: 0 })
  @ApiQuery({ name: 'after', required: false })
  rest(@Search(products, { syntax: postgrest() }) query: Query) {
    return found(query);
  }

  @Get('late')
  async late(@Search(products) query: Query) {
    await found(query);
    throw unsupported('This search', 'the test');
  }

  @Get('broken')
  broken(@Search(products) _query: Query) {
    throw new Error('A secret');
  }

  @Get('own')
  @UseInterceptors(QueryErrorInterceptor)
  own() {
    return parse('prise:1', products);
  }
}

describe.each([
  ['Express', () => new ExpressAdapter()],
  ['Fastify', () => new FastifyAdapter()],
])('NestJS on %s', (_name, adapter) => {
  let app: INestApplication;

  async function send(path: string, init?: RequestInit) {
    const response = await fetch(new URL(path, await app.getUrl()), init);
    return { status: response.status, body: await response.json() };
  }
  const json = (body: object, method = 'POST') => ({
    method,
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  });

  beforeAll(async () => {
    const root = { module: class Root {}, imports: [productsModule(source)], controllers: [OtherRoutes] };
    app = await NestFactory.create(root, adapter(), {
      logger: false,
      forceCloseConnections: true,
      abortOnError: false,
    });
    await app.listen(0, '127.0.0.1');
  });

  afterAll(() => app.close());

  test('answers a page, whose link leads to the next', async () => {
    const { body } = await send(
      '/products?filter.category=electronics&filter.price=$gte:500&sortBy=price:DESC&limit=3',
    );
    expect(body).toMatchObject({
      data: [{ id: 4 }, { id: 32 }, { id: 5 }],
      meta: { itemsPerPage: 3, totalItems: 4, currentPage: 1, totalPages: 2, sortBy: [['price', 'DESC']] },
    });
    expect((await send(body.links.next)).body).toMatchObject({ data: [{ id: 2 }], meta: { currentPage: 2 } });
  });

  test('answers a bad filter with 400 and the issues', async () => {
    const message = 'Unknown field "prise". Did you mean "price"?';
    expect(await send('/products?filter.prise=$gt:10')).toEqual({
      status: 400,
      body: {
        statusCode: 400,
        error: 'Bad Request',
        message,
        issues: [{ code: 'unknown_field', message, param: 'filter.prise', suggestion: 'price' }],
      },
    });
  });

  test('answers a QueryError from the handler with 400, and leaves other errors alone', async () => {
    expect(await send('/late')).toMatchObject({ status: 400, body: { issues: [{ code: 'unsupported' }] } });
    expect(await send('/own')).toMatchObject({ status: 400, body: { issues: [{ code: 'unknown_field' }] } });
    expect(await send('/broken')).toEqual({
      status: 500,
      body: { statusCode: 500, message: 'Internal server error' },
    });
  });

  test('holds each request to the scope that its guard leads to', async () => {
    const answers = [1, 2].map(async (brandId) => {
      const { body } = await send('/mine?filter=id=$gt:0 OR brandId=3', {
        headers: { 'x-brand': String(brandId) },
      });
      const own = catalog.products.filter((product) => product.brandId === brandId);
      expect(body.ids).toEqual(own.map(({ id }) => id));
    });
    await Promise.all(answers);
    expect((await send('/no-options')).status).toBe(500);
  });

  test('reads the body of a POST, or else its URL', async () => {
    const search = { filters: { id: { $in: [2, 3] } } };
    expect((await send('/search?lang=de', json(search))).body.ids).toEqual([2, 3]);
    expect((await send('/search?filters[id]=4', { method: 'POST' })).body.ids).toEqual([4]);
    expect((await send('/by-url?q=id:5', json({ price: 1 }))).body.ids).toEqual([5]);
    expect((await send('/by-body', json({ q: 'id:6' }, 'DELETE'))).body.ids).toEqual([6]);
  });

  test('refuses a search that would go unread', async () => {
    const search = { filters: { id: 2 } };
    const refusal = { status: 400, body: { issues: [{ code: 'invalid_value' }] } };
    expect(await send('/search?filters[id]=4', json(search))).toMatchObject(refusal);
    expect(await send('/search', { method: 'POST', body: JSON.stringify(search) })).toMatchObject(refusal);
    expect((await send('/by-body?q=id:1', { method: 'DELETE' })).body.issues[0].code).toBe('empty_filter');
  });

  test('gives a syntax the headers', async () => {
    const { body } = await send('/rest?id=lt.3', { headers: { prefer: 'count=exact' } });
    expect(body).toEqual({ ids: [1, 2], total: 2 });
  });

  test('has the parameters in its Swagger document', () => {
    const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    const parametersOf = (path: string) => (paths[path]?.get?.parameters ?? []) as { name: string }[];
    const parameters = parametersOf('/products');
    expect(parameters.map(({ name }) => name)).toEqual([
      ...['id', 'name', 'category', 'price', 'weight'].map((name) => `filter.${name}`),
      ...['filter', 'searchBy', 'sortBy', 'search', 'limit', 'offset', 'page', 'cursor', 'select', 'count'],
    ]);
    for (const parameter of parameters) expect(parameter).toMatchObject({ in: 'query', required: false });
    expect(parameters).toContainEqual(
      expect.objectContaining({ name: 'limit', schema: { type: 'integer', minimum: 0, default: 20 } }),
    );
    expect(parameters[3]).toMatchObject({ description: expect.stringContaining('$btw:') });
    expect(parametersOf('/rest').map(({ name }) => name)).toEqual(
      expect.arrayContaining(['before', 'price', 'after']),
    );
    expect(paths['/by-body']?.delete?.requestBody).toMatchObject({
      content: { 'application/json': { schema: { type: 'object' } } },
    });
  });
});

test("the application's own mistakes are TypeErrors, when it starts", () => {
  expect(() => Search({} as never)).toThrow(TypeError);
  expect(() => ApiSearch({} as never)).toThrow(TypeError);
  expect(() => ApiSearch(products, ofTenant as never)).toThrow(TypeError);
  expect(() => Search(products)(OtherRoutes, undefined, 0)).toThrow(TypeError);
});

test('the recipe is what the docs show', () => {
  expect(manualPage('guides/nestjs.md')).toContain(recipeBlock('nestjs'));
});
