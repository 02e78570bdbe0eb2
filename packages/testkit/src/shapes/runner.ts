import type { Page, Query } from '@wherekit/core';
import type { Row } from '../sql/server.ts';
import type { Trial } from './plan.ts';
import type { Shop } from './shop.ts';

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
