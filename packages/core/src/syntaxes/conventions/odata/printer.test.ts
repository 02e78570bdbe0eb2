import { expect, test } from 'vitest';
import { sampleFilter, sampleRequest } from '../../../../test/printing.ts';
import { print, printRequest } from '../../../print/index.ts';
import { odata } from './syntax.ts';

test('a filter is printed as a person would write it', () => {
  expect(print(sampleFilter, odata())).toBe(
    "category eq 'books' and price ge 10 and price lt 20 and brand/name ne 'A b' and reviews/any(x1: x1/rating eq 5 and x1/author eq 'ann')",
  );
});

test('a whole request is printed', () => {
  expect(printRequest(sampleRequest, odata())).toBe(
    '$filter=price%20gt%2010&$orderby=price%20desc,brand/name&$top=5&$skip=10&$select=id,name',
  );
});
