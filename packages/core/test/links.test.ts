import { defineSchemas, parse, type RelationDefinition } from '@wherekit/core';
import { linkOf, type RelatedCondition } from '@wherekit/core/adapter';
import { restrictSchema } from '@wherekit/core/models';
import { expect, it } from 'vitest';

function ordersWith(link: Partial<RelationDefinition> = {}) {
  return defineSchemas({
    orders: {
      key: ['shop', 'number'],
      fields: { shop: 'integer', number: 'integer' },
      relations: {
        items: { kind: 'many', schema: 'items', from: ['shop', 'number'], to: ['shop', 'order'], ...link },
      },
    },
    items: { key: ['shop', 'sku'], fields: { shop: 'integer', order: 'integer', sku: 'text' } },
  }).orders;
}

const relationIn = (schema: Parameters<typeof parse>[1]) =>
  (parse('items.sku:a', schema).where as RelatedCondition).relation;

it('does not let an adapter read one column of several', () => {
  const relation = relationIn(ordersWith({ through: { table: 'pairs', from: ['a', 'b'], to: ['a', 'c'] } }));
  for (const read of [
    () => relation.from,
    () => relation.to,
    () => relation.through?.from,
    () => relation.through?.to,
  ])
    expect(read).toThrow('"items" links by several columns');
  expect(relation.through?.table).toBe('pairs');
  expect(linkOf(structuredClone(relation))).toMatchObject({
    from: [{ name: 'shop' }, { name: 'number' }],
    through: { from: ['a', 'b'], to: ['a', 'c'] },
  });
});

it('reads a list of one as the name alone', () => {
  const listed = ordersWith({
    from: ['number'],
    to: ['order'],
    through: { table: 'pairs', from: ['a'], to: ['b'] },
  });
  expect(relationIn(listed)).toMatchObject({
    from: { name: 'number' },
    to: { name: 'order' },
    through: { from: 'a', to: 'b' },
  });
});

it('keeps every linking field in a restricted schema', () => {
  const { to } = linkOf(relationIn(restrictSchema(ordersWith(), { pick: ['items.sku'] })));
  expect(to.map(({ name }) => name)).toEqual(['shop', 'order']);
});

it('takes null, and no other value, for a relation whose key is composite', () => {
  const orders = ordersWith();
  expect(parse('items:null', orders).where).toEqual(parse('NOT items:*', orders).where);
  expect(() => parse('items:5', orders)).toThrow('cannot be compared with a value');
});

it.each([
  [{ to: 'order' }, /items\.to: it must have as many names as "from", which has 2/],
  [{ from: [], to: [] }, /items\.from: it must name a field/],
  [{ to: ['shop', 'ordre'] }, /Did you mean "order"/],
  [{ through: { table: 'pairs', from: 'a', to: ['a', 'c'] } }, /items\.through\.from: it must have as many/],
])('refuses the link %j', (link, message) => {
  expect(() => ordersWith(link)).toThrow(message);
});
