import { expect, test } from 'vitest';
import { products } from '../../test/printing.ts';
import { parse } from '../index.ts';
import { elastic, flatSyntax, lucene, odata, operators, snaapi } from '../syntaxes/index.ts';
import { print, printBody } from './index.ts';

test('what a syntax cannot say is unsupported, by name', () => {
  expect(() => print(parse('id:1 AND name:laptop~1', products), odata())).toThrow(
    'This "fuzzy" condition on "name" is not supported by the odata syntax.',
  );
  expect(() => print(parse('id:1 OR stock:2', products), snaapi())).toThrow(/OR group/);
});

test('scopes are never printed', () => {
  const query = parse('visibleReviews.rating:5', products, {
    scopes: { products: 'locale:de', reviews: 'author:ann' },
  });
  expect(print(query, lucene())).toBe('visibleReviews.rating:5');
});

test('a copy of a syntax keeps its printer, whatever its name and keys', () => {
  const query = parse('price:>10', products);
  expect(print(query, { ...odata(), name: 'house' })).toBe('price gt 10');
  expect(printBody(query, { ...elastic({ keys: { filter: 'where' } }), name: 'house' })).toEqual({
    where: { range: { price: { gt: '10' } } },
  });
});

test('a house convention is printed from its table, even with the name of a built-in syntax', () => {
  const house = flatSyntax({ name: 'odata', separator: '-', operators: { over: operators.gt }, keys: {} });
  expect(print(parse('price:>10', products), house)).toBe('price-over=10');
});
