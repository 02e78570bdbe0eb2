import type { Page, Query } from '@wherekit/core';
import type { Row } from '../sql/server.ts';
import type { Trial } from './plan.ts';
import type { Shop } from './shop.ts';

/** What an ORM's builder can say, of the shapes that not every one can. */
export interface BuilderAbilities {
  /** It has a second way to search, which sees the statement only when that is whole. */
  readonly usePlugin: boolean;
  readonly joinRightAndFull: boolean;
  readonly joinRaw: boolean;
  readonly unite: boolean;
  readonly selectWithoutAlias: boolean;
  readonly writeWithAliasAndJoin: boolean;
  /** Whether it has a `withSchema`, and whether that may come after the search. */
  readonly setSchema: 'never' | 'first' | 'anytime';
  /** It reads a database that the connection has attached to SQLite. */
  readonly readAttached: boolean;
}

export interface Trials {
  readonly can: BuilderAbilities;
  /** `tables` are the names of the tables like `items`. */
  open(shop: Shop, tables: readonly string[]): Promise<TrialRunner>;
}

/** One ORM's connection to the shop. With no query, a trial runs as the application wrote it. */
export interface TrialRunner {
  /** Gives the rows of a select. A write is undone, and gives the rows that `check` then read. */
  run(trial: Trial, query: Query | undefined, check: string): Promise<Row[]>;
  page(trial: Trial, query: Query): Promise<Page<unknown>>;
  close(): Promise<void>;
}

/**
 * What a runner's connection does first. MySQL 8.4's planner can repeat the rows of a valid select that has several
 * EXISTS and IN subqueries, so there it is kept from turning them into joins.
 */
export function setupOf({ dialect, attach }: Shop): string | undefined {
  return dialect === 'mysql' ? "SET optimizer_switch = 'semijoin=off'" : attach;
}
