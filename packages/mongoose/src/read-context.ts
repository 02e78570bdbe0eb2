import { QueryError } from '@wherekit/core';
import type { Connection, QueryOptions } from 'mongoose';

/** What the reads for one search share. */
export interface ReadContext {
  readonly connection: Connection;
  /** The session, and the other options that the reads take from the query. */
  readonly options: QueryOptions;
  readonly maxRows: number;
  rowsRead: number;
}

/** Counts related documents toward `maxRelatedRows`. */
export function countRead(rows: number, reads: ReadContext): void {
  reads.rowsRead += rows;
  if (reads.rowsRead <= reads.maxRows) return;
  const message = `The search reaches more than ${reads.maxRows} related records. Narrow it, or raise the option maxRelatedRows.`;
  throw new QueryError([{ code: 'limit_exceeded', message }]);
}
