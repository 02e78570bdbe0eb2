import type { Query } from '@wherekit/core';

/** What an ORM made of a search, and the rows that it got. */
export interface Answer {
  readonly made: { readonly sql: string; readonly params: readonly unknown[] } | { readonly object: unknown };
  readonly rows: readonly { readonly code: string }[];
}

/** An ORM, with a database that holds the countries. */
export interface Orm {
  readonly name: string;
  readonly database: string;
  /** The line that an application writes. */
  readonly call: string;
  /** Connects, runs the search and disconnects. */
  search(query: Query): Promise<Answer>;
}
