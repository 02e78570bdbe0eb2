import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SchemaDefinition } from '@wherekit/core';
import { DISPUTES } from './disputed.ts';

export const ACCEPTANCE_FOLDER: string = fileURLToPath(new URL('../../acceptance/cases', import.meta.url));
const OWN_FOLDER = fileURLToPath(new URL('../../cases', import.meta.url));

/** What the first issue of a `QueryError` must have. */
export interface ExpectedError {
  readonly code?: string;
  readonly suggestion?: string;
  readonly param?: string;
  /** The part of `text` from the issue's `start` to its `end`. */
  readonly at?: string;
}

export interface Case {
  readonly id: string;
  /** Default `products`. */
  readonly schema?: string;
  /** A factory of `@wherekit/core/syntaxes`. Default `lucene`. */
  readonly syntax?: string;
  readonly syntaxOptions?: unknown;
  /** For `parse`. `ids` is then the set of matching rows. */
  readonly text?: string;
  /** For `parseRequest`, as is `body`. `ids` is then the page, in order. */
  readonly request?: string;
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
  readonly options?: Readonly<Record<string, unknown>>;
  /** A patch on the definition of `products`. Its `fields` are merged by name, and its other keys replace. */
  readonly extend?: Partial<SchemaDefinition>;
  readonly ids?: readonly number[];
  /** The count over all pages. */
  readonly total?: number;
  /** The fields that each returned row has. */
  readonly fields?: readonly string[];
  /** What `page.facets` holds. */
  readonly facets?: unknown;
  readonly error?: ExpectedError;
  /** For the reader: why these are the right rows. */
  readonly note?: string;
}

export interface CaseFile {
  readonly name: string;
  readonly cases: readonly Case[];
}

const INPUT_KEYS = ['text', 'request', 'body'];
const REQUEST_KEYS = ['headers', 'total', 'fields', 'facets'];
const KEYS = [
  ...INPUT_KEYS,
  ...REQUEST_KEYS,
  'id',
  'schema',
  'syntax',
  'syntaxOptions',
  'options',
  'extend',
  'ids',
  'error',
  'note',
];
const ERROR_KEYS = ['code', 'suggestion', 'param', 'at'];

/** All our cases but the disputed ones, which the conformance test runs apart. */
export function loadDefaultCases(): CaseFile[] {
  const isAgreed = (each: Case): boolean => !DISPUTES.some(({ id }) => id === each.id);
  const files = loadFiles([...filesIn(ACCEPTANCE_FOLDER), ...filesIn(OWN_FOLDER)]);
  return files.map(({ name, cases }) => ({ name, cases: cases.filter(isAgreed) }));
}

export function loadCaseFolder(folder: string): CaseFile[] {
  const files = loadFiles(filesIn(folder));
  if (files.every(({ cases }) => cases.length === 0)) throw new Error(`There are no cases in ${folder}.`);
  return files;
}

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => join(folder, name));
}

function loadFiles(paths: readonly string[]): CaseFile[] {
  return paths.map((path) => {
    try {
      return { name: basename(path), cases: checkCases(JSON.parse(readFileSync(path, 'utf8'))) };
    } catch (error) {
      throw new Error(`${path}: ${(error as Error).message}`);
    }
  });
}

// A key that the runner did not read would be a check that cannot fail.
function checkCases(cases: unknown): Case[] {
  if (!Array.isArray(cases)) throw new Error('A case file holds an array of cases.');
  const ids = new Set<string>();
  for (const [index, each] of cases.entries()) {
    if (typeof each?.id !== 'string') throw new Error(`Case ${index + 1} has no id.`);
    const fault = ids.has(each.id) ? 'has the id of an earlier case' : faultOf(each);
    if (fault) throw new Error(`Case "${each.id}" ${fault}.`);
    ids.add(each.id);
  }
  return cases;
}

function faultOf(each: Case): string | undefined {
  const unknown =
    Object.keys(each).find((key) => !KEYS.includes(key)) ??
    Object.keys(each.error ?? {}).find((key) => !ERROR_KEYS.includes(key));
  if (unknown) return `has the unknown key "${unknown}"`;
  if (INPUT_KEYS.filter((key) => key in each).length !== 1)
    return 'needs exactly one of text, request and body';
  if (Array.isArray(each.ids) === Boolean(each.error)) return 'needs exactly one of ids and error';
  const misplaced = 'text' in each && REQUEST_KEYS.find((key) => key in each);
  return misplaced ? `has "${misplaced}", which needs a request or a body` : undefined;
}
