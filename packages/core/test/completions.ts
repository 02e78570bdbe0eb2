// What the tests of completions share. Every name with "secret" in it is hidden from users.
import { expect } from 'vitest';
import { defineSchemas, type Syntax } from '../src/index.ts';
import { suggest } from '../src/suggest/index.ts';

const secret = { type: 'enum', values: ['secretvalue'], internal: true } as const;
export const { products } = defineSchemas({
  products: {
    defaultFields: ['name'],
    fields: {
      id: 'integer',
      name: 'text',
      price: 'decimal?',
      inStock: 'boolean',
      status: { type: 'enum', values: ['active', "it's on hold"] },
      createdAt: 'datetime',
      locale: { type: 'text', operators: ['eq'] },
      rank: { type: 'integer', operators: [] },
      tags: 'text[]',
      metadata: { type: 'json', paths: { color: 'text', secretPath: secret } },
      secret: { ...secret, aliases: ['secretAlias'] },
    },
    relations: {
      brand: { kind: 'one', schema: 'brands', from: 'id', to: 'id', lookup: 'secret' },
      reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'id' },
      secretRelation: { kind: 'many', schema: 'reviews', from: 'id', to: 'id', internal: true },
    },
  },
  brands: { fields: { id: 'integer', name: 'text', secret } },
  reviews: { fields: { id: 'integer', rating: 'integer', hidden: 'boolean', secret } },
});

/** The labels on offer, and the text once the first is accepted. The cursor is at `|`, or else at the end. */
export function completionsAt(syntax: Syntax, marked: string) {
  const text = marked.replace('|', '');
  const found = suggest(text, marked.includes('|') ? marked.indexOf('|') : text.length, products, { syntax });
  const [first] = found;
  return {
    labels: found.map(({ label }) => label).join(' '),
    accepted: first && text.slice(0, first.start) + first.insert + text.slice(first.end),
  };
}

export function expectCompletions(
  syntax: Syntax,
  text: string,
  labels: string,
  accepted: string | undefined,
) {
  const found = completionsAt(syntax, text);
  // After a half-typed word, looser matches may follow the expected ones.
  const isWholeList = labels === '' || text.endsWith(' ') || text === '';
  expect(isWholeList ? found.labels : found.labels.slice(0, labels.length)).toBe(labels);
  expect(found.accepted).toBe(accepted);
}
