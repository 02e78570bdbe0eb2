// Runs the same query strings through a real Django and through wherekit. `npm run test:django` starts it.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, promisify } from 'node:util';
import { safeParseRequest } from '@wherekit/core';
import { django } from '@wherekit/core/syntaxes';
import { adapter } from '../../../knex/test/adapter.ts';
import type { SqlConnection } from '../../src/backend.ts';
import { catalog } from '../../src/catalog.ts';
import { schemas } from '../../src/schemas.ts';
import { openSqlDatabase } from '../../src/sql/database.ts';
import { DIFFERENCES, isBeyondQueries } from './differences.ts';
import { djangoInputs } from './inputs.ts';

const LEAST_READ = 0.95;
const [python = 'python', seed = '1', generated = '400'] = process.argv.slice(2);
const syntax = django();

interface Rows {
  readonly ids: readonly number[];
  readonly total: number | undefined;
}

/** An answer is null where Django refuses the input. */
async function askDjango(
  url: string,
  inputs: readonly URLSearchParams[],
): Promise<{ versions: string[]; answers: (Rows | null)[] }> {
  const script = fileURLToPath(new URL('answer.py', import.meta.url));
  const running = promisify(execFile)(python, ['-B', script], { maxBuffer: 2 ** 26 });
  const pageSize = schemas.products.defaultLimit;
  running.child.stdin?.end(JSON.stringify({ url, pageSize, queries: inputs.map(String) }));
  return JSON.parse((await running).stdout);
}

/** The rows, or else the code of the refusal. */
async function askWherekit(input: URLSearchParams, connection: SqlConnection): Promise<Rows | string> {
  const result = safeParseRequest(input, schemas.products, { syntax });
  if (!result.success) return result.error.issues[0]?.code ?? '';
  const page = await connection.page?.(result.query);
  return { ids: page?.items.map(({ id }) => Number(id)) ?? [], total: page?.total };
}

function verdictOn(input: URLSearchParams, ours: Rows | string, theirs: Rows): string | undefined {
  if (isDeepStrictEqual(ours, theirs)) return 'same rows';
  if (ours === 'unsupported') return 'refused as unsupported';
  const rule = DIFFERENCES.find((each) => [...input].some(([key, value]) => each.applies(key, value, input)));
  return rule && `listed: ${rule.listed}`;
}

async function compare(url: string, connection: SqlConnection): Promise<string[]> {
  const inputs = djangoInputs(Number(seed), Number(generated));
  const { versions, answers } = await askDjango(url, inputs);
  const counts = new Map<string, number>();
  const faults: string[] = [];
  let [sayable, read] = [0, 0];
  for (const [index, input] of inputs.entries()) {
    const [ours, theirs] = [await askWherekit(input, connection), answers[index]];
    const shown = [...input].map((pair) => pair.join('=')).join('&');
    const verdict = theirs ? verdictOn(input, ours, theirs) : 'refused by Django';
    if (verdict) counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    else faults.push(`${shown}\n  Django:   ${JSON.stringify(theirs)}\n  wherekit: ${JSON.stringify(ours)}`);
    if (process.env.VERBOSE && verdict !== 'same rows') console.log(`${shown}  (${verdict})`);
    if (!theirs || [...input].some(([key, value]) => isBeyondQueries(key, value))) continue;
    sayable++;
    if (typeof ours !== 'string') read++;
  }
  console.log(`${inputs.length} inputs, beside ${versions.join(', ')}`);
  for (const [verdict, count] of [...counts].sort()) console.log(`${String(count).padStart(6)}  ${verdict}`);
  console.log(`Read ${read} of the ${sayable} that Django answers and a query can say.`);
  // A Django that refused everything would otherwise pass.
  if (sayable < inputs.length * 0.9) faults.push('Django answered too few of the inputs.');
  if (read < sayable * LEAST_READ) faults.push(`Fewer than ${LEAST_READ * 100}% were read.`);
  return faults;
}

const PAGES = ['docs/syntaxes.md', 'docs/syntaxes/django.md'];
const manual = PAGES.map((page) => readFileSync(new URL(`../../../../${page}`, import.meta.url))).join('\n');
const faults = DIFFERENCES.filter(({ listed }) => !manual.includes(listed)).map(
  ({ listed }) => `Neither ${PAGES.join(' nor ')} says "${listed}".`,
);
const database = await openSqlDatabase('postgres');
try {
  await database.load(catalog);
  const connection = (await adapter.connect?.(database)) as SqlConnection;
  faults.push(...(await compare(database.url, connection).finally(() => connection.close())));
} finally {
  await database.close();
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
