import { type Operand, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import { readTypeText } from '../native/native-type.ts';
import type { FacetRules, Grouping } from './facet-rules.ts';

// Even `utf8mb4_bin` ignores trailing spaces.
const asBytes = (text: Operand): Operand => sql`CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`;

const EXACT_COLLATION = /_(?:0900|nopad)_bin$/;

function groupingOf({ operand, field, native }: Subject): Grouping {
  if (field.type === 'boolean') return { key: sql`(${operand} <> 0)` };
  if (field.type === 'uuid' || field.type === 'objectId')
    return { key: operand, order: (key) => asBytes(native?.shown?.(key) ?? key) };
  if ((field.type !== 'text' && field.type !== 'enum') || native?.isBinary) return { key: operand };
  const isExact =
    operand.kind === 'column' && EXACT_COLLATION.test(readTypeText(field.native ?? '').collation ?? '');
  if (isExact || field.collation === 'database') return { key: operand, order: asBytes };
  return { key: asBytes(operand), value: (key) => sql`CONVERT(${key} USING utf8mb4)` };
}

export const mysqlFacets: FacetRules = { groupingOf };
