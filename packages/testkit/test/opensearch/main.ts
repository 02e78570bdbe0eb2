// Sends each input to the OpenSearch at the given URL and to the memory adapter, and compares their rows.
import { parseRequest, QueryError } from '@wherekit/core';
import { elastic, kql, lucene } from '@wherekit/core/syntaxes';
import { applySearch } from '@wherekit/memory';
import { catalog } from '../../src/catalog.ts';
import { nestCatalog } from '../../src/memory.ts';
import { schemas } from '../../src/schemas.ts';
import { differenceOf, isBeyondTheAst } from './differences.ts';
import { generated } from './generated.ts';
import type { Body, Input } from './input.ts';
import { loadCatalog } from './server.ts';
import { written } from './written.ts';

const LEAST_READ = 0.95;
const SYNTAXES = { lucene: lucene(), luceneOr: lucene({ defaultOperator: 'or' }), kql: kql() };
const rows = nestCatalog(catalog).products ?? [];

function ourRows({ text }: Input, body: Body): number[] | QueryError {
  const syntax = text ? SYNTAXES[text.syntax] : elastic();
  const request = text ? { [syntax.keys.filter[0] ?? '']: text.value, limit: rows.length } : body;
  try {
    return applySearch(rows, parseRequest(request, schemas.products, { syntax })).map(({ id }) => id);
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
}

const [url = '', ...flags] = process.argv.slice(2);
const search = await loadCatalog(url);
const inputs = [
  ...written,
  ...generated(Number(process.env.PROPERTY_SEED ?? 1), Number(process.env.PROPERTY_RUNS ?? 100)),
];
const blank = { inputs: 0, agree: 0, refused: 0, listed: 0, unexplained: 0, 'not valid there': 0 };
const table: Record<string, typeof blank> = {};
let [sayable, read, underNoRule] = [0, 0, 0];

for (const input of inputs) {
  const body = { size: rows.length, ...input.body };
  const [theirs, ours] = [await search(body), ourRows(input, body)];
  const code = ours instanceof QueryError ? ours.issues[0]?.code : undefined;
  // Without a sort, OpenSearch orders by a score of its own.
  const shown = (ids: number[]): string => String('sort' in body ? ids : ids.toSorted((a, b) => a - b));
  const answer = ours instanceof QueryError ? `${code}: ${ours.message}` : shown(ours);
  const difference = differenceOf(input, code);

  let outcome: keyof typeof blank = difference ? 'listed' : 'unexplained';
  if (!theirs) outcome = 'not valid there';
  else if (answer === shown(theirs)) outcome = 'agree';
  else if (code === 'unsupported') outcome = 'refused';
  const counts = table[input.kind] ?? { ...blank };
  table[input.kind] = counts;
  counts.inputs++;
  counts[outcome]++;
  if (outcome === 'agree' && !difference) underNoRule++;
  if (theirs && !isBeyondTheAst(input)) sayable++;
  if (theirs && !isBeyondTheAst(input) && !code) read++;

  if (outcome === 'unexplained' || (outcome !== 'agree' && flags.includes('--verbose'))) {
    console.log(
      `${outcome === 'listed' ? difference : outcome}: ${input.text?.value ?? JSON.stringify(input.body)}`,
    );
    console.log(`  OpenSearch: ${theirs ? shown(theirs) : 'an error'}\n  wherekit:   ${answer}`);
  }
}

console.table(table);
console.log(
  `Read ${read} of the ${sayable} inputs that the AST can say (${((100 * read) / sayable).toFixed(1)}%).`,
);
console.log(`${underNoRule} of those that agree fall under no rule, so any other rows would fail the run.`);
const hasUnexplained = Object.values(table).some(({ unexplained }) => unexplained > 0);
if (hasUnexplained || !(read / sayable >= LEAST_READ)) process.exitCode = 1;
