import { expect, test } from 'vitest';
import { expectCompletions, products } from '../../../../test/completions.ts';
import { defineSchemas } from '../../../index.ts';
import { suggest, tokenize } from '../../../suggest/index.ts';
import { lucene } from './syntax.ts';

test.each([
  [
    '',
    'id name price inStock status createdAt locale tags metadata metadata.color brand reviews NOT _exists_',
    'id:',
  ],
  ['id:1 AND -pri', 'price', 'id:1 AND -price:'],
  ['created_a', 'createdAt', 'createdAt:'],
  ['pr|ise:5', 'price', 'price:5'],
  ['stock', 'inStock', 'inStock:'],
  ['bra', 'brand', 'brand.'],
  ['brand.', 'brand.id brand.name', 'brand.id:'],
  ['reviews._', 'reviews._count', 'reviews._count:'],
  ['metadata.c', 'metadata.color', 'metadata.color:'],
  ['reviews:(rating:5 AND h', 'hidden', 'reviews:(rating:5 AND hidden:'],
  ['reviews:(hidden:', 'true false *', 'reviews:(hidden:true'],
  ['reviews:(rating:5) pr', 'price', 'reviews:(rating:5) price:'],
  ['status:(active OR it', "it's on hold", `status:(active OR "it's on hold"`],
  ['status:"it\'s o|"', "it's on hold", `status:"it's on hold"`],
  ['price:', '> >= < <= *', 'price:>'],
  ['locale:', '', undefined],
  ['createdAt:>n', 'now', 'createdAt:>now'],
  ['price:[1 ', 'TO', 'price:[1 TO '],
  ['id:1 o', 'OR', 'id:1 OR '],
  ['_exists_:pr', 'price', '_exists_:price'],
  ['name:"pri', '', undefined],
  ['id:) AND pri', 'price', 'id:) AND price:'],
])('completes %j', (text, labels, accepted) => {
  expectCompletions(lucene(), text, labels, accepted);
});

test('offers no OR where the schema forbids it', () => {
  const { notes } = defineSchemas({ notes: { fields: { id: 'integer' }, features: { or: false } } });
  expect(suggest('id:1 ', 5, notes).map(({ label }) => label)).toEqual(['AND', 'id', 'NOT', '_exists_']);
});

test('tokens cover a broken expression too', () => {
  const text = 'price:[1 TO 2] AND ) name:"a b';
  const words = tokenize(text, products).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
  expect(words).toEqual([
    ...[
      'field price',
      'operator :',
      'bracket [',
      'value 1',
      'keyword TO',
      'value 2',
      'bracket ]',
      'keyword AND',
    ],
    ...['field name', 'operator :', 'string "a b'],
  ]);
});
