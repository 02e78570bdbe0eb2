import assert from 'node:assert/strict';
import { defaultParser as odataParser } from '@odata/parser';
import { parse as parseRsql } from '@rsql/parser';
import { parse, parseRequest, type Query } from '@wherekit/core';
import { moleql, odata, rsql, strapi } from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import apiQueryParams from 'api-query-params';
import { parse as parseLiqe } from 'liqe';
import lucene from 'lucene';
import { QueryParser } from 'lucene-kit';
import * as picoquery from 'picoquery';
import qs from 'qs';
import type { Suite } from '../figure.ts';
import { type Contender, compare } from '../measure.ts';
import {
  complexByHand,
  complexLucene,
  inTurn,
  makeProducts,
  type Product,
  products,
  type Values,
  variants,
} from '../shop.ts';

type Parser = (text: string) => unknown;

interface ParserRace {
  readonly work: string;
  readonly target: number;
  readonly write: (values: Values) => string;
  /** Where the peers spell the same filter differently. */
  readonly forPeers?: (text: string) => string;
  readonly byHand: (values: Values) => (row: Product) => boolean;
  readonly ours: (text: string) => Query;
  readonly peers: Readonly<Record<string, Parser>>;
  /** Timed for comparison, and not counted as a peer. */
  readonly beside?: Readonly<Record<string, Parser>>;
}

const [asOdata, asRsql, asStrapi, asMoleql] = [odata, rsql, strapi, moleql].map((make) => ({
  syntax: make(),
}));
const lucenePeers = {
  lucene: lucene.parse,
  liqe: parseLiqe,
  'lucene-kit': (text: string) => new QueryParser(text).toAST(),
};

const RACES: readonly ParserRace[] = [
  {
    work: 'Parse and check a complex Lucene filter',
    target: 10,
    write: complexLucene,
    byHand: complexByHand,
    ours: (text) => parse(text, products),
    peers: lucenePeers,
  },
  {
    work: 'Parse and check one Lucene condition',
    target: 5,
    write: ({ name }) => `name:${name}`,
    byHand: (values) => (row) => row.name === values.name,
    ours: (text) => parse(text, products),
    peers: lucenePeers,
  },
  {
    work: 'Parse and check OData',
    target: 10,
    // The peer has no `in`.
    write: (v) =>
      `(category eq '${v.category}' or name eq '${v.name}') and price ge ${v.low} and price le ${v.high} and (region eq '${v.regions.join("' or region eq '")}') and (rating ge ${v.rating} or featured eq true) and stock gt ${v.stock} and status ne '${v.status}'`,
    byHand: complexByHand,
    ours: (text) => parse(text, products, asOdata),
    peers: { '@odata/parser': (text) => odataParser.filter(text) },
  },
  {
    work: 'Parse and check RSQL',
    target: 4,
    write: (v) =>
      `(category==${v.category},name==${v.name});price=ge=${v.low};price=le=${v.high};region=in=(${v.regions});(rating=ge=${v.rating},featured==true);stock=gt=${v.stock};status!=${v.status}`,
    byHand: complexByHand,
    ours: (text) => parse(text, products, asRsql),
    peers: { '@rsql/parser': parseRsql },
  },
  {
    work: 'A Strapi query string to a checked query',
    target: 1.5,
    write: (v) =>
      qs.stringify(
        {
          filters: {
            $or: [{ category: { $eq: v.category } }, { name: { $eq: v.name } }],
            price: { $between: [v.low, v.high] },
            region: { $in: v.regions },
            $and: [{ $or: [{ rating: { $gte: v.rating } }, { featured: { $eq: true } }] }],
            stock: { $gt: v.stock },
            status: { $ne: v.status },
          },
        },
        { encodeValuesOnly: true },
      ),
    byHand: complexByHand,
    ours: (text) => parseRequest(text, products, asStrapi),
    peers: { qs: (text) => qs.parse(text, { depth: 10 }) },
    beside: { picoquery: (text) => picoquery.parse(text, { nesting: true, nestingSyntax: 'index' }) },
  },
  {
    work: 'A flat query string to a checked query',
    target: 3,
    // Signs between field and value are the peer's own convention, which has no groups.
    forPeers: (text) => text.replace(/in\((.*)\)/, '$1'),
    write: (v) =>
      `category=${v.category}&name!=${v.name}&price>=${v.low}&price<=${v.high}&region=in(${v.regions})&rating>=${v.rating}&featured=true&stock>${v.stock}&sort=-price&limit=20`,
    byHand: (v) => (row) =>
      row.category === v.category &&
      row.name !== v.name &&
      row.price >= v.low &&
      row.price <= v.high &&
      v.regions.includes(row.region) &&
      row.rating >= v.rating &&
      row.featured &&
      row.stock > v.stock,
    ours: (text) => parseRequest(text, products, asMoleql),
    peers: { 'api-query-params': (text) => apiQueryParams(text) },
  },
];

/** Our query must select the right rows. The peers' trees differ in shape, so each must hold every value. */
function checkAgreement({ work, write, forPeers, byHand, ours, peers, beside }: ParserRace): void {
  const rows = makeProducts(5000);
  for (const values of variants.slice(0, 16)) {
    const text = write(values);
    assert.deepEqual(rows.filter(toPredicate(ours(text))), rows.filter(byHand(values)), work);
    const written = Object.values(values)
      .flat()
      .map(String)
      .filter((value) => text.includes(value));
    for (const [name, peer] of Object.entries({ ...peers, ...beside })) {
      const tree = JSON.stringify(peer(forPeers?.(text) ?? text), (key, value) =>
        key === 'raw' && value === text ? undefined : value,
      );
      for (const value of written) assert.ok(tree.includes(value), `${name} lost ${value} of ${text}`);
    }
  }
}

export const parsers: Suite[] = RACES.map((race, index) => async (effort) => {
  checkAgreement(race);
  const text = inTurn(race.write);
  const theirs = inTurn((values) => race.forPeers?.(race.write(values)) ?? race.write(values));
  const onText =
    (parser: Parser): Contender =>
    (turn) =>
      parser(theirs(turn));
  const each = (named: Readonly<Record<string, Parser>> = {}): Record<string, Contender> =>
    Object.fromEntries(Object.entries(named).map(([name, parser]) => [name, onText(parser)]));
  // The AST with names instead of the schema's own field objects, which a parse does not build.
  const ast = inTurn((values) =>
    JSON.stringify(race.ours(race.write(values)).where, (key, value) =>
      key === 'field' ? value.name : value,
    ),
  );
  const beside =
    index === 0 ? { 'JSON.parse of the AST': (turn: number) => JSON.parse(ast(turn)) } : each(race.beside);
  return [
    compare(
      {
        ...race,
        unit: 'faster',
        ours: (turn) => race.ours(text(turn)),
        peers: each(race.peers),
        beside,
      },
      effort,
    ),
  ];
});
