import { test } from 'vitest';
import { expectCompletions } from '../../../../test/completions.ts';
import { odata } from './syntax.ts';

test.each([
  ['pri', 'price', 'price '],
  ['price ', 'eq ne gt ge lt le in', 'price eq '],
  ['locale ', 'eq ne', 'locale eq '],
  ['price eq ', 'null', 'price eq null'],
  ["status eq 'it", "it's on hold", "status eq 'it''s on hold'"],
  ["status in ('active', ", "active it's on hold", "status in ('active', 'active'"],
  ['id eq 1 ', 'and or', 'id eq 1 and '],
  ['id eq 1 and brand/n', 'brand/name', 'id eq 1 and brand/name '],
  [
    'reviews/',
    'reviews/any reviews/all reviews/id reviews/rating reviews/hidden reviews/$count',
    'reviews/any(x: ',
  ],
  ['reviews/any(r: ', 'r/id r/rating r/hidden not', 'reviews/any(r: r/id '],
  ['reviews/any(r: r/hidden eq t', 'true', 'reviews/any(r: r/hidden eq true'],
  ['tags/any(t: t ', 'eq ne gt ge lt le in', 'tags/any(t: t eq '],
  ['contains(', 'name status tags metadata/color brand reviews', 'contains(name, '],
  ["contains(name, 'a') o", 'or', "contains(name, 'a') or "],
])('completes %j', (text, labels, accepted) => {
  expectCompletions(odata(), text, labels, accepted);
});
