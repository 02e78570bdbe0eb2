import { defineSchema, parseRequest, type Schema } from '@wherekit/core';
import { restrictSchema } from '@wherekit/core/models';
import { paginate } from '@wherekit/memory';
import { expect, test } from 'vitest';

const values = ['new', 'paid', 'done'];
const tasks = defineSchema({
  name: 'tasks',
  fields: {
    id: 'integer',
    state: { type: 'enum?', values, order: 'values' },
    title: { type: 'text', order: 'ignoreCase' },
  },
});
const rows = [
  { id: 1, state: 'done', title: 'b' },
  { id: 2, state: 'lost', title: 'É' },
  { id: 3, state: 'new', title: 'B' },
  { id: 4, state: null, title: 'é' },
  { id: 5, state: 'gone', title: 'a' },
  { id: 6, state: 'paid', title: 'C' },
];

function walk(sort: string, schema: Schema, field = 'id'): unknown[] {
  const found: unknown[] = [];
  let cursor: string | undefined;
  do {
    const page = paginate<Record<string, unknown>>(rows, parseRequest({ sort, limit: 1, cursor }, schema));
    found.push(...page.items.map((item) => item[field]));
    cursor = page.nextCursor;
  } while (cursor);
  return found;
}

test('an enum sorts by its values, and then by the text of those that are not listed', () => {
  expect(walk('state', tasks)).toEqual([4, 3, 6, 1, 5, 2]);
  expect(walk('-state', restrictSchema(tasks, { omit: ['title'] }))).toEqual([2, 5, 1, 6, 3, 4]);
});

test('texts with the same fold tie', () => {
  expect(walk('title', tasks)).toEqual([5, 1, 3, 6, 2, 4]);
});

test('a key that ignores case still leaves no ties', () => {
  const byTitle = defineSchema({ ...tasks.definition, key: 'title' });
  expect(walk('title', byTitle, 'title')).toEqual(['a', 'B', 'b', 'C', 'É', 'é']);
});

test('a cursor of the same field in another order is refused', () => {
  const byText = defineSchema({ name: 'tasks', fields: { id: 'integer', state: { type: 'enum?', values } } });
  const cursor = paginate(rows, parseRequest('sort=state&limit=2', byText)).nextCursor;
  expect(() => parseRequest({ sort: 'state', cursor }, tasks)).toThrow('belongs to another sort');
});

test.each([
  ['text', 'values'],
  ['integer', 'ignoreCase'],
  ['text[]', 'ignoreCase'],
] as const)('%s cannot have the order %s', (type, order) => {
  expect(() => defineSchema({ name: 'a', fields: { a: { type, order } } })).toThrow('a.fields.a.order');
});
