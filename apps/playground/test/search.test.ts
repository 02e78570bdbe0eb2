import type { Dialect, Query, Schema } from '@wherekit/core';
import { describe, expect, test } from 'vitest';
import { compile } from '../src/orms/compile.ts';
import { EXAMPLES } from '../src/search/examples.ts';
import { caseHint } from '../src/search/letter-case.ts';
import { DIALECTS, ORMS } from '../src/search/outputs.ts';
import { readSearch, type Search } from '../src/search/read.ts';
import { findRows } from '../src/search/rows.ts';
import { DEFAULT_SCHEMA, readSchema } from '../src/search/schema.ts';
import { SYNTAX_NAMES, SYNTAXES } from '../src/search/syntaxes.ts';
import { translate } from '../src/search/translate.ts';

const { schema } = readSchema(DEFAULT_SCHEMA) as { schema: Schema };
const examples = SYNTAX_NAMES.flatMap((syntax) =>
  EXAMPLES[syntax].map((example) => ({ syntax, ...example })),
);

function queryOf(search: Search, from = schema): Query {
  const read = readSearch(search, from);
  if ('mistakes' in read) throw new Error(`${search.text}: ${read.mistakes[0]?.message}`);
  return read.query;
}

function codes(search: Search): unknown[] {
  return findRows({ ...queryOf(search), limit: 1000 }).page.items.map(({ code }) => code);
}

test('the picker has every syntax', () => {
  expect(SYNTAX_NAMES.length).toBeGreaterThanOrEqual(26);
  expect(SYNTAX_NAMES.map((name) => SYNTAXES[name].name)).toEqual(SYNTAX_NAMES);
});

test.each(SYNTAX_NAMES)('an empty box in %s finds every country', (syntax) => {
  expect(codes({ syntax, text: '' })).toHaveLength(250);
});

describe.each(examples)('$syntax: $title', (example) => {
  test('finds some countries, and the same ones in each syntax that can say it', () => {
    const found = codes(example).sort();
    expect(found.length).toBeGreaterThan(0);
    expect(found.length).toBeLessThan(250);
    for (const syntax of SYNTAX_NAMES) {
      const { text, isSameFilter } = translate(example, syntax, schema);
      if (isSameFilter) expect(codes({ syntax, text }).sort(), `${syntax}: ${text}`).toEqual(found);
      else expect(text).toBe(EXAMPLES[syntax][0].text);
    }
  });

  test('is compiled by each adapter, or refused as unsupported', async () => {
    for (const orm of ORMS) {
      for (const dialect of Object.keys(DIALECTS) as Dialect[]) {
        const output = await compile(queryOf(example), orm, dialect);
        if ('error' in output) expect(output.error, `${orm} ${dialect}`).toMatch(/is not supported by/);
        else expect(output.code).toMatch(/^select|where:|\$and/i);
      }
    }
  });
});

test('a translation keeps characters that a query string gives a meaning', () => {
  const from = { syntax: 'lucene', text: 'name:("a&b=c+d#e%41?" OR Réunion)' } as const;
  const { text, isSameFilter } = translate(from, 'strapi', schema);
  expect(isSameFilter).toBe(true);
  expect(new URLSearchParams(text).values().next().value).toBe('a&b=c+d#e%41?');
  expect(codes({ syntax: 'strapi', text })).toEqual(['REU']);
});

test('a translation says when it leaves a sort behind', () => {
  expect(translate({ syntax: 'django', text: 'region=Asia&ordering=-area' }, 'kql', schema).notice).toContain(
    'Only the filter',
  );
});

test.each([
  ['lucene', 'region:Asia nmae:x', 'nmae'],
  ['django', 'region=Asia&nmae=x', 'nmae=x'],
  ['feathers', '{ "region": "Asia", "nmae": "x" }', '"nmae"'],
] as const)('a mistake in %s is underlined where it is', (syntax, text, underlined) => {
  const read = readSearch({ syntax, text }, schema);
  expect('mistakes' in read && read.mistakes.map(({ start, end }) => text.slice(start, end))).toEqual([
    underlined,
  ]);
});

test.each([
  ['{', /not JSON/],
  ['null', /object/],
  ['{}', /"countries"/],
  [DEFAULT_SCHEMA.replace('"float?"', '"flaot"'), /countries\.fields\.area/],
  [DEFAULT_SCHEMA.replace('"float?"', '{ "type": "float", "transform": "() => 1" }'), /transform/],
])('a wrong schema is a mistake (%#)', (text, message) => {
  expect(readSchema(text)).toMatchObject({ mistake: { message: expect.stringMatching(message) } });
});

test.each(['Knex', 'Kysely', 'Drizzle', 'TypeORM', 'Objection'] as const)(
  '%s binds values, and follows the schema and the dialect',
  async (orm) => {
    const edited = readSchema(DEFAULT_SCHEMA.replace('"float?"', '{ "type": "float?", "column": "km2" }'));
    const query = queryOf(
      { syntax: 'lucene', text: 'area:>12345 languages:French', sort: '-area', offset: 20 },
      (edited as { schema: Schema }).schema,
    );
    for (const [dialect, pattern] of [
      ['postgres', /"km2" > .*\$1/],
      ['mysql', /`km2` > .*\?/],
      ['sqlite', /["`]km2["`] > /],
    ] as const) {
      expect(await compile(query, orm, dialect)).toMatchObject({
        code: expect.stringMatching(pattern),
        params: expect.stringContaining("'French'"),
      });
    }
  },
);

test.each([
  ['lucene', 'name:germany', 1],
  ['lucene', 'borders:germany', 9],
  ['odata', "name eq 'germany'", 1],
  ['django', 'name=germany', 1],
] as const)('the hint on case gives a search that works: %s, %s', (syntax, text, total) => {
  const hint = caseHint({ syntax, text }, schema);
  expect(hint).toEqual({ total, text: expect.any(String) });
  expect(codes({ syntax, text: hint?.text ?? '' })).toHaveLength(total);
});

test('there is no hint where case is not the reason', () => {
  expect(caseHint({ syntax: 'lucene', text: 'name:atlantis' }, schema)).toBeUndefined();
});

test('the hint gives no search where the syntax has no equality that ignores case', () => {
  expect(caseHint({ syntax: 'kql', text: 'name: germany' }, schema)).toEqual({ total: 1, text: undefined });
});
