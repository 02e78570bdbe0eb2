import type { Figure } from './figure.ts';

export function meetsTarget({ unit, value, target }: Figure): boolean {
  return unit === 'faster' ? value >= target : value <= target;
}

export function amount(value: number, unit: Figure['unit']): string {
  const digits = Number(value.toPrecision(3)).toLocaleString('en-US');
  return unit === 'kB' || unit === 'MB' ? `${digits} ${unit}` : `${digits}×`;
}

function resultOf({ value, unit }: Figure): string {
  return unit === 'kB' || unit === 'MB' ? amount(value, unit) : `${amount(value, unit)} ${unit}`;
}

function targetOf({ target, unit }: Figure): string {
  return `${unit === 'faster' ? '≥' : '≤'} ${amount(target, unit)}`;
}

function rowsOf(figures: readonly Figure[], missed: string): string[][] {
  return [
    ['Work', 'Against', 'Result', 'Target', 'Measured'],
    ...figures.map((figure) => [
      figure.work,
      figure.against,
      resultOf(figure),
      meetsTarget(figure) ? targetOf(figure) : `${targetOf(figure)} ${missed}`,
      figure.detail,
    ]),
  ];
}

export function terminalTable(figures: readonly Figure[]): string {
  const rows = rowsOf(figures, 'MISSED');
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => `  ${row.map((cell, i) => cell.padEnd(widthOf(i))).join('  ')}`.trimEnd())
    .join('\n');
}

export function markdownTable(figures: readonly Figure[]): string {
  const [head = [], ...body] = rowsOf(figures, '**missed**');
  return [head, head.map(() => '---'), ...body]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export function verdict(figures: readonly Figure[]): string {
  const missed = figures.filter((figure) => !meetsTarget(figure));
  return [
    `Targets met: ${figures.length - missed.length} of ${figures.length}.`,
    ...missed.map(
      (figure) => `Missed: ${figure.work}: ${resultOf(figure)}, for a target of ${targetOf(figure)}`,
    ),
  ].join('\n');
}
