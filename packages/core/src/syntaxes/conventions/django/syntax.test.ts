import { expect, test } from 'vitest';
import { sampleRequest } from '../../../../test/printing.ts';
import { printRequest } from '../../../print/index.ts';
import { django } from './syntax.ts';

test('a whole request is printed', () => {
  expect(printRequest(sampleRequest, django())).toBe(
    'price__gt=10&order_by=-price,brand.name&page_size=5&page=3&fields=id,name',
  );
});
