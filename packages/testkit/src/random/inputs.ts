import {
  parse,
  parseRequest,
  type Query,
  QueryError,
  type RequestOptions,
  type Syntax,
} from '@wherekit/core';
import { print, printBody, printRequest } from '@wherekit/core/print';
import { loadDefaultCases } from '../conformance/cases.ts';
import { queryOf } from '../conformance/run.ts';
import { NOW, schemas } from '../schemas.ts';
import { mutateObject, mutateText, randomText } from './mutations.ts';
import type { SeededRandom } from './seeded-random.ts';

/** Valid inputs of one syntax, to mutate. Bodies are JSON text. */
export interface Corpus {
  readonly syntax: Syntax;
  readonly texts: readonly string[];
  readonly requests: readonly string[];
  readonly bodies: readonly string[];
}

export interface FuzzInput {
  readonly given: unknown;
  readonly options: RequestOptions;
  parse(): Query;
}

const cases = loadDefaultCases()
  .flatMap((file) => file.cases)
  .filter(
    ({ schema, text, request, body }) => !schema && JSON.stringify(text ?? request ?? body).length < 400,
  );
const queries = cases.filter(({ ids }) => ids).map((each) => queryOf(each));

/** The syntax's own cases, and others' as it prints them. */
export function corpusOf(syntax: Syntax, random: SeededRandom): Corpus {
  const own = cases.filter((each) => (each.syntax ?? 'lucene') === syntax.name);
  const printed = (write: (query: Query, syntax: Syntax) => string): string[] =>
    Array.from({ length: 60 }, () => random.pick(queries)).flatMap((query) => {
      try {
        return write(query, syntax);
      } catch (error) {
        if (error instanceof QueryError) return [];
        throw error;
      }
    });
  const requests = [...own.flatMap(({ request }) => request ?? []), ...printed(printRequest)];
  return {
    syntax,
    texts: ['', ...own.flatMap(({ text }) => text ?? []), ...printed(print)],
    requests,
    bodies: [
      ...own.flatMap(({ body }) => (body ? JSON.stringify(body) : [])),
      ...printed((query) => JSON.stringify(printBody(query, syntax))),
      ...requests.map((request) => JSON.stringify(Object.fromEntries(new URLSearchParams(request)))),
    ],
  };
}

const OPTIONS: readonly RequestOptions[] = [
  {},
  {},
  {},
  { lenient: true },
  { unknownFields: 'ignore', nulls: 'last' },
  { requireFilter: true },
  { timeZone: 'Pacific/Apia', dateOrder: 'dmy' },
];

export function fuzzInput({ syntax, texts, requests, bodies }: Corpus, random: SeededRandom): FuzzInput {
  const { products } = schemas;
  const headers = random.oneIn(20)
    ? { 'X-Order-By': randomText(random), 'X-Limit': randomText(random) }
    : undefined;
  const options = { ...random.pick(OPTIONS), syntax, now: NOW, headers };
  const changes = 1 + random.below(3);
  const form = random.below(3);
  if (form === 0) {
    const body = JSON.parse(random.pick(bodies));
    for (let i = 0; i < changes; i++) mutateObject(body, requests, random);
    return { given: body, options, parse: () => parseRequest(body, products, options) };
  }
  const [read, seeds] = form === 1 ? [parse, texts] : [parseRequest, requests];
  let text = random.oneIn(10) ? randomText(random) : random.pick(seeds);
  for (let i = 0; i < changes; i++) text = mutateText(text, seeds, random);
  return { given: text, options, parse: () => read(text, products, options) };
}
