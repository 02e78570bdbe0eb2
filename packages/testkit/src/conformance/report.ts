import type { Result } from './run.ts';

/** For each adapter and database, the number of cases right, refused and wrong. */
export function reportRows(results: readonly Result[]): string[][] {
  const adapters = [...new Set(results.map(({ backend }) => backend.adapter))];
  return adapters.flatMap((adapter) => {
    const ofAdapter = results.filter(({ backend }) => backend.adapter === adapter);
    return [...new Set(ofAdapter.map(({ backend }) => backend.database))].map((database) => {
      const count = (...outcomes: Result['outcome'][]): string =>
        String(
          ofAdapter.filter(
            ({ backend, outcome }) => backend.database === database && outcomes.includes(outcome),
          ).length,
        );
      return [adapter, database, count('right'), count('refused'), count('differs', 'failed')];
    });
  });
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
