import { expect, test } from 'vitest';
import { defineSchema } from '../define.ts';
import { parseRequest } from '../parse-request.ts';
import { pageLinks } from './links.ts';

const notes = defineSchema({ name: 'notes', fields: { id: 'integer' } });
const page = { items: [], limit: 1, offset: 0, hasNext: true };
const linksFor = (own: unknown) => pageLinks(parseRequest({ own }, notes, { ignoreParams: ['own'] }), page);

test("the application's own parameter may be a sparse list of any length", () => {
  const sparse = Object.assign([], { 7: 'a', 4294967294: 'b', extra: 'c' });
  expect(linksFor(sparse).next).toBe('?own=a&own=b&offset=1');
});

test('one that holds a cycle gives no links', () => {
  const cycle: unknown[] = [];
  cycle.push(cycle, cycle);
  expect(linksFor(cycle)).toEqual({});
});
