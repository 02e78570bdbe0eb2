import type { Figure } from './figure.ts';
import { gridOf } from './grid.ts';

export function meetsTarget({ unit, value, target }: Figure): boolean {
  if (target === undefined) return true;
  return unit === 'faster' ? value >= target : value <= target;
}

export function amount(value: number, unit: Figure['unit']): string {
  const digits = Number(value.toPrecision(3)).toLocaleString('en-US');
  return unit === 'kB' || unit === 'MB' ? `${digits} ${unit}` : `${digits}×`;
}

export function twoDigits(value: number): string {
  return value.toLocaleString('en-US', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
}

function resultOf({ value, unit }: Figure): string {
  return unit === 'kB' || unit === 'MB' ? amount(value, unit) : `${amount(value, unit)} ${unit}`;
}

function targetOf({ target, unit }: Figure): string {
  if (target === undefined) return '';
  return `${unit === 'faster' ? '≥' : '≤'} ${amount(target, unit)}`;
}

function rowsOf(figures: readonly Figure[], missed: string): string[][] {
  const rows = [
    ['Work', 'Against', 'Result', 'Target', 'Measured'],
    ...figures.map((figure) => [
      figure.work,
      figure.against,
      resultOf(figure),
      meetsTarget(figure) ? targetOf(figure) : `${targetOf(figure)} ${missed}`,
      figure.detail,
    ]),
  ];
  const hasTargets = figures.some(({ target }) => target !== undefined);
  return hasTargets ? rows : rows.map((row) => row.toSpliced(3, 1));
}

export function terminalTable(figures: readonly Figure[]): string {
  const rows = rowsOf(figures, 'MISSED');
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => `  ${row.map((cell, i) => cell.padEnd(widthOf(i))).join('  ')}`.trimEnd())
    .join('\n');
}

function cellOf(figure: Figure | undefined): string {
  if (!figure?.cell) return '';
  const ratio = `${twoDigits(figure.value)}×`;
  return `${meetsTarget(figure) ? ratio : `**${ratio}**`} ${twoDigits(figure.cell.baseline / 1e6)}`;
}

function gridRows(figures: readonly Figure[]): string[][] {
  const { rows, columns, at } = gridOf(figures);
  return [
    ['Request', ...columns],
    ...rows.map((row) => [row, ...columns.map((column) => cellOf(at(row, column)))]),
  ];
}

export function markdownTable(figures: readonly Figure[]): string {
  const [head = [], ...body] = figures[0]?.cell ? gridRows(figures) : rowsOf(figures, '**missed**');
  return [head, head.map(() => '---'), ...body]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function nameOf({ work, against, cell }: Figure): string {
  return cell ? `${work}, against ${against}` : work;
}

export function verdict(all: readonly Figure[]): string {
  const figures = all.filter(({ target }) => target !== undefined);
  const missed = figures.filter((figure) => !meetsTarget(figure));
  return [
    `Targets met: ${figures.length - missed.length} of ${figures.length}.`,
    ...missed.map(
      (figure) => `Missed: ${nameOf(figure)}: ${resultOf(figure)}, for a target of ${targetOf(figure)}`,
    ),
  ].join('\n');
}
