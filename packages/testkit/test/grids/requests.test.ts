import {
  defineSchema,
  parse,
  parseRequest,
  type RequestOptions,
  type Syntax,
  safeParseRequest,
  toResponse,
} from '@wherekit/core';
import { print, printBody } from '@wherekit/core/print';
import { lucene, muiGrid, muiGridColumns, rsql, tanstackTable } from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';

const things = defineSchema({
  name: 'things',
  defaultLimit: 20,
  maxLimit: 50,
  defaultFields: ['name'],
  fields: {
    id: 'integer',
    name: 'text?',
    email: { type: 'text', ignoreCase: true },
    state: { type: 'enum', values: ['new', 'used'], sortable: false },
    code: { type: 'text', operators: ['eq'] },
    madeOn: 'date',
    uid: 'uuid',
    tags: 'text[]',
    secret: { type: 'text', internal: true },
    unshown: { type: 'text', selectable: false },
  },
});

const [mui, table] = [muiGrid(), tanstackTable()];
const items = (...list: object[]) => ({ filterModel: { items: list } });

function faultOf(request: object | string, syntax: Syntax, options?: RequestOptions): string | undefined {
  const result = safeParseRequest(request, things, { syntax, ...options });
  return result.success ? undefined : result.error.issues.map(({ code, param }) => `${code} ${param}`).join();
}

describe('muiGrid', () => {
  test.each([
    [{ paginationModel: { page: 2, pageSize: 10 }, start: 20, end: 29 }, 20, 10],
    [{ paginationModel: { page: 0, pageSize: 10 }, start: 30, end: 44 }, 30, 15],
    [{ paginationModel: { page: 1, pageSize: 100 } }, 100, 50],
    [{ paginationModel: { page: 0, pageSize: -1 }, start: 0, end: -2 }, 0, 50],
    ['paginationModel[page]=3&paginationModel[pageSize]=5', 15, 5],
  ])('reads the page of %j', (request, offset, limit) => {
    expect(parseRequest(request, things, { syntax: mui })).toMatchObject({ offset, limit, count: true });
  });

  test.each([
    [items({ field: 'secret', operator: 'contains', value: 'a' }), 'unknown_field filterModel[items][0]'],
    [items({ field: 'secret', operator: '>', value: 1 }), 'unknown_field filterModel[items][0]'],
    [items({ field: 'secret', operator: 'contains' }), 'unknown_field filterModel[items][0]'],
    [{ sortModel: [{ field: 'secret', sort: null }] }, 'unknown_field sortModel[0]'],
    [items({ field: 'name', operator: 'between' }), 'unknown_operator filterModel[items][0]'],
    [items({ field: 'name', operator: '>', value: 1 }), 'operator_not_allowed filterModel[items][0]'],
    [
      items({ field: 'code', operator: 'contains', value: 'a' }),
      'operator_not_allowed filterModel[items][0]',
    ],
    [items({ field: 'id', operator: '=', value: '1,5' }), 'invalid_value filterModel[items][0]'],
    [items({ field: 'madeOn', operator: 'is', value: 'now' }), 'invalid_value filterModel[items][0]'],
    [items({ field: 'name', operator: 'contains', value: 'a', id: 7, fromInput: ':r1:' }), undefined],
    [{ filterModel: { logicOperator: 'xor' } }, 'invalid_value filterModel[logicOperator]'],
    ['filterModel={', 'invalid_value filterModel'],
    [{ start: 5, end: 2 }, 'invalid_value end'],
    [{ groupKeys: ['a'] }, 'unsupported groupKeys'],
    [{ aggregationModel: { id: 'sum' } }, 'unsupported aggregationModel'],
    [{ pivotModel: { rows: [{ field: 'id' }] } }, 'unsupported pivotModel'],
    [{ groupKeys: [], groupFields: [], aggregationModel: {}, pivotModel: { rows: [] } }, undefined],
  ])('answers %j with %s', (request, fault) => {
    expect(faultOf(request, mui)).toBe(fault);
  });

  test('refuses an unfinished item under requireFilter', () => {
    const request = items({ field: 'id', operator: '>', value: 1 }, { field: 'name', operator: 'contains' });
    expect(faultOf(request, mui, { requireFilter: true })).toBe('invalid_value filterModel[items][1]');
  });

  test('ignores accents in equality alone, unless it is told not to', () => {
    const rows = ['Café', 'cafe', '', 'tea'].map((email, id) => ({ id, email }));
    const list = [
      { field: 'email', operator: 'isEmpty' },
      { field: 'email', operator: 'equals', value: 'CAFE' },
    ];
    const idsWith = (syntax: Syntax) =>
      rows
        .filter(
          toPredicate(
            parseRequest({ filterModel: { items: list, logicOperator: 'or' } }, things, { syntax }),
          ),
        )
        .map(({ id }) => id);
    expect(idsWith(mui)).toEqual([0, 1, 2]);
    expect(idsWith(muiGrid({ ignoreAccents: false }))).toEqual([1, 2]);
  });

  test('prints an equality that ignores accents only where that can be said', () => {
    const request = items({ field: 'email', operator: 'equals', value: 'cafe' });
    const query = parseRequest(request, things, { syntax: mui });
    expect(printBody(query, mui)).toMatchObject(items({ field: 'email', value: expect.anything() }));
    for (const syntax of [lucene(), rsql()]) expect(() => print(query, syntax)).toThrow(/cannot|support/);
    expect(printBody(parse('id:>1', things), mui)).toEqual(items({ field: 'id', operator: '>', value: 1 }));
  });

  test('makes columns of only what the schema allows', () => {
    const both = { sortable: true, filterable: true };
    expect(muiGridColumns(things)).toEqual([
      { field: 'id', headerName: 'Id', type: 'number', ...both },
      { field: 'name', headerName: 'Name', type: 'string', ...both },
      { field: 'email', headerName: 'Email', type: 'string', ...both },
      {
        field: 'state',
        headerName: 'State',
        type: 'singleSelect',
        valueOptions: ['new', 'used'],
        ...both,
        sortable: false,
      },
      { field: 'code', headerName: 'Code', type: 'string', ...both, filterable: false },
      { field: 'madeOn', headerName: 'Made on', type: 'date', ...both },
      { field: 'uid', headerName: 'Uid', type: 'string', ...both, filterable: false },
    ]);
  });
});

describe('tanstackTable', () => {
  test.each([
    [{ columnFilters: [{ id: 'secret', value: 'a' }] }, 'unknown_field columnFilters[0]'],
    [{ columnFilters: [{ id: 'secret', value: [null, null] }] }, 'unknown_field columnFilters[0]'],
    [{ columnFilters: [{ id: 'id', value: 15 }] }, 'invalid_value columnFilters[0]'],
    [{ columnFilters: [{ id: 'id', value: ['ten', null] }] }, 'invalid_value columnFilters[0]'],
    [{ columnFilters: [{ id: 'state', value: ['new'] }] }, 'invalid_value columnFilters[0]'],
    [{ sorting: [{ id: 'state', desc: true }] }, 'operator_not_allowed sorting[0]'],
    [{ pagination: { pageIndex: -1 } }, 'invalid_value pagination[pageIndex]'],
    [{ grouping: ['name'] }, 'unsupported grouping'],
  ])('answers %j with %s', (request, fault) => {
    expect(faultOf(request, table)).toBe(fault);
  });

  test("throws a TypeError for the application's own mistake", () => {
    expect(() => tanstackTable({ filterFns: { id: 'fuzzy' as never } })).toThrow(TypeError);
    expect(() => tanstackTable({ version: 7 as never })).toThrow(TypeError);
  });
});

test('each grid gets the body that it reads', () => {
  const page = { items: [{ id: 1 }], limit: 10, offset: 0, hasNext: true, total: 21 };
  const bodyFor = (syntax: Syntax) => toResponse(parseRequest({}, things, { syntax }), page).body;
  expect(bodyFor(mui)).toEqual({ rows: [{ id: 1 }], rowCount: 21 });
  expect(bodyFor(table)).toEqual({ rows: [{ id: 1 }], rowCount: 21, pageCount: 3 });
});
