import { parseArgs } from 'node:util';
import type { Effort } from './figure.ts';
import { BACKENDS } from './suites/requests/backends.ts';
import { REQUESTS } from './suites/requests/catalog.ts';

/** Each is exported under its name from `suites/<name>.ts`, as a `Suite` or a list of them. */
export const SUITES = ['requests', 'parsers', 'builders', 'memory', 'scaling', 'server', 'bundle'];

/** With fewer, the pages that some requests ask for would be empty. */
const LEAST_ROWS = 2000;

function refuse(problem: string): never {
  console.error(
    `${problem}\nUsage: npm run bench -- [--quick | --write] [--only a,b] [--backend a,b] [--request a,b] [--rows n]`,
  );
  process.exit(2);
}

function namesIn(list: string | undefined, kind: string, known: readonly string[]): string[] | undefined {
  const names = list?.split(',');
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`There is no ${kind} "${unknown}". Choose from: ${known.join(', ')}.`);
  return names && known.filter((name) => names.includes(name));
}

function readOptions() {
  const [flag, text] = [{ type: 'boolean', default: false }, { type: 'string' }] as const;
  const options = { quick: flag, write: flag, only: text, backend: text, request: text, rows: text };
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

export function readArguments(): { suites: string[]; effort: Effort; write: boolean } {
  const { quick, write, only, backend, request, rows } = readOptions();
  const isNarrowed = (backend ?? request ?? rows) !== undefined;
  if (quick && write) refuse('The timings of --quick mean nothing, so they cannot be written.');
  if ((request ?? rows) !== undefined && write)
    refuse('Only whole columns of "requests" can be written. Leave out --request and --rows.');
  if (rows !== undefined && !(/^\d+$/.test(rows) && Number(rows) >= LEAST_ROWS))
    refuse(`--rows takes a whole number of at least ${LEAST_ROWS}.`);
  const effort = {
    quick,
    backends: namesIn(backend, 'backend', Object.keys(BACKENDS)),
    requests: namesIn(request, 'request', Object.keys(REQUESTS)),
    rows: rows === undefined ? undefined : Number(rows),
  };
  return { suites: namesIn(only, 'suite', SUITES) ?? (isNarrowed ? ['requests'] : SUITES), effort, write };
}
