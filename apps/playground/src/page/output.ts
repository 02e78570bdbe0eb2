import { type Query, QueryError } from '@wherekit/core';
import { printRequest } from '@wherekit/core/print';
import { compile } from '../orms/compile.ts';
import { toJson } from '../search/json.ts';
import type { Output } from '../search/outputs.ts';
import { SYNTAXES, type SyntaxName } from '../search/syntaxes.ts';
import { readable } from '../search/translate.ts';
import { codeBlock } from './code.ts';
import { byId, element } from './dom.ts';
import type { State } from './state.ts';

function tree({ where }: Query): Output {
  const brief = JSON.stringify(where, (key, value) =>
    key === 'field' || key === 'relation' ? value.name : value,
  );
  return { call: 'query.where // with fields and relations by name', code: toJson(JSON.parse(brief)) };
}

function request(query: Query, name: SyntaxName): Output {
  try {
    const code = `GET /countries?${readable(printRequest(query, SYNTAXES[name]))}`;
    return { call: `printRequest(query, ${name}()) // shown unencoded`, code };
  } catch (error) {
    if (error instanceof QueryError) return { error: error.message };
    throw error;
  }
}

function blocksOf(output: Output): HTMLElement[] {
  if ('error' in output) return [element('p', { className: 'refusal' }, output.error)];
  const { call, code, params } = output;
  return [
    ...(call ? [element('pre', { className: 'call' }, call)] : []),
    codeBlock(code),
    ...(params ? [element('h3', {}, 'Parameters'), codeBlock(params)] : []),
  ];
}

let latest: State | undefined;

export async function showOutput(state: State, query: Query | undefined): Promise<void> {
  const { tab, syntax, dialect } = state;
  // An ORM may take a while to download, and another tab's output must not stand in for it.
  if (latest?.tab !== tab) byId('output').replaceChildren(element('p', { className: 'call' }, 'Loading…'));
  latest = state;
  if (tab === 'Schema') return;
  let output: Output;
  if (!query) output = { error: 'There is no output while the search has a mistake.' };
  else if (tab === 'AST') output = tree(query);
  else if (tab === 'Request') output = request(query, syntax);
  else output = await compile(query, tab, dialect);
  if (latest === state) byId('output').replaceChildren(...blocksOf(output));
}
