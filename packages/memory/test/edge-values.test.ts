import { defineSchema, parseRequest, type Schema } from '@wherekit/core';
import { applySearch, paginate } from '@wherekit/memory';
import { expect, it } from 'vitest';
import { forgedCursor, walks } from '../../testkit/test/walks.ts';

const DATES = [-8.64e15, -1e14, 0, 3e14, 8.64e15].map((time) => new Date(time));
const NUMBERS = [Number.NaN, -Infinity, -1, 0, 0.5, 1e300, Infinity];

const schemaOf = (type: string): Schema =>
  defineSchema({ name: 'rows', fields: { id: 'integer', v: type as 'text' } });

// The values are in ascending order. NaN counts as missing.
it.each([
  ['float?', NUMBERS],
  ['float', NUMBERS],
  ['integer', NUMBERS],
  ['bigint?', [-Infinity, -(2n ** 63n), 2n ** 63n - 1n, 2n ** 70n, Infinity]],
  ['decimal?', ['NaN', '-Infinity', `0.${'3'.repeat(34)}`, '9'.repeat(34), 'Infinity']],
  [
    'datetime?',
    [-Infinity, ...DATES.slice(0, 3), '2026-03-01T00:00:00.000001Z', ...DATES.slice(3), Infinity],
  ],
  ['date?', DATES],
  ['text', ['', 'a', 'a\0', 'a\0b', 'missing', '\ud800']],
  ['uuid?', ['not a uuid', 'nor this'].sort()],
])('every walk by a %s field gives each row once', async (type, values) => {
  const schema = schemaOf(type);
  const rows = [{}, { v: null }, ...values.flatMap((v) => [{ v }, { v }])].map((row, id) => ({ id, ...row }));
  const ids = rows.map(({ id }) => id);
  for (const [sort, expected] of [
    ['v', ids],
    ['-v', ids.toReversed()],
  ] as const) {
    const request = (rest: object) => parseRequest({ sort, limit: 1, ...rest }, schema);
    const found = await walks((rest) => paginate(rows, request(rest)), ids.length);
    expect(found).toMatchObject({ forwards: expected, backwards: expected, offsets: expected });
    const rest = found.cursors.flatMap((cursor) => applySearch(rows, request({ cursor })));
    expect(rest.map(({ id }) => id)).toEqual(expected.slice(1));
  }
});

it.each(['', 'Infinity', 'number:NaN', 'number:', 'string:x', 'boolean:true'])(
  'a cursor with the text "%s" for a number is refused',
  (text) => {
    const schema = schemaOf('float');
    const request = parseRequest({ sort: 'v', cursor: forgedCursor([[text], 0], 'sort=v', schema) }, schema);
    expect(() => paginate([], request)).toThrow(/cursor is damaged/);
    expect(() => applySearch([], request)).toThrow(/cursor is damaged/);
  },
);
