import { parse as parsePath } from 'node:path';
import { parseArgs } from 'node:util';
import { defineSchema, type ParseOptions, parse, type Schema } from '@wherekit/core';
import { readDataFile } from '../files/data.ts';
import { InputError } from '../input-error.ts';
import { schemasFrom } from '../schemas/read.ts';
import { findSyntax, SYNTAX_NAMES } from '../translate/syntaxes.ts';

export interface Arguments {
  readonly flags: Readonly<Record<string, string | undefined>>;
  readonly positionals: readonly string[];
  readonly schema: Schema | undefined;
  readonly options: ParseOptions;
}

/** Every flag has two dashes and a value, so that `-status:archived` is a query. */
function split(args: readonly string[], names: readonly string[]): Pick<Arguments, 'flags' | 'positionals'> {
  const flags: string[] = [];
  const positionals: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') positionals.push(...rest.splice(0));
    else if (arg.startsWith('--')) flags.push(arg, ...rest.splice(0, arg.includes('=') ? 0 : 1));
    else positionals.push(arg);
  }
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
  return { flags: asInputError('', () => parseArgs({ args: flags, options }).values), positionals };
}

function asInputError<T>(prefix: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TypeError ? new InputError(prefix + error.message) : error;
  }
}

function schemaIn(path: string, name: string | undefined): Schema {
  const all = asInputError(`${path}: `, () => schemasFrom(readDataFile(path), parsePath(path).name));
  const found = name === undefined ? all[0] : all.find((each) => each.name === name);
  if (found) return found.schema;
  throw new InputError(
    `${path} has no schema "${name}". It has: ${all.map((each) => each.name).join(', ')}.`,
  );
}

/** What `translate` and `filter` share. */
export function readArguments(args: readonly string[], ownFlags: readonly string[] = []): Arguments {
  const { flags, positionals } = split(args, ['schema', 'name', 'syntax', 'time-zone', ...ownFlags]);
  const syntax = findSyntax(flags.syntax ?? 'lucene');
  if (!syntax)
    throw new InputError(`Unknown syntax "${flags.syntax}". Use one of: ${SYNTAX_NAMES.join(', ')}.`);
  const timeZone = flags['time-zone'];
  asInputError('', () => parse('', defineSchema({ name: 'rows', fields: { id: 'text' } }), { timeZone }));
  const schema = flags.schema === undefined ? undefined : schemaIn(flags.schema, flags.name);
  return { flags, positionals, schema, options: { syntax, timeZone } };
}

/** Where a syntax's filter is a tree, an argument in braces is its JSON body. */
export function queryIn(text: string, { syntax }: ParseOptions): string | object {
  if (syntax?.convention.engine === 'expression' || !text.trimStart().startsWith('{')) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The query is not valid JSON: ${(error as Error).message}.`);
  }
}
