// An application that loads both module formats has two copies of each package.
import * as first from '@wherekit/core';
import { toPredicate } from '@wherekit/memory';
import { expect, test, vi } from 'vitest';
import { catalog } from '../src/catalog.ts';
import { type Case, loadDefaultCases } from '../src/conformance/cases.ts';
import { nestCatalog } from '../src/memory.ts';
import { NOW, schemas } from '../src/schemas.ts';

async function loadCopy() {
  vi.resetModules();
  return {
    ...(await import('@wherekit/core')),
    ...(await import('@wherekit/core/print')),
    syntaxes: await import('@wherekit/core/syntaxes'),
  };
}

const [second, third] = [await loadCopy(), await loadCopy()];
const tables = nestCatalog(catalog);

test('each copy recognises the errors of another, and nothing else', () => {
  expect(second.QueryError).not.toBe(first.QueryError);
  const result = second.safeParse('prise:1', schemas.products);
  expect(result.error).toBeInstanceOf(first.QueryError);
  for (const other of [null, undefined, 'QueryError', new Error(), { name: 'QueryError', status: 400 }])
    expect(other instanceof first.QueryError).toBe(false);
});

test('a subclass has only its own instances', () => {
  class Mine extends first.QueryError {}
  expect(new Mine([])).toBeInstanceOf(Mine);
  expect(new Mine([])).toBeInstanceOf(second.QueryError);
  expect(new first.QueryError([])).not.toBeInstanceOf(Mine);
});

/** What a case gives, when these copies read it and make its syntax. Its schema and its adapter are the first's. */
function outcomeOf(each: Case, reader: typeof second, syntaxes: typeof second.syntaxes) {
  const schema = schemas[each.schema ?? 'products'];
  const syntax = syntaxes[each.syntax ?? 'lucene'](each.syntaxOptions);
  const options = { headers: each.headers, ...each.options, now: NOW, syntax };
  try {
    const query =
      each.text === undefined
        ? reader.parseRequest(each.request ?? each.body, schema, options)
        : reader.parse(each.text, schema, options);
    const ids = tables[schema.table].filter(toPredicate(query)).map(({ id }) => id);
    const { limit, offset, count, facets } = query;
    const names = [query.sort, query.fields, query.include].map((list) => list?.length);
    return { ids, limit, offset, count, facets, names };
  } catch (error) {
    if (error instanceof first.QueryError) return error.issues;
    throw error;
  }
}

test('a schema, a syntax, the parser and the adapter may each come from another copy', () => {
  const cases = loadDefaultCases().flatMap(({ cases }) => cases.filter(({ extend }) => !extend));
  expect(cases.length).toBeGreaterThan(500);
  for (const each of cases)
    expect(outcomeOf(each, second, third.syntaxes), each.id).toEqual(outcomeOf(each, third, third.syntaxes));
});

test('a query of one copy is printed by another', () => {
  const query = first.parse('name:lap* AND NOT price:>100', schemas.products);
  const syntax = third.syntaxes.odata();
  const again = first.parse(second.print(query, syntax), schemas.products, { syntax });
  expect(again.where).toEqual(query.where);
});
