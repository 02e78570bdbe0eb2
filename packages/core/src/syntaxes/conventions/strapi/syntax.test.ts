import { expect, test } from 'vitest';
import { sampleRequest } from '../../../../test/printing.ts';
import { printRequest } from '../../../print/index.ts';
import { strapi } from './syntax.ts';

test('a whole request is printed', () => {
  expect(printRequest(sampleRequest, strapi())).toBe(
    'filters[price][$gt]=10&sort=price:desc,brand.name:asc&pagination[pageSize]=5&pagination[page]=3&fields=id,name',
  );
});
