// MongoDB is much slower with a projection that has expressions. Those that only fetch a path are worked out here.
import type { Raw } from './internals.ts';
import { isPlainObject } from './projection.ts';

type Read = (document: Raw) => unknown;

export interface PathReads {
  readonly paths: readonly string[];
  /** What the expressions would give, from a document that has the paths. */
  read(document: Raw): Raw;
}

/** A dotted path is left to MongoDB, as it may lead through an array. */
const OWN_PATH = /^\$[^$.]+$/;

function readerOf(expression: unknown, paths: Set<string>): Read | undefined {
  if (typeof expression === 'string') {
    if (!OWN_PATH.test(expression)) return undefined;
    const path = expression.slice(1);
    paths.add(path);
    return (document) => {
      const value = Object.hasOwn(document, path) ? document[path] : undefined;
      // A hook may yet change the document's own list.
      return Array.isArray(value) ? [...value] : value;
    };
  }
  if (!isPlainObject(expression)) return undefined;
  const { $ifNull: choices, $concatArrays: lists } = expression;
  if (Array.isArray(choices) && choices.length === 2 && choices[1] === null) {
    const read = readerOf(choices[0], paths);
    return read && ((document) => read(document) ?? null);
  }
  if (!Array.isArray(lists) || !lists.every(Array.isArray)) return undefined;
  const members = lists.flat().map((member) => readerOf(member, paths));
  return members.includes(undefined)
    ? undefined
    : (document) => members.map((read) => read?.(document) ?? null);
}

/** Undefined if any of the expressions needs MongoDB. */
export function pathReadsOf(expressions: Raw): PathReads | undefined {
  const paths = new Set<string>();
  const readers: [string, Read][] = [];
  for (const [name, expression] of Object.entries(expressions)) {
    const reader = readerOf(expression, paths);
    if (!reader) return undefined;
    readers.push([name, reader]);
  }
  function read(document: Raw): Raw {
    const raw: Raw = {};
    for (const [name, reader] of readers) raw[name] = reader(document);
    return raw;
  }
  return { paths: [...paths], read };
}
