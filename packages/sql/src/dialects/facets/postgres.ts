import { type Operand, sql } from '../../tree.ts';
import type { FacetRules } from './facet-rules.ts';

/** Also makes citext, a native enum and a nondeterministic collation compare as plain text does. */
const asBytes = (text: Operand): Operand => sql`(CAST(${text} AS text) COLLATE "C")`;

export const postgresFacets: FacetRules = ({ operand, field: { type, collation, native } }) => {
  if (type !== 'text' && type !== 'enum' && type !== 'uuid' && type !== 'objectId') return { key: operand };
  const isOwnEquality = collation === 'database' || type === 'uuid' || native === 'enum';
  return isOwnEquality ? { key: operand, order: asBytes } : { key: asBytes(operand) };
};
