import type { Connection, QueryOptions } from 'mongoose';

/** What the reads for one search share. */
export interface ReadContext {
  readonly connection: Connection;
  /** The session, and the other options that the reads take from the query. */
  readonly options: QueryOptions;
  readonly maxRows: number;
  rowsRead: number;
}
