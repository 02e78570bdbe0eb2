import { isDeepStrictEqual } from 'node:util';
import {
  parse,
  parseRequest,
  type Query,
  QueryError,
  type RequestInput,
  type RequestOptions,
  type Schema,
  type Syntax,
} from '@wherekit/core';
import * as syntaxes from '@wherekit/core/syntaxes';
import type { Backend, Store } from '../backend.ts';
import { NOW, schemas } from '../schemas.ts';
import type { Case, ExpectedError } from './cases.ts';

/** `differs` is other rows than the case's. `failed` is any other way to be wrong. */
type Verdict =
  | { readonly outcome: 'right' }
  | { readonly outcome: 'refused' | 'differs' | 'failed'; readonly detail: string };

export type Result = Verdict & { readonly backend: Backend };

type Schemas = Readonly<Record<string, Schema>>;

/** How one kind of case becomes a query, and how a backend's answer to that query is judged. */
interface Call {
  parse(): Query;
  judge(backend: Backend, query: Query): Promise<Verdict>;
}

/** Runs the case on every backend. An error case is settled by parsing, so alike for all of them. */
export async function runCase(
  each: Case,
  stores: readonly Store[],
  known: Schemas = schemas,
): Promise<Result[]> {
  const judge = judgeOf(each, known);
  const byStore = await Promise.all(
    stores.map(async ({ backends }) => {
      const results: Result[] = [];
      for (const backend of backends) results.push({ backend, ...(await judge(backend)) });
      return results;
    }),
  );
  return byStore.flat();
}

function judgeOf(each: Case, known: Schemas): (backend: Backend) => Promise<Verdict> {
  try {
    const call = callOf(each, known);
    const query = call.parse();
    if (each.error) return async () => failed(`parsed, but expected the error ${JSON.stringify(each.error)}`);
    return (backend) => call.judge(backend, query).catch(judgeThrown);
  } catch (error) {
    const verdict =
      each.error && error instanceof QueryError
        ? judgeError(error, each.error, each.text)
        : failed(String(error));
    return async () => verdict;
  }
}

function callOf(each: Case, known: Schemas): Call {
  const { text, ids = [] } = each;
  const schema = member(known, each.schema ?? 'products', 'schema') as Schema;
  const factory = member(syntaxes, each.syntax ?? 'lucene', 'syntax') as (options: unknown) => Syntax;
  const options: RequestOptions = {
    ...(each.headers && { headers: each.headers }),
    ...each.options,
    now: new Date((each.options?.now as string | undefined) ?? NOW),
    syntax: factory(each.syntaxOptions),
  };
  if (text === undefined) {
    return {
      parse: () => parseRequest((each.request ?? each.body) as RequestInput, schema, options),
      judge: (backend, query) => judgePage(backend, query, each),
    };
  }
  return {
    parse: () => parse(text, schema, options),
    judge: async (backend, query) => judgeIds(ascending(await backend.ids(query)), ascending(ids)),
  };
}

/** The case's query, for tests that run it in their own way. */
export function queryOf(each: Case, known: Schemas = schemas): Query {
  return callOf(each, known).parse();
}

async function judgePage(
  backend: Backend,
  query: Query,
  { ids = [], total, fields }: Case,
): Promise<Verdict> {
  if (!backend.page) {
    // A backend that only filters must find the page's rows, and no others where the page is all there is.
    const rows = await backend.ids(query);
    const isWhole = query.offset === 0 && !query.cursor && ids.length < (query.limit ?? Infinity);
    if (total !== undefined && rows.length !== total)
      return differs(`matched ${rows.length} rows, but expected ${total}`);
    return judgeIds(ascending(isWhole ? rows : rows.filter((id) => ids.includes(id))), ascending(ids));
  }
  const page = await backend.page(query, { count: total !== undefined });
  if (total !== undefined && page.total !== total)
    return differs(`counted ${page.total}, but expected ${total}`);
  const wrong =
    fields && page.items.find((item) => !isDeepStrictEqual(Object.keys(item).sort(), fields.toSorted()));
  if (wrong) return failed(`gave the fields ${Object.keys(wrong)}, but expected ${fields}`);
  const unselected = { ...query, fields: undefined };
  const { items } = !query.fields || query.fields.includes('id') ? page : await backend.page(unselected);
  const verdict = judgeIds(
    items.map(({ id }) => Number(id)),
    ids,
  );
  if (verdict.outcome !== 'right' || !backend.applied) return verdict;
  // Mongoose's `find` cannot do every sort that its `paginate` can.
  const applied = await backend.applied(unselected).catch((error) => {
    if (backend.adapter === 'mongoose' && judgeThrown(error).outcome === 'refused') return ids;
    throw error;
  });
  return judgeIds(applied, ids);
}

function differs(detail: string): Verdict {
  return { outcome: 'differs', detail };
}

function member<Members extends object>(
  members: Members,
  name: string,
  kind: string,
): Members[keyof Members] {
  if (!Object.hasOwn(members, name)) throw new Error(`There is no ${kind} named "${name}".`);
  return members[name as keyof Members];
}

function judgeIds(actual: readonly number[], expected: readonly number[]): Verdict {
  return isDeepStrictEqual(actual, expected)
    ? { outcome: 'right' }
    : differs(`gave [${actual.join(', ')}], but expected [${expected.join(', ')}]`);
}

function judgeError({ issues: [issue] }: QueryError, expected: ExpectedError, text = ''): Verdict {
  const at = issue?.start === undefined ? undefined : text.slice(issue.start, issue.end);
  const actual: ExpectedError = { ...issue, at };
  return Object.entries(expected).every(([key, value]) => actual[key as keyof ExpectedError] === value)
    ? { outcome: 'right' }
    : failed(`threw ${JSON.stringify(actual)}, but expected ${JSON.stringify(expected)}`);
}

function judgeThrown(error: unknown): Verdict {
  return error instanceof QueryError && error.issues.every(({ code }) => code === 'unsupported')
    ? { outcome: 'refused', detail: `refused: ${error.message}` }
    : failed(String(error));
}

function failed(detail: string): Verdict {
  return { outcome: 'failed', detail };
}

function ascending(ids: readonly number[]): number[] {
  return ids.toSorted((a, b) => a - b);
}
