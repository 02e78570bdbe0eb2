import { defineSchemas, type Page, type Schema } from '@wherekit/core';
import { definitions } from './schemas.ts';

/** The catalog's products, with these facets. */
export function productsWith(facets: readonly string[], settings: object = {}): Schema {
  return defineSchemas({ ...definitions, products: { ...definitions.products, facets, ...settings } })
    .products;
}

/** One facet as pairs of a value and its count. */
export function pairsOf({ facets }: Page<unknown>, name: string): [unknown, number][] | undefined {
  return facets?.[name]?.map(({ value, count }) => [value, count]);
}
