// For Jest, with no settings.
const createKnex = require('knex');
const { defineSchema, parse, QueryError } = require('wherekit');
const { paginate } = require('wherekit/knex');
const { toPredicate } = require('wherekit/memory');
const definition = require('./products.json');

const products = defineSchema({ ...definition, features: { regex: true } });

test.each(process.env.MODULES.split(','))('%s loads', (name) => {
  expect(Object.keys(require(name))).not.toHaveLength(0);
});

test('a search finds its rows', async () => {
  const knex = createKnex({ client: 'pg', connection: process.env.DATABASE_URL });
  const query = parse('category:electronics AND price:[100 TO 500]', products);
  const { items } = await paginate(knex('products'), query, { plain: true }).finally(() => knex.destroy());
  expect(items.map(({ name }) => name)).toEqual(['Headphones', 'Monitor']);
  expect(items.filter(toPredicate(parse('name:/Mon.*/', products)))).toHaveLength(1);
});

test('a refusal is a QueryError', () => {
  expect(() => parse('cost:>1', products)).toThrow(QueryError);
});
