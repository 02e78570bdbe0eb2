import { test } from 'vitest';
import { expectCompletions } from '../../../../test/completions.ts';
import { kql } from './syntax.ts';

test.each([
  ['pri', 'price', 'price: '],
  ['status: a', 'active', 'status: active'],
  ['status: active an', 'and', 'status: active and '],
  ['id: 1 and reviews:{ ra', 'rating', 'id: 1 and reviews:{ rating: '],
  ['createdAt >= ', 'now', 'createdAt >= now'],
])('completes %j', (text, labels, accepted) => {
  expectCompletions(kql(), text, labels, accepted);
});
