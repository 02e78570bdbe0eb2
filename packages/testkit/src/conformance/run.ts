import { isDeepStrictEqual } from 'node:util';
import { parse, type Query, QueryError } from '@wherekit/core';
import * as syntaxes from '@wherekit/core/syntaxes';
import type { Backend, Store } from '../backend.ts';
import { NOW, schemas } from '../schemas.ts';
import type { Case, ExpectedError } from './cases.ts';

/** `differs` is other rows than the case's. `failed` is any other way to be wrong. */
export type Verdict =
  | { readonly outcome: 'right' }
  | { readonly outcome: 'refused' | 'differs' | 'failed'; readonly detail: string };

export type Result = Verdict & { readonly backend: Backend };

type ParseOptions = NonNullable<Parameters<typeof parse>[2]>;

/** How one kind of case becomes a query, and how a backend's answer to that query is judged. */
interface Call {
  parse(): Query;
  judge(backend: Backend, query: Query): Promise<Verdict>;
}

/** Runs the case on every backend. An error case is settled by parsing, so alike for all of them. */
export async function runCase(each: Case, stores: readonly Store[]): Promise<Result[]> {
  const judge = judgeOf(each);
  const byStore = await Promise.all(
    stores.map(async ({ backends }) => {
      const results: Result[] = [];
      for (const backend of backends) results.push({ backend, ...(await judge(backend)) });
      return results;
    }),
  );
  return byStore.flat();
}

function judgeOf(each: Case): (backend: Backend) => Promise<Verdict> {
  try {
    const call = callOf(each);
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

function callOf(each: Case): Call {
  const { text, ids = [] } = each;
  const schema = member(schemas, each.schema ?? 'products', 'schema');
  const factory = member(syntaxes, each.syntax ?? 'lucene', 'syntax') as (
    options: unknown,
  ) => ParseOptions['syntax'];
  const options: ParseOptions = {
    ...each.options,
    now: new Date((each.options?.now as string | undefined) ?? NOW),
    syntax: factory(each.syntaxOptions),
  };
  if (text === undefined)
    throw new Error('A request or body case needs parseRequest, which core does not have.');
  return {
    parse: () => parse(text, schema, options),
    judge: async (backend, query) => judgeIds(ascending(await backend.ids(query)), ascending(ids)),
  };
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
    : { outcome: 'differs', detail: `gave [${actual.join(', ')}], but expected [${expected.join(', ')}]` };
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
