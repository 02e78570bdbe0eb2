import { defineSchemas, type Schema } from '@wherekit/core';
import type { Values } from './values.ts';

export interface Request {
  readonly title: string;
  /** The query string, with no cursor. */
  search(values: Values): string;
  /** It is sent with a cursor that is this far through the rows. */
  readonly depth?: number;
  /** It is read by a schema with `fullText`. */
  readonly isFullText?: boolean;
}

export const LIMIT = 20;

/** What every backend reads its schema with. */
export const CHOICE = {
  fields: [
    ...(['id', 'tenant', 'code', 'state', 'total', 'created_at', 'paid_at', 'recipient', 'note'] as const),
    ...([
      'tags',
      'label_ids',
      'extra',
      'customer_id',
      'customer.id',
      'customer.name',
      'customer.email',
    ] as const),
    ...(['items.id', 'items.order_id', 'items.sku', 'items.quantity', 'units'] as const),
  ],
  overrides: {
    state: { order: 'values' },
    recipient: { ignoreCase: true },
    extra: { type: 'json', paths: { ref: 'text' } },
    units: { type: 'float', computed: 'sum(items.quantity)', selectable: false },
  },
  defaultFields: ['note'],
  defaultLimit: LIMIT,
  facets: ['state', 'tenant', 'recipient', 'tags', 'customer.name', 'items.quantity'],
} as const;

function ofMonth({ month: [start, end] }: Values): string {
  return `q=created_at:[${start.toISOString()} TO ${end.toISOString()}}&sort=-created_at`;
}

/** The same schema, with its bare words looked up in the full-text index. */
export function withFullText({ name, definition, group }: Schema): Schema {
  const changed = { ...group, [name]: { ...definition, fullText: { language: 'english' } } };
  return defineSchemas(changed)[name] as Schema;
}

const CATALOG = {
  equality: { title: 'Equality', search: (v) => `q=tenant:${v.order.tenant}` },
  code: { title: 'A unique `char(12)`', search: (v) => `q=code:${v.order.code}` },
  enum: { title: 'An enum', search: (v) => `q=state:${v.order.state}&sort=-id` },
  list: { title: 'A list of 20', search: (v) => `q=code:(${v.codes.join(' OR ')})` },
  range: { title: 'A range', search: (v) => `q=total:[${v.totals.join(' TO ')}]&sort=total` },
  day: {
    title: 'One day',
    search: (v) => `q=created_at:${v.day[0].toISOString().slice(0, 10)}&sort=-created_at`,
  },
  negation: { title: 'A negation', search: (v) => `q=tenant:${v.order.tenant} -state:cancelled` },
  missing: { title: 'A missing value', search: () => 'q=-paid_at:*' },
  either: {
    title: 'One column or another',
    search: (v) => `q=code:${v.order.code} OR total:${v.order.total}`,
  },
  anyCase: { title: 'Equality, ignoring case', search: (v) => `q=recipient:"${v.recipient}"` },
  prefix: { title: 'A prefix, ignoring case', search: (v) => `q=recipient:${v.prefix}*` },
  word: { title: 'A search box', search: (v) => `q=${v.word}` },
  fullText: { title: 'Full text, a rare word', search: (v) => `q=${v.word}&sort=-_score`, isFullText: true },
  commonWord: {
    title: 'Full text, a word in 1% of rows',
    search: (v) => `q=${v.gate}&sort=-_score`,
    isFullText: true,
  },
  tag: { title: 'A text in an array', search: (v) => `q=tags:${v.tag}` },
  label: { title: 'A number in an array', search: (v) => `q=label_ids:${v.label}` },
  json: { title: 'A JSON key', search: (v) => `q=extra.ref:${v.order.extra.ref}` },
  toOne: { title: 'A to-one relation', search: (v) => `q=customer.email:${v.email}` },
  toMany: { title: 'A to-many relation', search: (v) => `q=items.sku:${v.sku}` },
  noItems: { title: 'No related row', search: (v) => `q=tenant:${v.order.tenant} -items:*` },
  aggregate: {
    title: 'A sum of related rows, in one tenant',
    search: (v) => `q=tenant:${v.order.tenant} units:>3`,
  },
  rareSum: { title: 'A sum of related rows that few reach', search: () => 'q=units:>15' },
  newest: { title: 'Newest first', search: () => 'sort=-created_at' },
  newestCursor: { title: 'Newest first, by cursor', search: () => 'sort=-created_at', depth: 0.5 },
  offset: { title: 'Newest first, by offset', search: (v) => `sort=-created_at&offset=${v.offset}` },
  nullable: { title: 'Sort by a nullable column', search: () => 'sort=-paid_at' },
  nullableCursor: {
    title: 'Sort by a nullable column, by cursor',
    search: () => 'sort=-paid_at',
    depth: 0.018,
  },
  byEnum: { title: 'Sort by an enum', search: () => 'sort=state' },
  byEnumCursor: { title: 'Sort by an enum, by cursor', search: () => 'sort=state', depth: 0.5 },
  byRelation: { title: 'Sort through a relation', search: () => 'sort=customer.name' },
  total: { title: 'With the total', search: (v) => `q=tenant:${v.order.tenant}&count=true` },
  facets: { title: 'Three facets', search: (v) => `${ofMonth(v)}&facets=state,tenant,recipient` },
  facetsAcross: {
    title: 'Facets of an array and two relations',
    search: (v) => `${ofMonth(v)}&facets=tags,customer.name,items.quantity`,
  },
  fields: { title: 'Three fields', search: (v) => `q=tenant:${v.order.tenant}&fields=id,code,total` },
  includeOne: {
    title: 'Include a to-one relation',
    search: (v) => `q=tenant:${v.order.tenant}&include=customer`,
  },
  includeMany: {
    title: 'Include a to-many relation',
    search: (v) => `q=tenant:${v.order.tenant}&include=items`,
  },
} satisfies Record<string, Request>;

export type RequestName = keyof typeof CATALOG;

export const REQUESTS: Readonly<Record<RequestName, Request>> = CATALOG;
