import { expect, test } from 'vitest';
import { sampleFilter } from '../../../../test/printing.ts';
import { print } from '../../../print/index.ts';
import { kql } from './syntax.ts';

test('a filter is printed as a person would write it', () => {
  expect(print(sampleFilter, kql())).toBe(
    'category: books and price >= 10 and price < 20 and not brand.name: "A b" and reviews:{ rating: 5 and author: ann }',
  );
});
