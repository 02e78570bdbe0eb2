import type { Page, Query } from '@wherekit/core';
import type { Row } from '../sql/server.ts';
import type { Trial } from './plan.ts';

/** One ORM's connection to the shop. With no query, a trial runs as the application wrote it. */
export interface TrialRunner {
  /** Gives the rows of a select. A write is undone, and gives the rows that `check` then read. */
  run(trial: Trial, query: Query | undefined, check: string): Promise<Row[]>;
  page(trial: Trial, query: Query): Promise<Page<unknown>>;
  close(): Promise<void>;
}
