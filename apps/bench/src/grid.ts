import type { Figure } from './figure.ts';

interface Grid {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  at(row: string, column: string): Figure | undefined;
}

/** Lays out the figures that have a cell, in the order in which they come. */
export function gridOf(figures: readonly Figure[]): Grid {
  const cells = figures.flatMap(({ cell }) => cell ?? []);
  return {
    rows: [...new Set(cells.map(({ row }) => row))],
    columns: [...new Set(cells.map(({ column }) => column))],
    at: (row, column) => figures.find(({ cell }) => cell?.row === row && cell.column === column),
  };
}
