import type { SortKey } from '@wherekit/core/adapter';
import { orderTerms, sortSubject } from '../paging/sort.ts';
import { leavesOf } from '../print.ts';
import type { Row } from '../subjects.ts';
import { keyword, type Operand, sql } from '../tree.ts';
import { asTerm } from './index-table.ts';

/**
 * The terms of an index in which the rows stand in this order, taken from the ORDER BY that is sent. They end before the
 * first key that no index can hold.
 */
export function sortIndexTerms(sort: readonly SortKey[], row: Row, takesExpressions: boolean): Operand[][] {
  // An index can be read backwards, so its first term ascends.
  const isReversed = sort[0]?.descending === true;
  const found: Operand[][] = [];
  for (const key of sort) {
    if (key.kind !== 'field' || key.via.length > 0 || key.field.derived) break;
    // Rows with a value and rows without are read in turn, so the first key needs no test for NULL.
    const terms = orderTerms(key, sortSubject(key, row), row).filter(
      ({ testsNull }) => !testsNull || found.length > 0,
    );
    const isBound = terms.some(({ by }) => leavesOf(by).some(({ kind }) => kind === 'parameter'));
    const isComputed = terms.some(({ by }) => by.kind !== 'column');
    if (isBound || (isComputed && (!takesExpressions || key.field.type === 'enum'))) break;
    found.push(
      terms.map(({ by, descending, nulls }) => {
        const words = descending === isReversed ? [] : [' DESC'];
        if (nulls && found.length > 0)
          words.push((nulls === 'first') === isReversed ? ' NULLS LAST' : ' NULLS FIRST');
        return words.length === 0 ? asTerm(by) : sql`${asTerm(by)}${keyword(words.join(''))}`;
      }),
    );
  }
  return found;
}
