import { keyword, list, type Operand, sql } from '../../tree.ts';
import { mysqlCursors } from '../cursors/mysql.ts';
import type { Subject } from '../dialect.ts';
import { readTypeText } from '../native/native-type.ts';
import type { FacetRules, Grouping } from './facet-rules.ts';

// Even `utf8mb4_bin` ignores trailing spaces.
const asBytes = (text: Operand): Operand => sql`CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`;

const EXACT_COLLATION = /_(?:0900|nopad)_bin$/;

const asText = (bytes: Operand): Operand => sql`CONVERT(${bytes} USING utf8mb4)`;

/** MariaDB sorts by the first 1,024 bytes of a value. */
function inPieces(bytes: Operand): Operand {
  const starts = Array.from({ length: 8 }, (_, index) => keyword(String(index * 1000 + 1)));
  return list(
    starts.map((start) => sql`SUBSTRING(${bytes}, ${start}, 1000)`),
    ', ',
  );
}

function textGrouping(subject: Subject): Grouping {
  const { operand, field, native } = subject;
  const order = mysqlCursors.pieces?.(subject) ? inPieces : (bytes: Operand): Operand => bytes;
  if (native?.isBinary) return { key: operand, order };
  const { collation = '' } = readTypeText(field.native ?? '');
  if (field.collation === 'database' || (operand.kind === 'column' && EXACT_COLLATION.test(collation)))
    return { key: operand, order: (key) => order(asBytes(key)) };
  return { key: asBytes(operand), value: asText, order };
}

function groupingOf(subject: Subject): Grouping {
  const { operand, field, native } = subject;
  switch (field.type) {
    case 'text':
    case 'enum':
      return textGrouping(subject);
    case 'boolean':
      return { key: sql`(${operand} <> 0)` };
    case 'uuid':
    case 'objectId':
      return { key: operand, order: (key) => asBytes(native?.shown?.(key) ?? key) };
    case 'date':
    case 'datetime':
    case 'time':
      // As a date, 2026-00-00 would turn into the zero date while it is grouped.
      return { key: asBytes(operand), value: asText };
    default:
      return { key: operand };
  }
}

export const mysqlFacets: FacetRules = { groupingOf };
