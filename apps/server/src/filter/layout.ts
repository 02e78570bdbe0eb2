// Finds a table's separator and header from its first lines.
import { CellSplitter, type TableRecord } from './cells.ts';
import { looksLikeDate } from './dates.ts';
import { looksLikeNumber } from './numbers.ts';

// Of two that fit as well, the first wins: text holds commas far more often than it holds tabs.
const SEPARATORS = ['\t', ';', '|', ','];
const MOST_TITLE_ROWS = 40;

export const isFence = ({ text }: TableRecord): boolean => text.startsWith('```');
export const isEmpty = ({ cells }: TableRecord): boolean => cells.every((cell) => cell.trim() === '');
export const isValue = (cell: string): boolean => looksLikeNumber(cell.trim()) || looksLikeDate(cell.trim());
const filledIn = ({ cells }: TableRecord): string[] => cells.filter((cell) => cell.trim() !== '');
const hasValue = (row: TableRecord | undefined): boolean => row?.cells.some(isValue) ?? false;

/** The records in the start of a table, and the number of faults in their quotes. */
function rowsIn(start: string, separator: string): [rows: TableRecord[], faults: number] {
  let faults = 0;
  const rows = new CellSplitter(separator, 1, () => faults++).push(`${start}\n`);
  return [rows.filter((row) => !isEmpty(row) && !isFence(row)), faults];
}

/** The commonest number of cells, and how many rows have it. */
function usualWidth(rows: readonly TableRecord[]): [width: number, count: number] {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
}

/** How well a separator explains the lines. It is 0 if it splits only the odd one. */
function fitOf(start: string, separator: string): number {
  const [rows, faults] = rowsIn(start, separator);
  const split = rows.filter(({ cells }) => cells.length > 1);
  const [first] = split;
  if (!first) return 0;
  const titles = rows.indexOf(first);
  const isOddLine = split.length === 1 || split.length * 2 <= rows.length - titles;
  // In a single column of numbers such as 1,5, the first line that splits is no header.
  if (titles > 0 && (isOddLine || (split.every((row) => isValue(row.text)) && separator === ','))) return 0;
  return Math.max(split.length + usualWidth(split)[1] - 2 * faults, 0.5);
}

/** Undefined for a single column. */
export function separatorIn(start: string): string | undefined {
  const declared = /^\s*"?sep=(.)"?[,;\t]*\s*$/im.exec(start.slice(0, 40))?.[1];
  if (declared) return declared;
  const fits = SEPARATORS.map((separator) => fitOf(start, separator));
  const best = Math.max(...fits);
  return best > 0 ? SEPARATORS[fits.indexOf(best)] : undefined;
}

/** Whether a later row makes a better header than the first, as below an export's details or the names of groups. */
function hasHeaderBelow([row, ...later]: readonly TableRecord[], width: number): boolean {
  if (!row) return false;
  // The column of an index often has no name.
  const own = filledIn(row).length + (row.cells[0]?.trim() ? 0 : 1);
  const repeats = new Set(filledIn(row)).size * 2 <= filledIn(row).length;
  let [previous, isApart, hasPassedData] = [row, false, false];
  for (const [index, next] of later.slice(0, MOST_TITLE_ROWS).entries()) {
    isApart = next.line > previous.line + previous.text.split('\n').length;
    const filled = filledIn(next).length;
    if (!hasValue(next) && next.cells.length >= width) {
      const headsValues = hasValue(later[index + 1]);
      const isFuller =
        filled > own && (headsValues || isApart || row.cells.length < width || own * 2 <= filled);
      if (!hasPassedData && (isFuller || (repeats && headsValues))) return true;
      // Lines such as "Exported:,2026-03-01" may be as wide as a narrow table.
      const isDetail = own === 2 && (hasValue(row) || /:\s*$/.test(row.cells[0] ?? ''));
      if (isApart && filled >= own && isDetail) return true;
    }
    hasPassedData ||= filled > 2 || (width <= 2 && filled > 1);
    previous = next;
  }
  return false;
}

/** The line of the header, below any title. */
export function headerLineIn(start: string, separator: string): number | undefined {
  const rows = rowsIn(start, separator)[0].filter(({ text }) => !/^"?sep=."?[,;\t]*\s*$/i.test(text));
  const split = rows.filter(({ cells }) => cells.length > 1);
  const [width] = usualWidth(split);
  const fullest = Math.max(...rows.map((row) => filledIn(row).length));
  const header = rows.find((row, index) => {
    if (row.text.startsWith('#') && row.cells.length !== width) return false;
    const isLoneCell = filledIn(row).length === 1 && fullest > (row.cells[0]?.trim() ? 1 : 2);
    return !isLoneCell && !hasHeaderBelow(rows.slice(index), width);
  });
  return (header ?? rows[0])?.line;
}
