import type { Page } from '@wherekit/core';
import type { RequestName } from './catalog.ts';
import type { Shop } from './rows.ts';
import type { Values } from './values.ts';

/** A database that holds the shop. */
export interface Database {
  /** Such as `PostgreSQL 15`. */
  readonly name: string;
  readonly url: string;
  /** Drops it. */
  close(): Promise<void>;
}

/** A kind of database. It is loaded once for all its backends. */
export interface Store {
  /** The environment variable that names its server. */
  readonly variable?: string;
  /** Drops the database again if it fails, or if the signal stops it. */
  load(shop: Shop, signal: AbortSignal): Promise<Database>;
}

export interface Answer {
  readonly items: readonly unknown[];
  /** Absent where a peer cannot tell. */
  readonly hasNext?: boolean;
  readonly total?: number;
  readonly facets?: Page<unknown>['facets'];
}

export type Side = (values: Values) => Promise<Answer>;

export interface Connection {
  /** Ours: from the query string to the page, with its includes. */
  paginate(search: string, isFullText?: boolean): Promise<Page<unknown>>;
  /** Null where the adapter refuses the request. */
  readonly byHand: Readonly<Record<RequestName, Side | null>>;
  /** Another library, on the requests that it can say. */
  readonly peer?: { readonly name: string; readonly sides: Readonly<Partial<Record<RequestName, Side>>> };
  close(): Promise<void>;
}

export interface Backend {
  /** The ORM, as its package is named but for case. */
  readonly orm: string;
  readonly store: Store;
  connect(database: Database): Promise<Connection>;
}
