import { type Query, QueryError } from '@wherekit/core';
import { printRequest } from '@wherekit/core/print';
import { toJson } from '../search/json.ts';
import { COMPILE_PATH, type CompileRequest, type Output } from '../search/outputs.ts';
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

async function compiled(body: CompileRequest, signal: AbortSignal): Promise<Output> {
  try {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(COMPILE_PATH, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
      signal,
    });
    return await response.json();
  } catch {
    return { error: 'The server did not answer. Is "npm run playground" still running?' };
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

let latest = new AbortController();

export async function showOutput({ tab, ...search }: State, query: Query | undefined): Promise<void> {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  if (tab === 'Schema') return;
  let output: Output;
  if (!query) output = { error: 'Nothing is sent while the search has a mistake.' };
  else if (tab === 'AST') output = tree(query);
  else if (tab === 'Request') output = request(query, search.syntax);
  else output = await compiled({ ...search, orm: tab }, signal);
  if (!signal.aborted) byId('output').replaceChildren(...blocksOf(output));
}
