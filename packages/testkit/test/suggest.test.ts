import { defineSchemas, safeParse } from '@wherekit/core';
import { suggest, tokenize } from '@wherekit/core/suggest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dice } from '../src/random/dice.ts';
import { corpusOf } from '../src/random/inputs.ts';
import { mutateText } from '../src/random/mutations.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { syntaxNamed } from '../src/syntaxes.ts';

const secret = { type: 'enum', values: ['secretvalue'], internal: true } as const;
const { products } = defineSchemas({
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

/** The cursor is at `|`, or else at the end. */
function at(name: string, marked: string) {
  const text = marked.replace('|', '');
  const found = suggest(text, marked.includes('|') ? marked.indexOf('|') : text.length, products, {
    syntax: syntaxNamed(name),
  });
  const [first] = found;
  return {
    labels: found.map(({ label }) => label).join(' '),
    accepted: first && text.slice(0, first.start) + first.insert + text.slice(first.end),
  };
}

describe('suggest', () => {
  test.each([
    [
      'lucene',
      '',
      'id name price inStock status createdAt locale tags metadata metadata.color brand reviews NOT _exists_',
      'id:',
    ],
    ['lucene', 'id:1 AND -pri', 'price', 'id:1 AND -price:'],
    ['lucene', 'created_a', 'createdAt', 'createdAt:'],
    ['lucene', 'pr|ise:5', 'price', 'price:5'],
    ['lucene', 'stock', 'inStock', 'inStock:'],
    ['lucene', 'bra', 'brand', 'brand.'],
    ['lucene', 'brand.', 'brand.id brand.name', 'brand.id:'],
    ['lucene', 'reviews._', 'reviews._count', 'reviews._count:'],
    ['lucene', 'metadata.c', 'metadata.color', 'metadata.color:'],
    ['lucene', 'reviews:(rating:5 AND h', 'hidden', 'reviews:(rating:5 AND hidden:'],
    ['lucene', 'reviews:(hidden:', 'true false *', 'reviews:(hidden:true'],
    ['lucene', 'reviews:(rating:5) pr', 'price', 'reviews:(rating:5) price:'],
    ['lucene', 'status:(active OR it', "it's on hold", `status:(active OR "it's on hold"`],
    ['lucene', 'status:"it\'s o|"', "it's on hold", `status:"it's on hold"`],
    ['lucene', 'price:', '> >= < <= *', 'price:>'],
    ['lucene', 'locale:', '', undefined],
    ['lucene', 'createdAt:>n', 'now', 'createdAt:>now'],
    ['lucene', 'price:[1 ', 'TO', 'price:[1 TO '],
    ['lucene', 'id:1 o', 'OR', 'id:1 OR '],
    ['lucene', '_exists_:pr', 'price', '_exists_:price'],
    ['lucene', 'name:"pri', '', undefined],
    ['lucene', 'id:) AND pri', 'price', 'id:) AND price:'],
    ['kql', 'pri', 'price', 'price: '],
    ['kql', 'status: a', 'active', 'status: active'],
    ['kql', 'status: active an', 'and', 'status: active and '],
    ['kql', 'id: 1 and reviews:{ ra', 'rating', 'id: 1 and reviews:{ rating: '],
    ['kql', 'createdAt >= ', 'now', 'createdAt >= now'],
    ['odata', 'pri', 'price', 'price '],
    ['odata', 'price ', 'eq ne gt ge lt le in', 'price eq '],
    ['odata', 'locale ', 'eq ne', 'locale eq '],
    ['odata', 'price eq ', 'null', 'price eq null'],
    ['odata', "status eq 'it", "it's on hold", "status eq 'it''s on hold'"],
    ['odata', "status in ('active', ", "active it's on hold", "status in ('active', 'active'"],
    ['odata', 'id eq 1 ', 'and or', 'id eq 1 and '],
    ['odata', 'id eq 1 and brand/n', 'brand/name', 'id eq 1 and brand/name '],
    [
      'odata',
      'reviews/',
      'reviews/any reviews/all reviews/id reviews/rating reviews/hidden reviews/$count',
      'reviews/any(x: ',
    ],
    ['odata', 'reviews/any(r: ', 'r/id r/rating r/hidden not', 'reviews/any(r: r/id '],
    ['odata', 'reviews/any(r: r/hidden eq t', 'true', 'reviews/any(r: r/hidden eq true'],
    ['odata', 'tags/any(t: t ', 'eq ne gt ge lt le in', 'tags/any(t: t eq '],
    ['odata', 'contains(', 'name status tags metadata/color brand reviews', 'contains(name, '],
    ['odata', "contains(name, 'a') o", 'or', "contains(name, 'a') or "],
    ['rsql', 'pri', '', undefined],
  ])('%s: %s', (name, text, labels, accepted) => {
    const found = at(name, text);
    // Looser matches may follow.
    expect(
      labels === '' || text.endsWith(' ') || text === ''
        ? found.labels
        : found.labels.slice(0, labels.length),
    ).toBe(labels);
    expect(found.accepted).toBe(accepted);
  });

  test('offers no OR where the schema forbids it', () => {
    const { notes } = defineSchemas({ notes: { fields: { id: 'integer' }, features: { or: false } } });
    expect(suggest('id:1 ', 5, notes).map(({ label }) => label)).toEqual(['AND', 'id', 'NOT', '_exists_']);
  });
});

describe.each(['lucene', 'kql', 'odata'])('in %s', (name) => {
  const syntax = syntaxNamed(name);

  function check(text: string) {
    for (let cursor = -1; cursor <= text.length + 1; cursor++) {
      for (const { label, insert, start, end } of suggest(text, cursor, products, { syntax })) {
        // A suggestion may repeat a path or a variable that the user typed, and nothing else that is hidden.
        const added = `${label} ${insert}`.split(/[^\w]/).filter((word) => !text.includes(word));
        if (
          added.some((word) => /secret|rank/i.test(word)) ||
          /secret/i.test(label.split(/[./]/).at(-1) ?? '') ||
          !(start >= 0 && start <= end && end <= text.length)
        )
          expect.fail(`${label} at ${cursor} of ${JSON.stringify(text)}`);
      }
    }
    const bounds = tokenize(text, products, { syntax }).flatMap(({ start, end }) => [start, end]);
    expect([0, ...bounds, text.length]).toEqual([0, ...bounds, text.length].sort((a, b) => a - b));
  }

  test('suggest never throws at any cursor, and never offers what is hidden', { timeout: TIMEOUT }, () => {
    const { texts } = corpusOf(syntax, new Dice(SEED));
    const piece = fc.constantFrom(
      ...'s sec secret secretRelation brand reviews metadata tags status _exists_ any( r: r eq AND or . / : ( ) { [ " \' \\'.split(
        ' ',
      ),
      ' ',
      ' ',
    );
    const mutated = fc.nat().map((seed) => {
      const dice = new Dice(seed);
      return mutateText(dice.pick(texts), texts, dice).slice(0, 80);
    });
    const text = fc.oneof(fc.string({ unit: piece }), mutated, fc.string({ unit: 'binary' }));
    fc.assert(fc.property(text, check), { seed: SEED, numRuns: runs(200) });
  });

  test('what is hidden gives the same suggestions as what does not exist', () => {
    for (const shape of ['%.', '%:', '%:(', '% eq ', '%/', '%/any(r: ', 'brand.%:', 'metadata.%:'])
      for (const hidden of ['secret', 'secretAlias', 'secretPath', 'secretRelation'])
        expect(at(name, shape.replace('%', hidden)).labels).toBe(
          at(name, shape.replace('%', 'absent')).labels,
        );
    expect(at(name, name === 'odata' ? 'brand eq ' : 'brand:').labels).not.toContain('secret');
  });

  test('accepting suggestions only ever leaves the text unfinished, never wrong', () => {
    const dice = new Dice(SEED);
    let whole = 0;
    for (let walk = 0; walk < 300; walk++) {
      let text = '';
      for (let step = 0; step < 8; step++) {
        const next = dice.pick(suggest(text, text.length, products, { syntax }));
        if (!next) break;
        text =
          text.slice(0, next.start) + next.insert + (next.kind === 'value' || next.insert === '*' ? ' ' : '');
        const result = safeParse(text, products, { syntax });
        if (result.success) whole++;
        else if (next.kind === 'value')
          expect(
            result.error.issues.filter(({ code }) => code !== 'syntax'),
            text,
          ).toEqual([]);
      }
    }
    expect(whole).toBeGreaterThan(50);
  });
});

test('tokens cover a broken expression too', () => {
  const text = 'price:[1 TO 2] AND ) name:"a b';
  const words = tokenize(text, products).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
  expect(words).toEqual([
    ...[
      'field price',
      'operator :',
      'bracket [',
      'value 1',
      'keyword TO',
      'value 2',
      'bracket ]',
      'keyword AND',
    ],
    ...['field name', 'operator :', 'string "a b'],
  ]);
});
