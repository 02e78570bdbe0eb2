import { defineSchema, type Schema } from '@wherekit/core';

export const products: Schema = defineSchema({
  name: 'products',
  dialect: 'postgres',
  fields: {
    id: 'integer',
    name: 'text',
    category: 'text',
    status: { type: 'enum', values: ['active', 'pending', 'archived'] },
    region: 'text',
    price: 'decimal',
    stock: 'integer',
    rating: 'float',
    featured: 'boolean',
  },
  defaultFields: ['name'],
});

const CATEGORIES = ['electronics', 'books', 'kitchen', 'office', 'garden'];
const STATUSES = ['active', 'pending', 'archived'];
const REGIONS = ['north', 'south', 'east', 'west', 'central', 'coast', 'islands'];

function nth(choices: readonly string[], index: number): string {
  return choices[index % choices.length] ?? '';
}

/** The values of one filter. The complex one has eight conditions, with two OR groups, a range and a list. */
export interface Values {
  readonly category: string;
  readonly name: string;
  readonly low: number;
  readonly high: number;
  readonly regions: [string, string, string];
  readonly stock: number;
  readonly rating: number;
  readonly status: string;
}

/** No two are alike. */
export const variants: readonly Values[] = Array.from({ length: 256 }, (_, i) => ({
  category: nth(CATEGORIES, i),
  name: `model${i}`,
  low: 50 + i,
  high: 500 + i,
  regions: [nth(REGIONS, i), nth(REGIONS, i + 2), nth(REGIONS, i + 3)],
  stock: i % 40,
  rating: 2.5 + (i % 3),
  status: nth(STATUSES, i),
}));

/** The list repeats its field, as one peer has no `region:(a OR b)`. */
export function complexLucene({ category, name, low, high, regions, stock, rating, status }: Values): string {
  return `(category:${category} OR name:${name}) AND price:[${low} TO ${high}] AND (region:${regions.join(' OR region:')}) AND (rating:>=${rating} OR featured:true) AND stock:>${stock} AND NOT status:${status}`;
}

export interface Product {
  readonly id: number;
  readonly name: string;
  readonly category: string;
  readonly status: string;
  readonly region: string;
  readonly price: number;
  readonly stock: number;
  readonly rating: number;
  readonly featured: boolean;
}

export function makeProducts(count: number): Product[] {
  let seed = 1;
  const below = (bound: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  };
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `model${below(1000)}`,
    category: nth(CATEGORIES, below(5)),
    status: nth(STATUSES, below(3)),
    region: nth(REGIONS, below(7)),
    price: below(100_000) / 100,
    stock: below(100),
    rating: below(51) / 10,
    featured: below(4) === 0,
  }));
}

/** What the complex filter means, written by hand. */
export function complexByHand(values: Values): (row: Product) => boolean {
  const { category, name, low, high, regions, stock, rating, status } = values;
  return (row) =>
    (row.category === category || row.name === name) &&
    row.price >= low &&
    row.price <= high &&
    regions.includes(row.region) &&
    (row.rating >= rating || row.featured) &&
    row.stock > stock &&
    row.status !== status;
}

/** Gives each turn the next input. The trip through JSON makes each string flat in memory, as one from a socket is. */
export function inTurn<T>(make: (values: Values) => T): (turn: number) => T {
  const inputs: T[] = JSON.parse(JSON.stringify(variants.map(make)));
  return (turn) => inputs[turn % inputs.length] as T;
}
