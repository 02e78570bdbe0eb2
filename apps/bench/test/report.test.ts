import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import type { Figure } from '../src/figure.ts';
import { publish } from '../src/publish.ts';
import { verdict } from '../src/report.ts';

function figure(work: string, unit: Figure['unit'], value: number, target: number): Figure {
  return { work, against: 'qs', unit, value, target, detail: 'a | b' };
}

test('a speed-up must be above its target, and anything else below', () => {
  const figures = [
    figure('fast', 'faster', 11, 10),
    figure('slow', 'faster', 9, 10),
    figure('light', 'of its time', 1.1, 1.15),
    figure('large', 'kB', 17, 16),
    { ...figure('free', 'kB', 17, 16), target: undefined },
    figure('unmeasured', 'MB', Number.NaN, 1),
  ];
  expect(verdict(figures).split('\n')).toEqual([
    'Targets met: 2 of 5.',
    'Missed: slow: 9× faster, for a target of ≥ 10×',
    'Missed: large: 17 kB, for a target of ≤ 16 kB',
    'Missed: unmeasured: NaN MB, for a target of ≤ 1 MB',
  ]);
});

test("writing one suite keeps the prose, and the other suites' figures and bars", () => {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['docs', 'apps/bench']) mkdirSync(join(folder, path), { recursive: true });
  writeFileSync(join(folder, 'docs/performance.md'), 'Before\n<!-- bench:a -->\n<!-- /bench:a -->\nAfter\n');
  const root = pathToFileURL(`${folder}/`);

  const inCell = (row: string, column: string, value: number): Figure => ({
    ...figure(row, 'of its time', value, 1.5),
    cell: { row, column, baseline: 412_000 },
  });
  const grid = [inCell('Kept <&>', 'Knex', 1.21), inCell('Slow', 'Knex', 3), inCell('Slow', 'Prisma', 1)];
  publish({ a: [figure('Old', 'faster', 3, 2)], b: grid }, ['a', 'b'], root);
  publish({ a: [figure('New', 'faster', 1, 2)] }, ['a', 'b'], root);

  const [page, chart] = ['md', 'svg'].map((type) =>
    readFileSync(new URL(`docs/performance.${type}`, root), 'utf8'),
  );
  expect(page).toContain('| New | qs | 1× faster | ≥ 2× **missed** | a \\| b |');
  expect(page).toContain('| Kept <&> | 1.2× 0.41 |  |\n| Slow | **3.0×** 0.41 | 1.0× 0.41 |');
  expect(page).toMatch(/^Before\n.*New.*Node \d.*, qs \d.*After\n.*Kept/s);
  expect(page).not.toContain('Old');
  expect(chart).toMatch(/>Kept &#60;&#38;&#62;<.*>Knex<.*"met".*>1.2×<.*"missed".*>3.0×<.*>Prisma</s);
});

test('writing some backends keeps the columns of the others', () => {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['docs', 'apps/bench']) mkdirSync(join(folder, path), { recursive: true });
  writeFileSync(join(folder, 'docs/performance.md'), '');
  const root = pathToFileURL(`${folder}/`);
  const inColumn = (column: string, value: number): Figure => ({
    ...figure('Row', 'of its time', value, 9),
    cell: { row: 'Row', column, baseline: 1e6 },
  });

  publish({ requests: [inColumn('Knex', 1), inColumn('Prisma', 2)] }, ['requests'], root);
  publish({ requests: [inColumn('Drizzle', 3), inColumn('Knex', 4)] }, ['requests'], root, true);
  expect(readFileSync(new URL('docs/performance.md', root), 'utf8')).toContain(
    '| Row | 4.0× 1.0 | 2.0× 1.0 | 3.0× 1.0 |',
  );
});
