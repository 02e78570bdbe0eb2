import { expect, test } from 'vitest';
import { sampleRequest } from '../../../test/printing.ts';
import { printRequest } from '../../print/index.ts';
import { feathers } from './feathers.ts';

test('a whole request is printed', () => {
  expect(printRequest(sampleRequest, feathers())).toBe(
    'price[$gt]=10&$sort[price]=-1&$sort[brand.name]=1&$limit=5&$skip=10&$select=id,name',
  );
});
