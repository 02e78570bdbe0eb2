// Rows as a browser holds them, and random values for their filters that lie on or near those rows' own.
import fc from 'fast-check';
import { type Catalog, catalog, type Product } from '../../src/catalog.ts';

const TEXTS = ['', ' ', 'Crème', 'CREME', 'creme ', "it's", 'it’s', '50%_\\', 'null'];

/** The catalog, with more blank and accented text, and with times that lie close together. */
export const gridCatalog: Catalog = {
  ...catalog,
  products: catalog.products.map((product, index) => ({
    ...product,
    description: index % 2 ? (TEXTS[(index - 1) / 2] ?? product.description) : product.description,
    createdAt: new Date(product.createdAt).toISOString(),
    publishedAt:
      index % 4 === 1
        ? new Date(Date.UTC(2026, 2, 8, 4, 59) + (index - 1) * 5000).toISOString()
        : product.publishedAt && new Date(product.publishedAt).toISOString(),
  })),
};

/** `dayOf` makes the `Date` that the grid expects of a day. */
export function browserRows(dayOf: (day: string) => Date) {
  return gridCatalog.products.map((product) => ({
    ...product,
    price: Number(product.price),
    releasedOn: product.releasedOn === null ? null : dayOf(product.releasedOn),
    createdAt: new Date(product.createdAt),
    publishedAt: product.publishedAt === null ? null : new Date(product.publishedAt),
    brand: catalog.brands.find(({ id }) => id === product.brandId) ?? { name: null },
  }));
}

function cellsOf(name: keyof Product): fc.Arbitrary<string> {
  return fc.constantFrom(
    ...gridCatalog.products.flatMap((product) => (product[name] === null ? [] : String(product[name]))),
  );
}

const CHANGES: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => ` ${text} `,
  (text) => text.normalize('NFD').replace(/\p{M}/gu, '').normalize(),
  (text) => [...text].slice(0, 2).join(''),
  (text) => [...text].slice(-2).join(''),
  (text) => [...text].slice(1, 4).join(''),
];

export function textNear(name: keyof Product): fc.Arbitrary<string> {
  return fc
    .tuple(
      fc.oneof({ weight: 4, arbitrary: cellsOf(name) }, fc.constantFrom(...TEXTS)),
      fc.constantFrom(...CHANGES),
    )
    .map(([text, change]) => change(text));
}

export function numberNear(name: keyof Product): fc.Arbitrary<number | string> {
  const own = cellsOf(name).map(Number);
  return fc.oneof(
    { weight: 3, arbitrary: own },
    own.map(String),
    own.map((number) => number + 0.5),
    fc.constantFrom(0, -1, 3e9, -3e9),
  );
}

export function timeNear(name: keyof Product): fc.Arbitrary<Date> {
  return fc
    .tuple(cellsOf(name), fc.constantFrom(0, 0, 1, -1, 30_000, -60_000, 86_400_000))
    .map(([text, step]) => new Date(Date.parse(text) + step));
}

/** A day as a date box gives it: midnight in UTC. */
export function dayNear(name: keyof Product): fc.Arbitrary<Date> {
  return timeNear(name).map((time) => new Date(time.toISOString().slice(0, 10)));
}
