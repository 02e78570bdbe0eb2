export type Body = Record<string, unknown>;

/** One search, as OpenSearch gets it and as we do. */
export interface Input {
  readonly kind: 'Query strings' | 'DSL bodies' | 'Kibana';
  /** What OpenSearch is sent. The `elastic` syntax reads it too, unless there is a `text`. */
  readonly body: Body;
  readonly text?: { readonly syntax: 'lucene' | 'luceneOr' | 'kql'; readonly value: string };
}

export function queryString(value: string, operator: 'and' | 'or' = 'and'): Input {
  const body = { query: { query_string: { query: value, default_operator: operator } } };
  return { kind: 'Query strings', body, text: { syntax: operator === 'and' ? 'lucene' : 'luceneOr', value } };
}

export function clause(query: Body): Input {
  return { kind: 'DSL bodies', body: { query } };
}

/** The query of a dashboard: its search bar, its filters and its negated filters. */
export function dashboard(must: Body[], filter: Body[], mustNot: Body[] = []): Input {
  return { kind: 'Kibana', body: { query: { bool: { must, filter, should: [], must_not: mustNot } } } };
}

/** KQL, with the clause that Kibana makes of it. OpenSearch itself does not read KQL. */
export type Kql = readonly [text: string, query: Body];

export function kqlInput([value, query]: Kql): Input {
  return { ...dashboard([], [query]), text: { syntax: 'kql', value } };
}

export function anyOf(...should: Body[]): Body {
  return { bool: { should, minimum_should_match: 1 } };
}

/** Every key in a body, at any depth, with its value. */
export function entriesOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap((entry) => [entry, ...entriesOf(entry[1])]);
}
