import type { Issue } from '../errors/query-error.ts';
import type { Schema } from '../schema/schema.ts';
import type { Condition } from './condition.ts';

/** A checked search, ready for any adapter. */
export interface Query<S extends Schema = Schema> {
  readonly schema: S;
  /** What adapters apply: the user's filter, with every scope. */
  readonly where: Condition;
  /** The user's filter alone, with no scope. */
  readonly filter: Condition;
  /** What `lenient` repaired, and what `unknownFields: 'ignore'` removed. */
  readonly warnings: readonly Issue[];
}
