import { parse } from '@wherekit/core';
import { catalog, type Product } from '../catalog.ts';
import { schemas } from '../schemas.ts';

export const search = (text: string) => parse(text, schemas.products);

export const idsWhere = (test: (product: Product) => boolean) =>
  catalog.products.filter(test).map(({ id }) => id);

export const idsOf = (rows: readonly { id?: unknown }[]) =>
  rows.map(({ id }) => Number(id)).sort((a, b) => a - b);

/** An OR, a negation and a relation: the shapes most likely to escape from their brackets. */
export const wide = search('stock:>4 OR NOT weight:>1 OR brand.name:Acme');

export const isWide = (product: Product) =>
  product.stock > 4 || !(product.weight !== null && product.weight > 1) || product.brandId === 1;

export const isBookOrPhone = ({ category }: Product) => category === 'books' || category === 'phones';
