import { readFileSync } from 'node:fs';

export interface Product {
  id: number;
  sku: string;
  name: string;
  description: string | null;
  category: string;
  status: string;
  /** A string, so that no digit is lost. Likewise `serial`. */
  price: string;
  weight: number | null;
  stock: number;
  group: number;
  flags: number | null;
  inStock: boolean;
  featured: boolean | null;
  releasedOn: string | null;
  /** ISO text in UTC, with up to six fraction digits. Likewise `publishedAt`. */
  createdAt: string;
  publishedAt: string | null;
  locale: string;
  supplierEmail: string | null;
  serial: string | null;
  uid: string;
  tags: string[];
  metadata: unknown;
  location: { lat: number; lon: number } | null;
  brandId: number | null;
  /** A real column that the schema hides. */
  cost: number;
}

export interface Review {
  id: number;
  productId: number;
  rating: number;
  author: string;
  hidden: boolean;
  body: string | null;
}

/** What the acceptance data lacks: a table related to itself, and the remaining types. */
export interface Shift {
  id: number;
  parentId: number | null;
  label: string;
  /** `'10:30:00'`. */
  startsAt: string | null;
  /** An ObjectId, as 24 hexadecimal digits. */
  ref: string | null;
  scores: number[] | null;
}

export interface Catalog {
  products: Product[];
  brands: { id: number; name: string; country: string | null }[];
  reviews: Review[];
  stores: { id: number; name: string; city: string }[];
  productStores: { productId: number; storeId: number }[];
  shifts: Shift[];
}

const shifts: Shift[] = [
  {
    id: 1,
    parentId: null,
    label: 'day',
    startsAt: '06:00:00',
    ref: '65f1a2b3c4d5e6f708192a3b',
    scores: [1, 5],
  },
  {
    id: 2,
    parentId: 1,
    label: 'morning',
    startsAt: '06:30:15',
    ref: '65f1a2b3c4d5e6f708192a3c',
    scores: [3],
  },
  { id: 3, parentId: 1, label: 'noon', startsAt: '12:00:00', ref: null, scores: [] },
  { id: 4, parentId: 3, label: 'lunch', startsAt: null, ref: null, scores: null },
  {
    id: 5,
    parentId: null,
    label: 'night',
    startsAt: '22:00:00',
    ref: '000000000000000000000001',
    scores: [9, 2],
  },
];

export const catalog: Catalog = {
  ...JSON.parse(readFileSync(new URL('../acceptance/catalog.json', import.meta.url), 'utf8')),
  shifts,
};
