import { sql } from '../tree.ts';
import { type IndexTable, isWholeOrOpen, NO_ARRAY, NO_DOCUMENT, NO_SUBSTRING } from './index-table.ts';

export const sqliteIndex: IndexTable = (tested) => {
  const { test, ignoreCase, field, subject } = tested;
  const { operand } = subject;
  if (field.array) return NO_ARRAY;
  if (isWholeOrOpen(tested)) return NO_DOCUMENT;
  if (test === 'substring' || test === 'pattern') return NO_SUBSTRING;
  if (test === 'prefix' && operand.kind !== 'column') return 'SQLite finds a prefix only in a plain column.';
  const needsNocase = ignoreCase || (test === 'prefix' && field.collation === 'database');
  return needsNocase ? { terms: [sql`${operand} COLLATE NOCASE`], suffix: 'nocase' } : { terms: [operand] };
};
