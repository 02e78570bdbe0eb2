import { readArguments, SUITES } from './arguments.ts';
import type { Figure } from './figure.ts';
import { publish } from './publish.ts';
import { terminalTable, verdict } from './report.ts';
import { runSuite, SuiteError } from './run-suite.ts';

const { suites, effort, write } = readArguments();
const results: Record<string, Figure[]> = {};
for (const name of suites) {
  console.log(`\n${name}`);
  try {
    results[name] = await runSuite(name, effort);
    console.log(terminalTable(results[name]));
  } catch (error) {
    if (error instanceof SuiteError) console.log(terminalTable(error.figures));
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}

if (effort.quick) console.log('\nA quick run shows only that the benchmark works. Its timings mean nothing.');
else console.log(`\n${verdict(Object.values(results).flat())}`);
if (write) {
  publish(results, SUITES, new URL('../../../', import.meta.url), effort.backends !== undefined);
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}
