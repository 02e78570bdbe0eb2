import { expect, test } from 'vitest';
import { sampleRequest } from '../../../../test/printing.ts';
import { printRequest } from '../../../print/index.ts';
import { postgrest } from './syntax.ts';

test('a whole request is printed', () => {
  expect(printRequest(sampleRequest, postgrest())).toBe(
    'price=gt.10&order=price.desc,brand.name.asc.nullsfirst&limit=5&offset=10&select=id,name',
  );
});
