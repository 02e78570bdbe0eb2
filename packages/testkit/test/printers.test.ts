import { type ParseOptions, parse, parseRequest, type Query, QueryError } from '@wherekit/core';
import { print, printBody } from '@wherekit/core/print';
import { toPredicate } from '@wherekit/memory';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catalog } from '../src/catalog.ts';
import { loadDefaultCases } from '../src/conformance/cases.ts';
import { queryOf } from '../src/conformance/run.ts';
import { nestCatalog } from '../src/memory.ts';
import { productFilter, queryFor } from '../src/random/filters.ts';
import { randomCatalog } from '../src/random/rows.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { everySyntax } from '../src/syntaxes.ts';

const rows = [catalog, ...fc.sample(fc.noBias(randomCatalog), { seed: SEED, numRuns: 5 })].flatMap(
  (each) => nestCatalog(each).products ?? [],
);
const rowsOf = (query: Query) =>
  rows
    .map(toPredicate({ ...query, where: query.filter }))
    .map(Number)
    .join('');

// A named filter and a date part are printed by their names, which mean the same only under the same options.
const optionsByQuery = new Map<Query, ParseOptions>();
const caseQueries = loadDefaultCases()
  .flatMap(({ cases }) => cases)
  .filter(({ ids, schema, text = '' }) => ids && !schema && text.length < 300)
  .map((each) => {
    const query = queryOf(each);
    const { filters, timeZone } = (each.options ?? {}) as ParseOptions;
    const hasPart = /\._(?:year|month|day|weekday|hour)"/.test(JSON.stringify(query.filter));
    optionsByQuery.set(query, { filters, timeZone: hasPart ? timeZone : undefined });
    return query;
  });
const randomQueries = fc
  .sample(fc.noBias(productFilter), { seed: SEED, numRuns: runs(150) })
  .flatMap((filter) => queryFor(filter, 'products') ?? []);
const samples = [...caseQueries, ...randomQueries].map((query) => ({
  query,
  expected: rowsOf(query),
  shown: JSON.stringify(query.filter, (key, value) =>
    key === 'field' || key === 'relation' ? value.name : value,
  ),
}));

function unlessUnsupported<T>(write: () => T) {
  try {
    return write();
  } catch (error) {
    if (error instanceof QueryError && error.issues[0]?.code === 'unsupported') return undefined;
    throw error;
  }
}

// The least share of the cases that each can say, so that a printer cannot pass by refusing.
const REACH: Record<string, number> = {
  lucene: 0.95,
  odata: 0.85,
  kql: 0.8,
  strapi: 0.85,
  elastic: 0.85,
  rsql: 0.65,
  vueCrud: 0.3,
  tanstackTable: 0.15,
  cimcloud: 0,
  sihl: 0,
};

describe.each(everySyntax.map((syntax) => [syntax.name, syntax] as const))(
  'the %s printer',
  (name, syntax) => {
    test('prints what parses to the same rows', { timeout: TIMEOUT }, () => {
      const refused = new Set();
      for (const { query, expected, shown } of samples) {
        const options = { ...optionsByQuery.get(query), syntax };
        const text = unlessUnsupported(() => print(query, syntax));
        if (text === undefined) refused.add(query);
        else expect(rowsOf(parse(text, query.schema, options)), `${text}\nfrom ${shown}`).toBe(expected);
        const body =
          syntax.convention.engine === 'flat' || syntax.convention.engine === 'expression'
            ? undefined
            : unlessUnsupported(() => printBody(query, syntax));
        if (body)
          expect(
            rowsOf(parseRequest(JSON.parse(JSON.stringify(body)), query.schema, options)),
            JSON.stringify(body),
          ).toBe(expected);
      }
      const said = caseQueries.filter((query) => !refused.has(query));
      expect(said.length / caseQueries.length).toBeGreaterThan(REACH[name] ?? 0.4);
    });
  },
);
