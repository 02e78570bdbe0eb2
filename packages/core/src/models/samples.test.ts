import { expect, test } from 'vitest';
import { defineSchema } from '../define.ts';
import { pathsFromSamples } from './samples.ts';

test('each path gets the narrowest type that holds all its values', () => {
  const { paths, skipped } = pathsFromSamples([
    { n: 1, big: 1, cost: 2, on: true, day: '2026-03-01', code: '2026-03-01', tags: [], deal: null },
    null,
    { n: null, big: 2 ** 31, cost: 2.5, code: '2026-02-30', tags: ['a', null], sizes: [1, 1.5] },
    { deal: { ends: '2026-03-01T00:00:00.000Z', seen: '2026-03-01T00:00:00+02:00' } },
  ]);
  expect(paths).toEqual({
    n: 'integer',
    big: 'bigint',
    cost: 'float',
    on: 'boolean',
    day: 'date',
    code: 'text',
    tags: 'text[]',
    sizes: 'float[]',
    'deal.ends': 'datetime',
    'deal.seen': 'text',
  });
  expect(skipped).toEqual([]);
  expect(defineSchema({ name: 'a', fields: { data: { type: 'json', paths } } }).fields.size).toBe(11);
});

test('a path with no one type is reported, and not guessed', () => {
  const { paths, skipped } = pathsFromSamples([
    { size: 1, tag: 'a', box: { w: 1 }, lines: [{ n: 1 }], empty: null },
    { size: 'L', tag: ['a'], box: 2 },
    JSON.parse('{ "a.b": 1, "$x": 1, "__proto__": { "y": 1 } }'),
  ]);
  expect(paths).toEqual({ 'box.w': 'integer' });
  expect(skipped.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
    'a.b: A name cannot reach this key.',
    '$x: A name cannot reach this key.',
    '__proto__: A name cannot reach this key.',
    'size: It holds integer and text.',
    'tag: It holds text and text[].',
    'box: It holds integer and object.',
    'lines: It holds object[].',
    'empty: No sample has a value.',
  ]);
});

test('JSON text is refused', () => {
  expect(() => pathsFromSamples(['{"a":1}'])).toThrow(/Parse JSON text/);
});
