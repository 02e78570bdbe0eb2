import type { Result } from './run.ts';

/** For each adapter and database, the number of cases right, refused and wrong. */
export function reportRows(results: readonly Result[]): string[][] {
  const counts = new Map<string, Record<Result['outcome'], number>>();
  for (const { backend, outcome } of results) {
    if (!backend) continue;
    const name = `${backend.adapter}\n${backend.database}`;
    const count = counts.get(name) ?? { right: 0, refused: 0, differs: 0, failed: 0 };
    count[outcome]++;
    counts.set(name, count);
  }
  const rows = [...counts].map(([name, { right, refused, differs, failed }]) =>
    [...name.split('\n'), right, refused, differs + failed].map(String),
  );
  const adapters = [...new Set(rows.map(([adapter]) => adapter))];
  return adapters.flatMap((adapter) => rows.filter(([name]) => name === adapter));
}

export function describeErrorCases(results: readonly Result[]): string {
  const errors = results.filter(({ backend }) => !backend);
  const right = errors.filter(({ outcome }) => outcome === 'right').length;
  return `Another ${errors.length} cases expect an error, and never reach a backend. Of those, ${right} are right.`;
}

export function formatReport(results: readonly Result[]): string {
  const rows = reportRows(results);
  const header = ['adapter', 'database', 'right', 'refused', 'wrong'];
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    cells.map((cell, column) => cell[column < 2 ? 'padEnd' : 'padStart'](widths[column] ?? 0)).join('  ');
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
