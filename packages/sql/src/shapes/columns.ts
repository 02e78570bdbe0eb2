import { leavesOf } from '../print.ts';
import type { Operand, Sql } from '../tree.ts';
import { isSameName } from './names.ts';
import type { Term } from './shape.ts';
import type { Block } from './uses.ts';

/** The names of the main table's columns that a piece of SQL reads. */
export function mainColumns(node: Sql | Operand): string[] {
  return leavesOf(node).flatMap((leaf) =>
    leaf.kind === 'column' && leaf.source.alias === undefined ? [leaf.name] : [],
  );
}

function selectionOf(block: Block): readonly Term[] {
  // Knex lets a union have no first select of its own.
  const [arm] = block.fromItems.length === 0 ? block.arms : [];
  return arm ? selectionOf(arm) : block.shape.projection().selection;
}

/** Whether a subquery is known not to give this column. */
export function lacksColumn(block: Block, name: string): boolean {
  const selection = selectionOf(block);
  if (selection.some(({ alias, column }) => isSameName(alias ?? column, name))) return false;
  const hasStar = selection.length === 0 || selection.some(({ column }) => column === '*');
  const { fromItems } = block;
  return !hasStar || (fromItems.length > 0 && fromItems.every(({ body }) => body && lacksColumn(body, name)));
}

/** Whether a subquery gives this column by renaming or computing it, or from a table other than the one with `alias`. */
export function derivesColumn(block: Block, name: string, alias: string | undefined): boolean {
  return selectionOf(block).some((term) => {
    if (!isSameName(term.alias ?? term.column, name)) return false;
    const isOfAnotherTable =
      term.table !== undefined && alias !== undefined && !isSameName(term.table, alias);
    return isOfAnotherTable || !isSameName(term.column, name);
  });
}
