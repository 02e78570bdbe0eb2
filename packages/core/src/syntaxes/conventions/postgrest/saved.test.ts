import { expect, test } from 'vitest';
import { schemas } from '../../../../../testkit/src/schemas.ts';
import { parseRequest } from '../../../parse-request.ts';
import { print } from '../../../print/index.ts';
import { postgrest } from './syntax.ts';

const syntax = postgrest();

// Each text has a form that the first release's printer wrote, and comes close to a rule that has changed since.
test.each([
  ['reviews.rating=eq.5&reviews.author=eq.ann', 'reviews.rating:5 AND reviews.author:ann'],
  ['reviews.rating=eq.5&select=id,reviews.id&include=reviews', 'reviews.rating:5'],
  ['brand.name=eq.Acme&select=brand.name&include=brand', 'brand.name:Acme'],
  ['name=eq.%7Ba,b%7D', 'name:"{a,b}"'],
  ['name=eq.unknown', 'name:unknown'],
  ['name=in.(%22%20a%22,%22%22,z)', 'name:(" a" OR "" OR z)'],
  ['metadata.color=eq.%22red%22', String.raw`metadata.color:"\"red\""`],
  ['metadata.sizes=eq.%7Ba%7D', 'metadata.sizes:"{a}"'],
  ['metadata.extra=eq.%7B%22a%22:1%7D', String.raw`metadata.extra:"{\"a\":1}"`],
  ['metadata.0=eq.a', 'metadata.0:"a"'],
  ['tags=eq.sale', 'tags:sale'],
  ['or=(tags.eq.%22%7Ba%7D%22,stock.eq.1)', 'tags:"{a}" OR stock:1'],
])('%s keeps its meaning', (text, q) => {
  const saved = parseRequest(text, schemas.products, { syntax });
  expect(saved.filter).toEqual(parseRequest({ q }, schemas.products).filter);
  for (const { query } of saved.include) expect(query.filter).toEqual({ kind: 'constant', value: true });
});

test('an element in braces is printed so that it is not read as a whole array', () => {
  const query = parseRequest({ q: 'tags:"{a}"' }, schemas.products);
  expect(parseRequest(print(query, syntax), schemas.products, { syntax }).filter).toEqual(query.filter);
});
