import { parseArgs } from 'node:util';
import type { Figure } from './figure.ts';
import { publish } from './publish.ts';
import { terminalTable, verdict } from './report.ts';
import { runSuite } from './run-suite.ts';

/** Each is exported under its name from `suites/<name>.ts`, as a `Suite` or a list of them. */
const SUITES = ['parsers', 'builders', 'memory', 'databases', 'scaling', 'server', 'bundle'];

function refuse(problem: string): never {
  console.error(`${problem}\nUsage: npm run bench -- [--quick | --write] [--only ${SUITES.join(',')}]`);
  process.exit(2);
}

function readArguments(): { quick: boolean; write: boolean; only?: string } {
  const flag = { type: 'boolean', default: false } as const;
  try {
    return parseArgs({ options: { quick: flag, write: flag, only: { type: 'string' } } }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { quick, write, only } = readArguments();
const chosen = only?.split(',') ?? SUITES;
for (const name of chosen) if (!SUITES.includes(name)) refuse(`There is no suite "${name}".`);
if (quick && write) refuse('The timings of --quick mean nothing, so they cannot be written.');

const results: Record<string, Figure[]> = {};
for (const name of SUITES.filter((each) => chosen.includes(each))) {
  console.log(`\n${name}`);
  try {
    results[name] = await runSuite(name, { quick });
    console.log(terminalTable(results[name]));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}

if (quick) console.log('\nA quick run shows only that the benchmark works. Its timings mean nothing.');
else console.log(`\n${verdict(Object.values(results).flat())}`);
if (write) {
  publish(results, SUITES, new URL('../../../', import.meta.url));
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}
