import assert from 'node:assert/strict';
import { guard } from '@ucast/mongo2js';
import { parse } from '@wherekit/core';
import { toPredicate } from '@wherekit/memory';
import { Query as MingoQuery } from 'mingo';
import sift from 'sift';
import type { Suite } from '../figure.ts';
import { type Contender, compare } from '../measure.ts';
import { complexByHand, complexLucene, inTurn, makeProducts, type Product, products } from '../shop.ts';

export const memory: Suite = async (effort) => {
  const rows = makeProducts(effort.quick ? 2000 : 100_000);
  const values = inTurn((each) => each);
  const text = inTurn(complexLucene);
  const mongo = inTurn((v) => ({
    $and: [
      { $or: [{ category: v.category }, { name: v.name }] },
      { price: { $gte: v.low, $lte: v.high } },
      { region: { $in: v.regions } },
      { $or: [{ rating: { $gte: v.rating } }, { featured: true }] },
      { stock: { $gt: v.stock } },
      { status: { $ne: v.status } },
    ],
  }));
  const filtering =
    (testFor: (turn: number) => (row: Product) => boolean): Contender =>
    (turn) =>
      rows.filter(testFor(turn));

  const ours = filtering((turn) => toPredicate(parse(text(turn), products)));
  const peers = {
    '@ucast/mongo2js': filtering((turn) => guard(mongo(turn) as never)),
    // Under `nodenext`, sift's types put its default export one level too deep.
    sift: filtering((turn) => (sift as unknown as (query: object) => (row: Product) => boolean)(mongo(turn))),
    mingo: filtering((turn) => {
      const query = new MingoQuery(mongo(turn));
      return (row) => query.test(row as never);
    }),
  };
  const byHand = filtering((turn) => complexByHand(values(turn)));
  for (const contender of [ours, ...Object.values(peers)]) assert.deepEqual(contender(1), byHand(1));

  const beside = { 'a hand-written closure': byHand };
  return [
    compare({ work: 'Filter 100,000 objects', unit: 'faster', target: 4, ours, peers, beside }, effort),
  ];
};
