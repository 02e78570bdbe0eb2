import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { parseJson } from '../search/json.ts';
import { type CompileRequest, DIALECTS, ORMS, type Output } from '../search/outputs.ts';
import { SYNTAX_NAMES } from '../search/syntaxes.ts';
import { compile } from './compile.ts';

const MOST_BYTES = 200_000;

const isText = (value: unknown): boolean => typeof value === 'string';
const oneOf =
  (allowed: readonly unknown[]) =>
  (value: unknown): boolean =>
    allowed.includes(value);

const MEMBERS: Record<keyof CompileRequest, (value: unknown) => boolean> = {
  orm: oneOf(ORMS),
  dialect: oneOf(Object.keys(DIALECTS)),
  syntax: oneOf(SYNTAX_NAMES),
  text: isText,
  schema: isText,
  sort: (value) => value === undefined || isText(value),
  offset: (value) => value === undefined || Number.isSafeInteger(value),
};

async function answer(request: IncomingMessage): Promise<[status: number, Output]> {
  if (request.method !== 'POST') return [405, { error: 'Use POST.' }];
  // A page on another site cannot send this type without a CORS check.
  if (request.headers['content-type'] !== 'application/json')
    return [415, { error: 'Send application/json.' }];
  if (!(Number(request.headers['content-length']) <= MOST_BYTES))
    return [
      413,
      { error: `The search and the schema must have a stated length of at most ${MOST_BYTES} bytes.` },
    ];
  const json = parseJson(await text(request));
  if ('mistake' in json) return [400, { error: json.mistake.message }];
  const body: Record<string, unknown> = Object(json.value);
  const wrong = Object.entries(MEMBERS).find(([name, isValid]) => !isValid(body[name]));
  if (wrong) return [400, { error: `"${wrong[0]}" is missing or not valid.` }];
  return [200, await compile(json.value as CompileRequest)];
}

export function compileEndpoint(
  request: IncomingMessage,
  response: ServerResponse,
  fail: (error: unknown) => void,
): void {
  answer(request).then(([status, output]) => {
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(output));
  }, fail);
}
