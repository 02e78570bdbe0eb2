import type { Dialect } from '@wherekit/core';
import { EXAMPLES } from '../search/examples.ts';
import { DIALECTS, ORMS } from '../search/outputs.ts';
import type { Search } from '../search/read.ts';
import { DEFAULT_SCHEMA } from '../search/schema.ts';
import { SYNTAX_NAMES } from '../search/syntaxes.ts';

export const TABS = [...ORMS, 'AST', 'Request', 'Schema'] as const;
export type Tab = (typeof TABS)[number];

export interface State extends Search {
  readonly tab: Tab;
  readonly dialect: Dialect;
  readonly schema: string;
}

/** The state is in the fragment, which has room for a schema and is not sent to the server. */
export function fromFragment(fragment: string): State {
  const params = new URLSearchParams(fragment.slice(1));
  const choice = <Name extends string>(key: string, names: readonly Name[], fallback: Name): Name =>
    names.find((name) => name === params.get(key)) ?? fallback;
  const syntax = choice('syntax', SYNTAX_NAMES, 'lucene');
  const offset = params.get('offset') ?? '';
  return {
    syntax,
    text: params.get('q') ?? EXAMPLES[syntax][0].text,
    sort: params.get('sort') ?? undefined,
    offset: /^\d{1,9}$/.test(offset) ? Number(offset) : undefined,
    tab: choice('tab', TABS, 'Knex'),
    dialect: choice('dialect', Object.keys(DIALECTS) as Dialect[], 'postgres'),
    schema: params.get('schema') ?? DEFAULT_SCHEMA,
  };
}

export function toFragment({ syntax, text, sort, offset, tab, dialect, schema }: State): string {
  const params = new URLSearchParams({ syntax, q: text, tab, dialect });
  if (sort !== undefined) params.set('sort', sort);
  if (offset !== undefined) params.set('offset', String(offset));
  if (schema !== DEFAULT_SCHEMA) params.set('schema', schema);
  return `#${params}`;
}
