import { readdirSync, readFileSync } from 'node:fs';
import { parseRequest, type Syntax, safeParseRequest } from '@wherekit/core';
import { elastic, odata, postgrest } from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { NOW, schemas } from '../../testkit/src/schemas.ts';
import { everySyntax } from '../../testkit/src/syntaxes.ts';

const products = nestCatalog(catalog).products ?? [];
const idsFor = (input: string | object, syntax: Syntax) =>
  products
    .filter(toPredicate(parseRequest(input, schemas.products, { syntax, now: NOW })))
    .map(({ id }) => id);

describe('docs/syntaxes', () => {
  const folder = new URL('../../../docs/syntaxes/', import.meta.url);
  /** A `text` block has one query string on each line, and a `json` block one body. */
  const examplesIn = (page: string): (string | object)[] =>
    [...page.matchAll(/^```(text|json)\n(.*?)\n```/gms)].flatMap(([, kind, text = '']) =>
      kind === 'json' ? [JSON.parse(text)] : text.split('\n'),
    );

  test('has a page for each syntax, and no other', () => {
    expect(readdirSync(folder).sort()).toEqual(everySyntax.map(({ name }) => `${name}.md`).sort());
  });

  test.each(everySyntax)('the examples of $name find some products, and not all', (syntax) => {
    const examples = examplesIn(readFileSync(new URL(`${syntax.name}.md`, folder), 'utf8'));
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const { length } = idsFor(example, syntax);
      expect(length, JSON.stringify(example)).toBeGreaterThan(0);
      expect(length, JSON.stringify(example)).toBeLessThan(products.length);
    }
  });
});

describe('rarer forms of the originals', () => {
  const idRange = (bounds: object) => ({ query: { range: { id: bounds } } });

  test.each<[string | object, Syntax, number[]]>([
    [idRange({ from: 2, to: 4 }), elastic(), [2, 3, 4]],
    [idRange({ from: null, to: 3, include_lower: true, include_upper: false }), elastic(), [1, 2]],
    ['id=eq(any).{2,4}', postgrest(), [2, 4]],
    ['id=not.gt(all).{1,3}', postgrest(), [1, 2, 3]],
    ['id=eq(any).{}', postgrest(), []],
    ['id=lt.3&id=eq(all).{}', postgrest(), [1, 2]],
    ['id=lt.3&id=not.eq(any).{}', postgrest(), [1, 2]],
    ['name=like(any).{"paper, *",desk*}', postgrest(), [8, 31]],
  ])('%j is read', (input, syntax, ids) => {
    expect(idsFor(input, syntax)).toEqual(ids);
  });

  test.each<[string | object, Syntax, string]>([
    [idRange({ gte: 2, include_lower: false }), elastic(), 'invalid_value'],
    [idRange({ gte: 2, from: 3 }), elastic(), 'invalid_value'],
    [{ query: { constant_score: {} } }, elastic(), 'invalid_value'],
    ['id=eq(any).2', postgrest(), 'syntax'],
    ['metadata->extra=not.cs.{"a":null}', postgrest(), 'unsupported'],
    ['select=brand!other_fkey(id)', postgrest(), 'unsupported'],
    ['$orderby=metadata/@Shop.Rank desc', odata(), 'unsupported'],
  ])('%j is refused', (input, syntax, code) => {
    expect(safeParseRequest(input, schemas.products, { syntax })).toMatchObject({
      error: { issues: [{ code }] },
    });
  });
});
