import {
  defineSchema,
  defineSchemas,
  pageLinks,
  parse,
  parseRequest,
  safeParse,
  safeParseRequest,
  toResponse,
} from '@wherekit/core';
import { allOf, finishPage, planPage } from '@wherekit/core/adapter';
import { and, builderFor } from '@wherekit/core/builder';
import { restrictSchema, schemaFromDescription } from '@wherekit/core/models';
import { openApiParameters, openApiResponse } from '@wherekit/core/openapi';
import { printRequest } from '@wherekit/core/print';
import { django, lucene } from '@wherekit/core/syntaxes';
import { applySearch, paginate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';
import { pairsOf } from '../src/facets.ts';
import { everySyntax, syntaxNamed } from '../src/syntaxes.ts';

const definitions = {
  items: {
    fields: {
      id: 'integer',
      color: { type: 'text?', aliases: ['colour'] },
      size: 'integer',
      tags: 'text[]',
      madeAt: 'datetime',
      makerId: { type: 'integer?', internal: true },
      specs: { type: 'json?', open: true, paths: { volts: 'integer' } },
      twice: { type: 'integer', computed: 'size * 2' },
    },
    relations: {
      maker: { kind: 'one', schema: 'makers', from: 'makerId', to: 'id' },
      notes: { kind: 'many', schema: 'notes', from: 'id', to: 'itemId' },
    },
    filters: { red: 'color:red' },
    facets: [
      'color',
      'size',
      'tags',
      'madeAt._day',
      'specs.volts',
      'twice',
      'maker',
      'maker.name',
      'maker.land',
      'notes.text',
    ],
  },
  makers: { fields: { id: 'integer', name: 'text', land: 'text?' } },
  notes: { fields: { id: 'integer', itemId: 'integer', text: 'text?' } },
};
const { items } = defineSchemas(definitions);
const withFacets = (facets) =>
  defineSchemas({ ...definitions, items: { ...definitions.items, facets } }).items;

const acme = { id: 1, name: 'Acme', land: 'NO' };
const bolt = { id: 2, name: 'Bolt', land: 'NO' };
const note = (text) => ({ text });
const rows = [
  {
    color: 'red',
    size: 10,
    tags: ['a', 'a', 'b'],
    maker: acme,
    notes: [note('x'), note('x')],
    specs: { volts: 1.5 },
  },
  {
    color: 'red',
    size: 9,
    tags: ['a', null],
    maker: bolt,
    notes: [note('x'), note(null)],
    specs: { volts: '5' },
  },
  { color: 'Red', size: 9, tags: [], maker: bolt, notes: [], specs: { volts: 5 } },
  { color: null, size: 10, tags: ['\u{1f642}', '\uff21'], maker: null, notes: [note('y')], specs: null },
].map((row, index) => ({ id: index + 1, madeAt: `2026-03-0${index + 1}T02:00:00.000Z`, ...row }));

function facet(name, q = '', { excludeOwnFilter, ...options } = {}) {
  const page = paginate(rows, parseRequest({ q, facets: name, limit: 1 }, items, options), {
    excludeOwnFilter,
  });
  return pairsOf(page, name)
    .map(([value, count]) => `${JSON.stringify(value)} ${count}`)
    .join(', ');
}

describe('what is counted', () => {
  test.each([
    ['color', '"red" 2, "Red" 1, null 1'],
    ['size', '9 2, 10 2'],
    ['tags', '"a" 2, "b" 1, "\uff21" 1, "\u{1f642}" 1'],
    ['specs.volts', 'null 2, 1.5 1, 5 1'],
    ['twice', '18 2, 20 2'],
    ['maker', '2 2, 1 1, null 1'],
    ['maker.land', '"NO" 3, null 1'],
    ['notes.text', '"x" 2, "y" 1, null 1'],
  ])('%s', (name, expected) => expect(facet(name)).toBe(expected));

  test('a date part is in the time zone', () => {
    expect(facet('madeAt._day', 'id:1', { timeZone: 'America/New_York' })).toBe('28 1');
  });

  test('the limit keeps the first values', () => {
    const cut = (facetValues) => facet('color', '', { limits: { facetValues } });
    expect([0, 2, Infinity].map(cut)).toEqual(['', '"red" 2, "Red" 1', facet('color')]);
  });

  test('related scopes hold, those of a combined query too', () => {
    const scopes = { makers: 'name:Acme', notes: 'text:y' };
    expect(facet('maker.name', '', { scopes })).toBe('null 3, "Acme" 1');
    const page = paginate(
      rows,
      and(parseRequest('facets=maker.name,notes.text', items), parse('', items, { scopes })),
    );
    expect(page.facets).toEqual({
      'maker.name': [
        { value: null, count: 3 },
        { value: 'Acme', count: 1 },
      ],
      'notes.text': [{ value: 'y', count: 1 }],
    });
  });
});

describe('excludeOwnFilter', () => {
  test.each([
    ['color', 'color:red size:9', 'size:9'],
    ['color', 'color:(red OR null) -colour:blue color:r*', ''],
    ['color', 'color:red OR size:10', 'color:red OR size:10'],
    ['color', 'is:red', 'color:red'],
    ['tags', 'tags:a -tags:b size:9', 'size:9'],
    ['madeAt._day', 'madeAt._day:2 madeAt:>=2026-03-02', 'madeAt:>=2026-03-02'],
    ['maker', 'maker:(2 OR null)', ''],
    ['maker.name', 'maker.name:(Acme OR null)', ''],
    ['maker.name', 'maker.name:Acme maker.land:NO', 'maker.land:NO'],
    ['maker.name', '-maker.name:Acme -maker.id:2', '-maker.id:2'],
    ['notes.text', 'notes.text:y', ''],
    ['notes.text', 'notes:(text:y OR id:5)', 'notes:(text:y OR id:5)'],
  ])('%s under %s counts the rows of "%s"', (name, q, kept) => {
    expect(facet(name, q, { excludeOwnFilter: true })).toBe(facet(name, kept));
  });

  test("leaves the page, the scopes and the application's own conditions alone", () => {
    const query = parseRequest('q=color:Red&facets=color,size', items, { scopes: { items: '-color:red' } });
    const page = paginate(rows, query, { excludeOwnFilter: true, count: true });
    expect([page.total, pairsOf(page, 'color'), pairsOf(page, 'size')]).toEqual([
      1,
      [
        ['Red', 1],
        [null, 1],
      ],
      [[9, 1]],
    ]);
    const narrowed = { ...query, where: allOf([query.where, parse('color:*', items).where]) };
    expect(pairsOf(paginate(rows, narrowed, { excludeOwnFilter: true }), 'color')).toEqual([['Red', 1]]);
  });
});

describe('the schema', () => {
  test.each([
    ['colr', /items\.facets: Unknown field "colr"/],
    ['makerId', /is internal/],
    ['specs', /any type but json/],
    ['specs.other', /declared path/],
    ['tags._count', /must be a field/],
  ])('refuses the facet %s', (name, message) => expect(() => withFacets([name])).toThrow(message));

  test('loses the facets that a restriction hides', () => {
    const restricted = restrictSchema(items, {
      omit: ['color', 'maker.id', 'maker.land', 'notes', 'madeAt'],
    });
    expect(restricted.definition.facets).toEqual(['size', 'tags', 'specs.volts', 'twice', 'maker.name']);
  });

  test("takes them from a model's choice", () => {
    const fields = new Map([
      ['id', { type: 'integer' }],
      ['color', { type: 'text' }],
    ]);
    const model = { table: 'items', key: ['id'], fields, relations: new Map() };
    const schema = schemaFromDescription(model, { fields: ['id', 'color'], facets: ['color'] });
    expect(parseRequest('facets=color', schema).facets).toEqual(['color']);
    expect(() => schemaFromDescription(model, { fields: ['id'], facets: ['color'] })).toThrow(/facets/);
  });
});

describe('the request', () => {
  const issuesOf = (request, schema = items, options = {}) =>
    safeParseRequest(request, schema, options).error?.issues;

  test('names each facet once, as the schema spells it', () => {
    expect(parseRequest('facets=colour,MAKER.name&facets=color', items).facets).toEqual([
      'color',
      'maker.name',
    ]);
  });

  test('gets one answer for a field that is no facet, is internal or is unknown', () => {
    for (const name of ['id', 'makerId', 'nothing', 'tags._count']) {
      const message = expect.stringContaining(`"${name}" is not a facet.`);
      expect(issuesOf({ facets: name })).toMatchObject([
        { code: 'operator_not_allowed', param: 'facets', message },
      ]);
    }
    expect(issuesOf('facets=colr')).toMatchObject([{ suggestion: 'color' }]);
    expect(issuesOf('facets=maker.name', items, { limits: { relations: 0 } })).toMatchObject([
      { code: 'limit_exceeded' },
    ]);
  });

  test('adds nothing to a query or a page unless it asks', () => {
    const query = parseRequest('facets=', items);
    expect(Object.keys(query)).toEqual(Object.keys(parseRequest('', withFacets(undefined))));
    expect(paginate(rows, query)).not.toHaveProperty('facets');
  });

  test('has no such key where the schema lists no facets, and a field of that name comes first', () => {
    expect(issuesOf('facets=color&facet=x', withFacets(undefined))).toEqual([
      { code: 'unknown_field', param: 'facets', message: 'Unknown parameter "facets".' },
      { code: 'unknown_field', param: 'facet', message: 'Unknown parameter "facet".' },
    ]);
    const gems = defineSchema({
      name: 'gems',
      fields: { id: 'integer', facets: 'integer' },
      facets: ['facets'],
    });
    const query = parseRequest('facets=57', gems, { syntax: django() });
    expect([query.facets, query.where.values]).toEqual([undefined, [57]]);
    const syntax = django({ keys: { facets: 'counts' } });
    expect(parseRequest('counts=facets', gems, { syntax }).facets).toEqual(['facets']);
  });

  test('is not taken by parse, is ignored by applySearch, and is refused by an adapter with no facets', () => {
    expect(safeParse('facets=color', items, { syntax: django() }).error?.issues[0].code).toBe('unsupported');
    const query = parseRequest('facets=color', items);
    expect(applySearch(rows, query)).toEqual(rows);
    const fetched = { rows: [], total: undefined, sortValuesOf: () => [], itemsOf: () => [] };
    expect(() => finishPage(planPage(query), fetched)).toThrow(/facet is not supported/);
  });

  test('can be built in code', () => {
    const p = builderFor(items);
    const query = p.query(p.where('size', 'eq', 9), { facets: ['color'], limits: { facetValues: 1 } });
    expect(pairsOf(paginate(rows, query), 'color')).toEqual([['Red', 1]]);
    expect(() => p.query(p.and(), { facets: ['id'] })).toThrow('is not a facet');
  });
});

describe.each(everySyntax)('$name', (syntax) => {
  test('reads, prints, links, returns and describes facets', () => {
    const read = parseRequest('facets=color,tags', items, { syntax });
    expect(parseRequest(printRequest(read, syntax), items, { syntax }).facets).toEqual(['color', 'tags']);
    const page = paginate(rows, { ...read, limit: 1 });
    expect(pageLinks(read, page).next).toContain('facets=color,tags');

    const { body } = toResponse(read, page);
    const described = openApiResponse(items, { syntax });
    expect(
      openApiParameters(items, { syntax }).find(({ name }) => name === 'facets')?.schema.items.enum,
    ).toEqual(definitions.items.facets);
    if (Array.isArray(body)) return expect(['postgrest', 'jsonServer', 'reactAdmin']).toContain(syntax.name);
    const name = syntax.name === 'odata' ? '@wherekit.facets' : 'facets';
    expect((body.meta ?? body)[name]).toEqual(page.facets);
    const { properties, required } = described.properties.meta ?? described;
    expect(properties[name].properties.color.items.properties.value).toEqual({ type: ['string', 'null'] });
    expect(required).not.toContain(name);
  });
});

test('a schema with no facets is described with none', () => {
  for (const syntax of [lucene(), syntaxNamed('strapi')]) {
    const described = [openApiParameters, openApiResponse].map((each) =>
      each(withFacets(undefined), { syntax }),
    );
    expect(JSON.stringify(described)).not.toContain('facets');
  }
});
