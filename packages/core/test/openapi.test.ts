import { Validator } from '@seriousme/openapi-schema-validator';
import { defineSchemas, parseRequest, toResponse } from '@wherekit/core';
import { restrictSchema } from '@wherekit/core/models';
import {
  definitionJsonSchema,
  type OpenApiParameter,
  openApiItem,
  openApiParameters,
  openApiResponse,
} from '@wherekit/core/openapi';
import { paginate } from '@wherekit/memory';
import { Ajv2020 } from 'ajv/dist/2020.js';
import qs from 'qs';
import { describe, expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { definitions, schemas } from '../../testkit/src/schemas.ts';
import { everySyntax, syntaxNamed } from '../../testkit/src/syntaxes.ts';

const { products } = schemas;
const ajv = new Ajv2020({ validateFormats: false, strictTypes: false });

/** As a generated client sends it. */
function queryStringOf({ name, example, style, explode }: OpenApiParameter) {
  if (style === 'form') return qs.stringify(example);
  const flatFormat = explode === false ? 'comma' : 'repeat';
  const arrayFormat = style === 'deepObject' ? 'indices' : flatFormat;
  return qs.stringify({ [name]: example }, { arrayFormat });
}

describe.each(everySyntax)('the parameters of $name', (syntax) => {
  const parameters = openApiParameters(products, { syntax });
  const response = openApiResponse(products, { syntax });

  test('are valid OpenAPI 3.1', async () => {
    const document = {
      openapi: '3.1.0',
      info: { title: 'Shop', version: '1' },
      paths: {
        '/products': {
          get: {
            parameters,
            responses: {
              200: { description: 'A page', content: { 'application/json': { schema: response } } },
            },
          },
        },
      },
    };
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
    expect(new Set(parameters.map((each) => `${each.in} ${each.name}`)).size).toBe(parameters.length);
  });

  test('have examples that fit their schemas and parse, and some that filter and sort', () => {
    const queries = parameters
      .filter(({ example }) => example !== undefined)
      .map((each) => {
        expect(ajv.validate(JSON.parse(JSON.stringify(each.schema)), each.example), each.name).toBe(true);
        const headers = each.in === 'header' ? { [each.name]: String(each.example) } : {};
        return parseRequest(each.in === 'query' ? queryStringOf(each) : '', products, { syntax, headers });
      });
    expect(queries.some(({ filter }) => filter.kind !== 'constant')).toBe(true);
    expect(queries.some(({ sort }) => sort[0]?.descending)).toBe(true);
  });

  test('give pages whose responses fit the document', () => {
    const fits = ajv.compile(response);
    const rows = nestCatalog(catalog).products ?? [];
    const paged = parameters.filter((each) => each.in === 'query' && each.example !== undefined).slice(-8);
    for (const request of ['', ...paged.map(queryStringOf)]) {
      const query = parseRequest(request, products, { syntax });
      for (const count of [true, false]) {
        const page = paginate(rows, query, { plain: true, include: true, count });
        expect(
          fits(JSON.parse(JSON.stringify(toResponse(query, page).body))),
          JSON.stringify(fits.errors),
        ).toBe(true);
      }
    }
    const query = parseRequest('', products, { syntax });
    const stored = { items: [{ price: 100 }], limit: 1, offset: 0, hasNext: false };
    expect(fits(JSON.parse(JSON.stringify(toResponse(query, stored).body)))).toBe(false);
  });

  test('name nothing that is hidden', () => {
    const narrow = restrictSchema(products, { omit: ['supplierEmail', 'stores'] });
    expect(JSON.stringify(parameters)).toMatch(/supplierEmail/);
    expect(JSON.stringify(openApiParameters(narrow, { syntax }))).not.toMatch(/supplier|stores|cost/i);
  });
});

test('a flat convention has a typed parameter for each allowed operator', () => {
  const parameters = openApiParameters(products, { syntax: syntaxNamed('django') });
  const names = parameters.map(({ name }) => name);
  expect(names.filter((name) => name.startsWith('locale'))).toEqual([
    'locale',
    'locale__exact',
    'locale__iexact',
    'locale__in',
  ]);
  expect(names).toContain('brand__name__icontains');
  expect(parameters.find(({ name }) => name === 'status__in')).toEqual({
    name: 'status__in',
    in: 'query',
    description: 'Rows where `status` is one of these.',
    schema: {
      type: 'array',
      items: { type: 'string', enum: ['active', 'pending', 'discontinued', 'archived'] },
    },
    explode: false,
    example: ['active'],
  });
});

describe('the JSON Schema of definitions', () => {
  const validate = ajv.compile(definitionJsonSchema());

  test('accepts what defineSchemas does', () => {
    expect(validate(definitions)).toBe(true);
    expect(validate({ $schema: 'schema.json', name: 'products', ...definitions.products })).toBe(true);
  });

  test.each([
    { fields: { id: 'int' } },
    { fields: { id: { type: 'text', nulable: true } } },
    { fields: { id: 'json[]' } },
    { fields: { id: 'text' }, maxLimit: 0 },
    { fields: { id: 'text' }, relations: { a: { kind: 'some' } } },
  ])('refuses %j, as defineSchemas does', (definition) => {
    expect(validate(definition)).toBe(false);
    expect(() => defineSchemas({ a: definition } as never)).toThrow(TypeError);
  });

  test('is the file that the package ships', async () => {
    await expect(`${JSON.stringify(definitionJsonSchema(), undefined, 2)}\n`).toMatchFileSnapshot(
      '../schema.json',
    );
  });
});

test('an item has the fields that users may see, and its relations', () => {
  const { notes } = defineSchemas({
    notes: {
      fields: {
        id: 'bigint',
        state: { type: 'enum?', values: ['new'] },
        tenant: { type: 'integer', internal: true },
        rank: { type: 'integer', selectable: false },
      },
      relations: {
        replies: { kind: 'many', schema: 'notes', from: 'id', to: 'id' },
        audit: { kind: 'one', schema: 'notes', from: 'id', to: 'id', internal: true },
      },
    },
  });
  expect(openApiItem(notes, { depth: 0 }).properties).toEqual({
    id: { type: 'string', pattern: '^-?\\d+$' },
    state: { type: ['string', 'null'], enum: ['new', null] },
    replies: { type: 'array', items: { type: 'object' } },
  });
});
