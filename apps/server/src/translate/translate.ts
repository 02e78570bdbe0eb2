import { type ParseOptions, type Query, type Schema, type Syntax, walk } from '@wherekit/core';
import { print } from '@wherekit/core/print';
import { mongoAnswer, prismaAnswer } from './documents.ts';
import { boostsIn, readQuery } from './read-query.ts';
import { sqlAnswer } from './sql.ts';
import { findSyntax, SYNTAX_NAMES } from './syntaxes.ts';

export interface TranslationRequest {
  /** A database, `prisma`, or a syntax to print. */
  readonly database: string;
  readonly query: string | object;
  readonly syntax?: string | undefined;
}

export interface Translation {
  readonly body: object;
  /** The answer has a date in it, which may have come from `now`. */
  readonly usesNow: boolean;
  readonly parameterCount: number;
}

const ANSWERS = new Map<string, (query: Query) => object>([
  ['postgres', (query) => sqlAnswer(query, 'postgres')],
  ['mysql', (query) => sqlAnswer(query, 'mysql')],
  ['sqlite', (query) => sqlAnswer(query, 'sqlite')],
  ['mongodb', mongoAnswer],
  ['prisma', prismaAnswer],
]);

export const DATABASES: string[] = [...ANSWERS.keys()];

export class UnknownChoice extends Error {
  readonly key: 'database' | 'syntax';

  constructor(key: 'database' | 'syntax', given: string, choices: readonly string[]) {
    super(`Unknown ${key} ${JSON.stringify(given.slice(0, 60))}. Use one of: ${choices.join(', ')}.`);
    this.key = key;
  }
}

function syntaxNamed(name = 'lucene'): Syntax {
  const syntax = findSyntax(name);
  if (!syntax) throw new UnknownChoice('syntax', name, SYNTAX_NAMES);
  return syntax;
}

function answerFor(database: string): (query: Query) => object {
  const answer = ANSWERS.get(database.toLowerCase());
  if (answer) return answer;
  const syntax = findSyntax(database);
  if (!syntax) throw new UnknownChoice('database', database, [...DATABASES, ...SYNTAX_NAMES]);
  return (query) => ({ type: syntax.name, query: print(query, syntax) });
}

export function translate(schema: Schema, request: TranslationRequest, given?: ParseOptions): Translation {
  const answer = answerFor(request.database);
  const options = { syntax: syntaxNamed(request.syntax), ...given };
  const query = readQuery(request.query, schema, options);
  const isLucene = options.syntax?.name === 'lucene' && typeof request.query === 'string';
  const boosts = isLucene ? boostsIn(request.query as string, schema, options) : [];
  let [usesNow, parameterCount] = [false, 0];
  walk(query.where, (node) => {
    if (!('field' in node)) return;
    usesNow ||= node.field.type === 'date' || node.field.type === 'datetime';
    // An aggregate holds the scopes of its rows, and those may have a date.
    usesNow ||= schema.hasScopes && !!(node.field.derived ?? (node.kind === 'compare' && node.other.derived));
    if (node.kind === 'in') parameterCount += node.values.length;
    else if (node.kind === 'range') parameterCount += node.lower && node.upper ? 2 : 1;
    else if (node.kind !== 'exists' && node.kind !== 'element') parameterCount++;
  });
  const body = answer(query);
  return { body: boosts.length > 0 ? { ...body, metadata: { boosts } } : body, usesNow, parameterCount };
}
