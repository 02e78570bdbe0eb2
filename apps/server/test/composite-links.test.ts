import { expect, it } from 'vitest';
import { schemasFrom } from '../src/schemas/read.ts';

const key = ['shop', 'id'];
const documentWith = (column: string): object => ({
  name: 'people',
  fields: { shop: 'integer', id: 'integer' },
  relations: {
    friends: {
      kind: 'many',
      schema: 'people',
      from: key,
      to: key,
      through: { table: 'pairs', from: ['shop', 'a'], to: ['shop', column] },
    },
  },
});

it('checks every column of a join table with composite keys', () => {
  expect(schemasFrom(documentWith('b')).map(({ name }) => name)).toEqual(['people']);
  expect(() => schemasFrom(documentWith('b?'))).toThrow('"b?" cannot name a table or a column');
});
