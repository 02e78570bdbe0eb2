import {
  defineSchema,
  parseRequest,
  type RequestOptions,
  safeParseRequest,
  toResponse,
} from '@wherekit/core';
import { printBody } from '@wherekit/core/print';
import { agGrid, agGridColumns } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';

const schema = defineSchema({
  name: 'items',
  facets: ['color'],
  fields: {
    id: 'integer',
    color: 'text?',
    size: { type: 'enum', values: ['S', 'M'], operators: ['eq', 'in'] },
    price: { type: 'decimal', nullable: true, sortable: false, operators: ['eq', 'gt', 'lt'] },
    sold: 'boolean?',
    day: 'date?',
    extra: { type: 'json', paths: { rank: 'integer' } },
    note: { type: 'text', operators: [] },
    rank: { type: 'integer', selectable: false },
    cost: { type: 'float', internal: true },
  },
});
const rows = [
  { id: 1, color: 'Red', size: 'S', price: '1', sold: true, day: '2026-03-14' },
  { id: 2, color: 'red', size: 'M', price: '2', sold: false, day: '2026-03-15' },
  { id: 3, color: '', size: 'M', price: '3', sold: null, day: '2026-03-16' },
  { id: 4, color: null, size: 'S', price: null, sold: true, day: null },
  { id: 5, color: 'null', size: 'S', price: '5', sold: false, day: '2025-12-31' },
];
const syntax = agGrid();
const now = new Date('2026-03-15T12:00:00Z');

function answer(request: string | object, options: RequestOptions = {}) {
  const query = parseRequest(request, schema, { syntax, now, ...options });
  return toResponse(query, paginate(rows, query)).body as { rowData: typeof rows; rowCount?: number };
}
const idsOf = (...given: Parameters<typeof answer>) => answer(...given).rowData.map(({ id }) => id);
const set = (...values: unknown[]) => ({ filterType: 'set', values });
const join = (type: string, ...conditions: object[]) => ({ filterType: 'join', type, conditions });
const above = (filter: number) => ({ filterType: 'number', type: 'greaterThan', filter });

describe('filter models', () => {
  test.each<[object | null, number[]]>([
    [null, [1, 2, 3, 4, 5]],
    [{ color: set('Red') }, [1, 2]],
    [{ color: set(null) }, [3, 4]],
    [{ color: set('null') }, [5]],
    [{ color: set() }, []],
    [{ id: { filterType: 'number', type: 'equals', filter: 1.5 } }, []],
    [{ id: { filterType: 'number', type: 'notEqual', filter: 1e12 } }, [1, 2, 3, 4, 5]],
    [{ sold: set('false', null), id: set('2', '3', '4') }, [2, 3]],
    [{ size: { filterType: 'text', type: 'equals', filter: 'XL' } }, []],
    [{ id: { filterType: 'multi', filterModels: [above(1), null, set('1', '2')] } }, [2]],
    [{ id: { filterType: 'multi', filterModels: null } }, [1, 2, 3, 4, 5]],
    [{ id: { filterType: 'number', operator: 'AND', condition1: above(1), condition2: above(3) } }, [4, 5]],
    [{ id: { filterType: 'number', type: 'inRange', filter: 1 } }, []],
    [
      {
        filterType: 'dateString',
        colId: 'day',
        type: 'inRange',
        filter: '2026-03-14',
        filterTo: '2026-03-16',
      },
      [2],
    ],
    [{ ...set('red', null), colId: 'color', type: 'isNoneOf' }, [5]],
    [
      join(
        'OR',
        { ...above(4), colId: 'id' },
        join(
          'AND',
          { filterType: 'boolean', colId: 'sold', type: 'true' },
          { filterType: 'text', colId: 'color', type: 'notBlank' },
        ),
      ),
      [1, 5],
    ],
  ])('%j, as a body and in a query string', (filterModel, ids) => {
    expect(idsOf({ filterModel })).toEqual(ids);
    expect(idsOf(`filterModel=${encodeURIComponent(JSON.stringify(filterModel))}`)).toEqual(ids);
  });

  test('presets follow the time zone and the first day of the week', () => {
    const preset = (type: string) => ({ filterModel: { day: { filterType: 'date', type } } });
    expect(idsOf(preset('thisWeek'))).toEqual([1, 2]);
    expect(idsOf(preset('thisWeek'), { syntax: agGrid({ firstDayOfWeek: 0 }) })).toEqual([2, 3]);
    expect(idsOf(preset('today'), { timeZone: 'Pacific/Auckland' })).toEqual([3]);
    const endOfMarch = { now: new Date('2026-03-31T20:00:00Z') };
    expect(idsOf(preset('lastQuarter'), endOfMarch)).toEqual([5]);
    expect(idsOf(preset('lastQuarter'), { ...endOfMarch, timeZone: 'Asia/Tokyo' })).toEqual([1, 2, 3]);
    expect(() => agGrid({ firstDayOfWeek: 7 as never })).toThrow(TypeError);
  });

  test('are printed for each column where that is enough', () => {
    const printed = (q: string) => printBody(parseRequest({ q }, schema), syntax);
    expect(printed('id:>1 size:(S OR M)')).toEqual({ filterModel: { id: above(1), size: set('S', 'M') } });
    expect(printed('id:>1 OR sold:true')).toMatchObject({ filterModel: { filterType: 'join', type: 'OR' } });
  });
});

describe('blocks', () => {
  const flat = { rowGroupCols: [], valueCols: [], pivotCols: [], pivotMode: false, groupKeys: [] };

  test("the server-side row model's request is answered, in either form", () => {
    const request = { endRow: 3, startRow: 1, ...flat, sortModel: [{ colId: 'id', sort: 'desc' }] };
    const inUrl = Object.entries(request).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
    for (const each of [request, inUrl.join('&')])
      expect(answer(each)).toMatchObject({ rowData: [rows[3], rows[2]], rowCount: 5 });
  });

  test('without a count, only the last block says how many rows there are', () => {
    const countAt = (startRow: number) => answer({ startRow, endRow: startRow + 3, count: false }).rowCount;
    expect([0, 3, 6].map(countAt)).toEqual([undefined, 5, undefined]);
  });

  test("a facet's values, sent back as a set filter, find every row", () => {
    const { facets } = answer({ endRow: 0, facets: ['color'] }) as never as {
      facets: { color: { value: unknown }[] };
    };
    expect(idsOf({ filterModel: { color: set(...facets.color.map(({ value }) => value)) } })).toHaveLength(5);
  });
});

describe('refusals', () => {
  const on = (name: string, model: unknown) => ({ filterModel: { [name]: model } });

  test.each<[string | object, string, string]>([
    [{ rowGroupCols: [{ id: 'color' }] }, 'unsupported', 'rowGroupCols'],
    [{ groupKeys: ['red'] }, 'unsupported', 'groupKeys'],
    [{ valueCols: [{ id: 'price', aggFunc: 'sum' }] }, 'unsupported', 'valueCols'],
    [{ pivotCols: [{ id: 'color' }] }, 'unsupported', 'pivotCols'],
    [{ pivotMode: true }, 'unsupported', 'pivotMode'],
    [{ sortModel: [{ colId: 'id', sort: 'asc', type: 'absolute' }] }, 'unsupported', 'sortModel[0][type]'],
    [{ sortModel: [{ colId: 'cost', sort: 'asc' }] }, 'unknown_field', 'sortModel[0]'],
    [{ startRow: 5, endRow: 4 }, 'invalid_value', 'endRow'],
    ['filterModel={', 'invalid_value', 'filterModel'],
    [on('id', { filterType: 'number', type: 'isEven' }), 'unsupported', 'filterModel[id][type]'],
    [on('id', { filterType: 'slider' }), 'unsupported', 'filterModel[id][filterType]'],
    [on('id', { ...above(1), inclusive: true }), 'unknown_field', 'filterModel[id][inclusive]'],
    [on('id', { operator: 'XOR', conditions: [above(1)] }), 'invalid_value', 'filterModel[id][operator]'],
    [on('color', above(1)), 'operator_not_allowed', 'filterModel[color]'],
    [on('day', { type: 'equals', dateFrom: 'soon' }), 'invalid_value', 'filterModel[day][dateFrom]'],
    ...[above(1), set(), null, { type: 'contains' }, { operator: 'OR', conditions: [] }].map(
      (model): [object, string, string] => [on('cost', model), 'unknown_field', 'filterModel[cost]'],
    ),
  ])('%j is %s', (request, code, param) => {
    expect(safeParseRequest(request, schema, { syntax })).toMatchObject({
      error: { issues: [{ code, param }] },
    });
  });

  test('an unfinished condition cannot widen a write', () => {
    const request = on('day', { filterType: 'date', type: 'equals' });
    expect(safeParseRequest(request, schema, { syntax, requireFilter: true }).success).toBe(false);
  });
});

describe('agGridColumns', () => {
  const columns = agGridColumns(schema);

  test('lists what an item shows, with what the schema allows', () => {
    expect(columns.map(({ field, filter }) => [field, filter])).toEqual([
      ['id', 'agNumberColumnFilter'],
      ['color', 'agTextColumnFilter'],
      ['size', 'agTextColumnFilter'],
      ['price', 'agNumberColumnFilter'],
      ['sold', 'agTextColumnFilter'],
      ['day', 'agDateColumnFilter'],
      ['extra.rank', 'agNumberColumnFilter'],
      ['note', false],
    ]);
    expect(columns[3]).toMatchObject({
      sortable: false,
      filterParams: { filterOptions: ['equals', 'greaterThan', 'lessThan', 'inRange'] },
    });
    const withoutOr = defineSchema({ name: 'items', features: { or: false }, fields: { id: 'integer' } });
    expect(agGridColumns(withoutOr)[0]?.filterParams?.maxNumConditions).toBe(1);
  });

  test.each(columns)('every option and sort of $field is accepted', ({ field, sortable, filterParams }) => {
    const filter = field === 'day' ? '2026-03-01' : '1';
    const accepts = (request: object) => safeParseRequest(request, schema, { syntax }).success;
    for (const type of filterParams?.filterOptions ?? [])
      expect(accepts({ filterModel: { [field]: { type, filter, filterTo: filter } } }), type).toBe(true);
    expect(accepts({ sortModel: [{ colId: field, sort: 'asc' }] })).toBe(sortable);
  });
});
