import type { Operand } from '../../tree.ts';
import type { Subject } from '../dialect.ts';

/** How one database groups a value, and puts the groups in order. */
export interface Grouping {
  /** The value in a form that is equal exactly where the values are. */
  readonly key: Operand;
  /** That form as a value again, where it is not one. */
  value?(key: Operand): Operand;
  /** What orders ties, where that form would not. Text is in the order of its code points. */
  order?(key: Operand): Operand;
}

export interface FacetRules {
  /** The subject's operand is NULL where the value is missing. */
  groupingOf(subject: Subject): Grouping;
  /** Set where `COUNT(DISTINCT …)` is quicker than counting the rows of a `SELECT DISTINCT`. */
  readonly countsDistinct?: boolean;
}
