import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { drawChart } from './chart.ts';
import type { Figure } from './figure.ts';
import { markdownTable } from './report.ts';

type Results = Readonly<Record<string, readonly Figure[]>>;

const BENCH = new URL('..', import.meta.url);

function machine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${process.arch}, Node ${process.versions.node}`;
}

/** The installed versions of the packages that the figures name. */
function peerVersions(figures: readonly Figure[]): string[] {
  const manifest = (path: string) => JSON.parse(readFileSync(new URL(`${path}/package.json`, BENCH), 'utf8'));
  const words = figures.flatMap(({ against, detail }) => `${against} ${detail}`.toLowerCase().split(/[ ,]/));
  return Object.keys(manifest('.').devDependencies)
    .filter((name) => words.includes(name.replace(/-orm$/, '')))
    .map((name) => `${name} ${manifest(`node_modules/${name}`).version}`);
}

/** Replaces what stands between a suite's markers. A suite with none gets a section at the end. */
function withFigures(page: string, suite: string, figures: readonly Figure[]): string {
  const [open, close] = [`<!-- bench:${suite} -->`, `<!-- /bench:${suite} -->`];
  const setting = [machine(), ...peerVersions(figures)].join(', ');
  const block = `${open}\n\n${markdownTable(figures)}\n\n\`npm run bench -- --only ${suite}\` on ${setting}.\n\n`;
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 && end < 0) return `${page}\n## ${suite}\n\n${block}${close}\n`;
  if (start < 0 || end < start) throw new Error(`docs/performance.md needs ${open} and then ${close}.`);
  return page.slice(0, start) + block + page.slice(end);
}

/** A run of some backends replaces their columns of a grid, and leaves the others as they were last written. */
function withOtherColumns(figures: readonly Figure[], written: readonly Figure[] = []): Figure[] {
  const columnOf = ({ cell }: Figure): string | undefined => cell?.column;
  const inColumn = (list: readonly Figure[], column: string | undefined): Figure[] =>
    list.filter((figure) => columnOf(figure) === column);
  return [...new Set([...written, ...figures].map(columnOf))].flatMap((column) => {
    const measured = inColumn(figures, column);
    return measured.length > 0 ? measured : inColumn(written, column);
  });
}

/** Writes these suites' figures into the docs. The chart takes the other suites' from their last written run. */
export function publish(run: Results, suites: readonly string[], root: URL, isPartial = false): void {
  const [page, record] = [new URL('docs/performance.md', root), new URL('apps/bench/figures.json', root)];
  const written: Results = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')) : {};
  const results: Results =
    isPartial && run.requests ? { ...run, requests: withOtherColumns(run.requests, written.requests) } : run;
  let text = readFileSync(page, 'utf8');
  for (const [suite, figures] of Object.entries(results)) text = withFigures(text, suite, figures);
  const known: Results = { ...written, ...results };
  const all = Object.fromEntries(suites.map((suite) => [suite, known[suite] ?? []]));
  writeFileSync(page, text);
  writeFileSync(record, `${JSON.stringify(all, undefined, 2)}\n`);
  writeFileSync(new URL('docs/performance.svg', root), drawChart(Object.values(all).flat()));
}
