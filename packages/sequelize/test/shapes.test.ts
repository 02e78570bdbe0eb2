import { parseRequest } from '@wherekit/core';
import { paginate, toSequelize, toSequelizeOptions } from '@wherekit/sequelize';
import {
  col,
  type FindOptions,
  fn,
  type IncludeOptions,
  literal,
  type Model,
  Op,
  type WhereOptions,
} from 'sequelize';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runs, SEED, TIMEOUT } from '../../testkit/src/random/runs.ts';
import { SeededRandom } from '../../testkit/src/random/seeded-random.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { type Item, idsOf, items, makerOf, notesOf, openShop, type Shop, scoped, tagsOf } from './shop.ts';

// A random find with a random search must give the rows that are worked out here, with no SQL.

type Part<Given> = [given: Given, holds: (item: Item) => boolean];

const always = () => true;
const goodNotes = (item: Item) => notesOf(item).filter(({ stars }) => stars > 2);

const FILTERS: Part<string>[] = [
  ['', always],
  ['unitPrice:>15', ({ unitPrice }) => unitPrice > 15],
  ['category:books OR twice:>=60', ({ category, unitPrice }) => category === 'books' || unitPrice >= 30],
  ['maker.name:Acme', (item) => makerOf(item)?.name === 'Acme'],
  ['-maker.name:Acme', (item) => makerOf(item)?.name !== 'Acme'],
  ['notes.stars:(1 OR 5)', (item) => notesOf(item).some(({ stars }) => stars === 1 || stars === 5)],
  ['-tags.label:sale', (item) => tagsOf(item).every(({ label }) => label !== 'sale')],
];
// A scope and a where have no key in common, as Sequelize itself would then drop one.
const SCOPES: Part<FindOptions>[] = [
  [{}, always],
  [{ where: { tenantId: 1 }, order: ['name'] }, ({ tenantId }) => tenantId === 1],
  [{ where: { [Op.and]: [{ tenantId: 1 }] }, limit: 100 }, ({ tenantId }) => tenantId === 1],
  [{ where: { unitPrice: { [Op.lt]: 40 } } }, ({ unitPrice }) => unitPrice < 40],
];
const WHERES: Part<WhereOptions>[] = [
  [{}, always],
  [{ category: 'books' }, ({ category }) => category === 'books'],
  [{ [Op.or]: [{ makerId: 1 }, { id: { [Op.gt]: 9 } }] }, ({ makerId, id }) => makerId === 1 || id > 9],
  [
    { [Op.not]: [literal('cents = 0 OR cents = 20')] },
    ({ unitPrice }) => unitPrice !== 0 && unitPrice !== 20,
  ],
];
const INCLUDES: Part<IncludeOptions | undefined>[][] = [
  [
    [undefined, always],
    [{ association: 'maker', required: false }, always],
    [{ association: 'maker', required: true }, (item) => !!makerOf(item)],
  ],
  [
    [undefined, always],
    [{ association: 'notes', where: { stars: { [Op.gt]: 2 } }, required: false }, always],
    [{ association: 'notes', where: { stars: { [Op.gt]: 2 } } }, (item) => goodNotes(item).length > 0],
  ],
  [
    [undefined, always],
    [{ association: 'tags' }, always],
  ],
];
const SORTS: [string, (item: Item) => string | number | undefined][] = [
  ['id', ({ id }) => id],
  ['unitPrice', ({ unitPrice }) => unitPrice],
  ['twice', ({ unitPrice }) => unitPrice],
  ['soldAt', ({ soldAt }) => soldAt.getTime()],
  ['maker.name', (item) => makerOf(item)?.name],
];

function drawTrial(random: SeededRandom) {
  const [filter, scope, where] = [random.pick(FILTERS), random.pick(SCOPES), random.pick(WHERES)];
  const isGrouped = random.oneIn(4);
  const includes = isGrouped ? [] : INCLUDES.map((choices) => random.pick(choices));
  const [sort, sortValue] = random.pick(SORTS);
  const direction = random.pick([1, -1]);
  const paranoid = !random.oneIn(4);
  const grouping: FindOptions = {
    attributes: ['id', [fn('COUNT', col('notes.id')), 'noteCount']],
    include: { association: 'notes', attributes: [] },
    group: ['Item.id'],
    having: literal('COUNT(notes.id) <> 2'),
    subQuery: false,
  };
  const include = includes.flatMap(([given]) => given ?? []);
  const options: FindOptions = { where: where[0], paranoid, include, ...(isGrouped && grouping) };

  const passes = (item: Item) =>
    [filter, scope, where, ...includes].every(([, holds]) => holds(item)) &&
    !(paranoid && item.deletedAt) &&
    !(isGrouped && notesOf(item).length === 2);
  const compare = (one: Item, other: Item) => {
    const [a, b] = [sortValue(one), sortValue(other)];
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? -direction : direction;
    return a < b ? -direction : direction;
  };
  const request = {
    q: filter[0],
    sort: `${direction < 0 ? '-' : ''}${sort}${sort === 'id' ? '' : ',id'}`,
    limit: 1 + random.below(5),
  };
  return {
    request,
    offset: random.below(4),
    strategy: random.pick(['overwrite', 'and'] as const),
    scope: scope[0],
    options,
    isGrouped,
    hasNotes: include.some(({ association }) => association === 'notes'),
    expected: items.filter(passes).sort(compare),
  };
}

describe.each(availableDialects())('on %s', (dialect) => {
  let shop: Shop;
  beforeAll(async () => {
    shop = await openShop(dialect);
  });
  afterAll(() => shop.close());

  test('a search only narrows a find', { timeout: TIMEOUT }, async () => {
    const random = new SeededRandom(SEED);
    for (let run = 0; run < runs(15); run++) {
      const { request, offset, strategy, scope, options, isGrouped, hasNotes, expected } = drawTrial(random);
      const message = `run ${run}: ${JSON.stringify({ request, offset, strategy, isGrouped })}`;
      shop.Item.options.whereMergeStrategy = strategy;
      const model = scoped(shop.Item, scope);
      const query = parseRequest({ ...request, offset, facets: 'category,tags.label' }, shop.schema);
      const onPage = expected.slice(offset, offset + request.limit);
      const expectPage = (found: Model[]) => {
        expect(idsOf(found), message).toEqual(idsOf(onPage));
        const counts = found.map((item) => Number(item.get('noteCount')));
        if (isGrouped) expect(counts, message).toEqual(onPage.map((item) => notesOf(item).length));
        const notes = found.map((item) => idsOf((item.get('notes') ?? []) as object[]).sort());
        if (hasNotes) expect(notes, message).toEqual(onPage.map((item) => idsOf(goodNotes(item)).sort()));
      };

      const where = { ...options.where, ...toSequelize(model, query) };
      expect(idsOf(await model.findAll({ ...options, where })).sort(), message).toEqual(
        idsOf(expected).sort(),
      );
      expectPage(await model.findAll(toSequelizeOptions(model, query, options)));
      const page = await paginate(model, query, { options, count: true });
      expectPage(page.items);
      expect(page.total, message).toBe(expected.length);
      const valuesOf = (name: string) =>
        page.facets?.[name]?.flatMap(({ value, count }) => Array(count).fill(value));
      expect(valuesOf('category')?.sort(), message).toEqual(expected.map(({ category }) => category).sort());
      expect(valuesOf('tags.label')?.sort(), message).toEqual(
        expected
          .flatMap(tagsOf)
          .map(({ label }) => label)
          .sort(),
      );

      const rest = expected.slice(offset + request.limit);
      expect(page.nextCursor !== undefined, message).toBe(rest.length > 0);
      if (!page.nextCursor) continue;
      const next = parseRequest({ ...request, cursor: page.nextCursor }, shop.schema);
      const plain = await paginate(model, next, { options, plain: true });
      expect(idsOf(plain.items), message).toEqual(idsOf(rest.slice(0, request.limit)));
    }
  });
});
