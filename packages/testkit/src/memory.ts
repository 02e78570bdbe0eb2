import type { Catalog } from './catalog.ts';

export type Tables = Record<string, { id: number }[]>;

/** The catalog's rows by table, with each relation as a nested object or array. */
export function nestCatalog(catalog: Catalog): Tables {
  const { products, brands, reviews, stores, productStores, shifts } = structuredClone(catalog);
  for (const product of products) {
    const links = productStores.filter(({ productId }) => productId === product.id);
    Object.assign(product, {
      brand: brands.find(({ id }) => id === product.brandId) ?? null,
      reviews: reviews.filter(({ productId }) => productId === product.id),
      stores: stores.filter(({ id }) => links.some(({ storeId }) => storeId === id)),
    });
  }
  for (const brand of brands) {
    Object.assign(brand, { products: products.filter(({ brandId }) => brandId === brand.id) });
  }
  for (const shift of shifts) {
    Object.assign(shift, {
      parent: shifts.find(({ id }) => id === shift.parentId) ?? null,
      children: shifts.filter(({ parentId }) => parentId === shift.id),
    });
  }
  return { products, brands, reviews, stores, shifts };
}
