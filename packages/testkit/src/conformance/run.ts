import { isDeepStrictEqual } from 'node:util';
import {
  defineSchemas,
  parse,
  parseRequest,
  type Query,
  QueryError,
  type RequestInput,
  type RequestOptions,
  type Schema,
  type SchemaDefinition,
  type Syntax,
} from '@wherekit/core';
import * as syntaxes from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import type { Backend, Store } from '../backend.ts';
import { catalog } from '../catalog.ts';
import { nestCatalog } from '../memory.ts';
import { isUnsupported } from '../refusals.ts';
import { NOW, schemas } from '../schemas.ts';
import type { Case, ExpectedError } from './cases.ts';

/** `differs` is other rows than the case's. `failed` is any other way to be wrong. */
type Verdict = (
  | { readonly outcome: 'right' }
  | { readonly outcome: 'refused' | 'differs' | 'failed'; readonly detail: string }
) & {
  /** Set where the page was right, and the verdict is on `applySearch`. */
  readonly call?: 'applied';
};

/** A case that expects an error is settled by parsing, so its result has no backend. */
export type Result = Verdict & { readonly id: string; readonly backend: Backend | undefined };

type Schemas = Readonly<Record<string, Schema>>;

/** How one kind of case becomes a query, and how a backend's answer to that query is judged. */
interface Call {
  parse(): Query;
  judge(backend: Backend, query: Query): Promise<Verdict>;
}

/** Runs the case on every backend, or gives one result for a case that expects an error. */
export async function runCase(
  each: Case,
  stores: readonly Pick<Store, 'backends'>[],
  known: Schemas = schemas,
): Promise<Result[]> {
  const { id, error } = each;
  if (error) return [{ id, backend: undefined, ...judgeErrorCase(each, error, known) }];
  const judge = judgeOf(each, known);
  const byStore = await Promise.all(
    stores.map(async ({ backends }) => {
      const results: Result[] = [];
      for (const backend of backends) results.push({ id, backend, ...(await judge(backend)) });
      return results;
    }),
  );
  return byStore.flat();
}

function judgeErrorCase(each: Case, expected: ExpectedError, known: Schemas): Verdict {
  try {
    queryOf(each, known);
    return failed(`parsed, but expected the error ${JSON.stringify(expected)}`);
  } catch (error) {
    return error instanceof QueryError ? judgeError(error, expected, each.text) : failed(String(error));
  }
}

function judgeOf(each: Case, known: Schemas): (backend: Backend) => Promise<Verdict> {
  try {
    const call = callOf(each, known);
    const query = call.parse();
    return (backend) => call.judge(backend, query).catch(judgeThrown);
  } catch (error) {
    return async () => failed(String(error));
  }
}

function extended(known: Schemas, patch: Partial<SchemaDefinition>): Schemas {
  const { group, definition } = member(known, 'products', 'schema') as Schema;
  const products = { ...definition, ...patch, fields: { ...definition.fields, ...patch.fields } };
  return defineSchemas({ ...group, products });
}

function callOf(each: Case, known: Schemas): Call {
  const { text, ids = [] } = each;
  const schema = member(
    each.extend ? extended(known, each.extend) : known,
    each.schema ?? 'products',
    'schema',
  ) as Schema;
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
  { ids = [], total, fields, facets }: Case,
): Promise<Verdict> {
  if (!backend.page) return judgeMatches(ascending(await backend.ids(query)), query, ids, total);
  const page = await backend.page(query, { count: total !== undefined });
  if (total !== undefined && page.total !== total)
    return differs(`counted ${page.total}, but expected ${total}`);
  const counted = (page as { facets?: unknown }).facets;
  if (facets !== undefined && !isDeepStrictEqual(counted, facets))
    return differs(`gave the facets ${JSON.stringify(counted)}, but expected ${JSON.stringify(facets)}`);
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
  const applied = await backend.applied(unselected).then((found) => judgeIds(found, ids), judgeThrown);
  return { ...applied, call: 'applied' };
}

const TABLES = nestCatalog(catalog);

/** A case lists only its page. So a backend that only filters must find all the rows that memory finds. */
function judgeMatches(
  found: readonly number[],
  query: Query,
  page: readonly number[],
  total: number | undefined,
): Verdict {
  if (total !== undefined && found.length !== total)
    return differs(`matched ${found.length} rows, but expected ${total}`);
  const missing = page.filter((id) => !found.includes(id));
  if (missing.length > 0) return differs(`did not match [${missing.join(', ')}] of the page`);
  const matches = (TABLES[query.schema.table] ?? []).filter(toPredicate(query));
  return judgeIds(found, ascending(matches.map(({ id }) => id)));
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
  return isUnsupported(error)
    ? { outcome: 'refused', detail: `refused: ${error.message}` }
    : failed(String(error));
}

function failed(detail: string): Verdict {
  return { outcome: 'failed', detail };
}

function ascending(ids: readonly number[]): number[] {
  return ids.toSorted((a, b) => a - b);
}
