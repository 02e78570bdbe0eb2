import { expect, test } from 'vitest';
import { sampleFilter } from '../../../../test/printing.ts';
import { print } from '../../../print/index.ts';
import { lucene } from './syntax.ts';

test('a filter is printed as a person would write it', () => {
  expect(print(sampleFilter, lucene())).toBe(
    'category:books AND price:[10 TO 20} AND NOT brand.name:"A b" AND reviews:(rating:5 AND author:ann)',
  );
});
