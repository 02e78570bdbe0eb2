import { type Operand, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import { isCounted } from '../sqlite-values.ts';
import type { FacetRules, Grouping } from './facet-rules.ts';

const binary = (text: Operand): Operand => sql`(${text} COLLATE BINARY)`;

/** A date may be written with a time after it. A column may also hold what is no date. */
function dayOf(text: Operand): Operand {
  return sql`CASE WHEN ${text} LIKE '____-__-__%' THEN substr(${text}, 1, 10) ELSE ${text} END`;
}

/** One time may be written with no, three or six fraction digits. Text that ends in an offset stays as it is. */
function shortestTime(text: Operand): Operand {
  const bare = sql`replace(rtrim(${text}, 'Z'), 'T', ' ')`;
  const isAsItIs = sql`${text} NOT GLOB '[0-9]*:*' OR ${text} GLOB '*:*[+-]*'`;
  return sql`CASE WHEN ${isAsItIs} THEN ${text} WHEN instr(${text}, '.') THEN rtrim(rtrim(${bare}, '0'), '.') ELSE ${bare} END`;
}

function groupingOf({ operand, field: { type, storage, collation } }: Subject): Grouping {
  switch (type) {
    case 'boolean':
      return { key: sql`(${operand} <> 0)` };
    case 'date':
      return { key: isCounted(storage) ? operand : dayOf(operand) };
    case 'datetime':
      return { key: isCounted(storage) ? operand : shortestTime(operand) };
    case 'time':
      return { key: shortestTime(operand) };
    case 'text':
    case 'enum':
      // A column may be declared NOCASE.
      return collation === 'database' ? { key: operand, order: binary } : { key: binary(operand) };
    default:
      return { key: operand };
  }
}

export const sqliteFacets: FacetRules = { groupingOf, countsDistinct: true };
