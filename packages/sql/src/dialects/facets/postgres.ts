import { type Operand, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import type { FacetRules, Grouping } from './facet-rules.ts';

/** Also makes citext, a native enum and a nondeterministic collation compare as plain text does. */
const asBytes = (text: Operand): Operand => sql`(CAST(${text} AS text) COLLATE "C")`;

function groupingOf({ operand, field: { type, collation, native } }: Subject): Grouping {
  if (type !== 'text' && type !== 'enum' && type !== 'uuid' && type !== 'objectId') return { key: operand };
  const isOwnEquality = collation === 'database' || type === 'uuid' || native === 'enum';
  return isOwnEquality ? { key: operand, order: asBytes } : { key: asBytes(operand) };
}

export const postgresFacets: FacetRules = { groupingOf };
