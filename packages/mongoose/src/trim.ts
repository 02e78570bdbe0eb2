// A model's `toJSON` may read any path, so a document is read whole and cut down to its fields afterwards.

import type { Document } from 'mongoose';
import { textOf } from './identity.ts';
import { forgetPaths, isDocument, type Raw, swapSelection, valuesOf } from './internals.ts';
import { isPlainObject, isWithin, pathsUnder, pickPaths } from './projection.ts';

/** Takes something out of a document, and returns the way to put it back. */
type Cut = () => () => void;

/** Calls a function while the document has all of its values. */
export type WhileWhole = <Result>(read: () => Result) => Result;

/** Mongoose adds a path with `select: true`, such as a discriminator's key, to every selection. */
function alwaysSelected({ schema }: Document): string[] {
  return Object.keys(schema.paths).filter((path) => schema.paths[path]?.options.select === true);
}

function cutValue(values: Raw, key: string): Cut {
  const value = values[key];
  // If the application has set a value at this key since the cut, that value is kept.
  let isOwn = false;
  const putBack = (): void => {
    isOwn = Object.hasOwn(values, key);
    if (!isOwn) values[key] = value;
  };
  return () => {
    if (!isOwn) delete values[key];
    return putBack;
  };
}

function cutsFor(owner: Document | Raw, paths: readonly string[]): Cut[] {
  const values = valuesOf(owner);
  const cuts = Object.keys(values).flatMap((key): Cut[] => {
    if (paths.includes(key)) return [];
    const inner = pathsUnder(paths, key);
    if (inner.length > 0) {
      const parts = [values[key]].flat().filter((part) => isDocument(part) || isPlainObject(part));
      return parts.flatMap((part) => cutsFor(part, inner));
    }
    return [cutValue(values, key)];
  });
  if (!isDocument(owner)) return cuts;
  // Saving would otherwise remove a path that middleware has set, and fail on one that is required.
  forgetPaths(owner, (path) => !paths.some((kept) => isWithin(path, kept) || isWithin(kept, path)));
  const selection = { _id: 0, ...Object.fromEntries(paths.map((path) => [path, 1])) };
  const select: Cut = () => {
    const before = swapSelection(owner, selection);
    return () => void swapSelection(owner, before);
  };
  return [...cuts, select];
}

/**
 * Leaves the document as if only these paths had been selected. Its `toJSON` and `toObject` still run on the whole
 * document, and their results are cut down to those paths and `names`.
 */
export function trimDocument(
  document: Document,
  selected: readonly string[],
  names: readonly string[],
): WhileWhole {
  const paths = [...selected, ...alwaysSelected(document)];
  // Saving writes a changed object in one piece, so it must keep all of its parts.
  const changed = document.directModifiedPaths().filter((path) => pathsUnder(paths, path).length > 0);
  const cuts = cutsFor(document, [...paths, ...changed]);
  let putBacks: (() => void)[] | undefined = cuts.map((cut) => cut());
  const whileWhole: WhileWhole = (read) => {
    if (!putBacks) return read();
    for (const putBack of putBacks) putBack();
    putBacks = undefined;
    try {
      return read();
    } finally {
      putBacks = cuts.map((cut) => cut());
    }
  };

  for (const method of ['toJSON', 'toObject'] as const) {
    const original = document[method].bind(document) as (...args: unknown[]) => unknown;
    function value(...args: unknown[]): unknown {
      const convert = (): unknown => original(...args);
      // A transform may call the other method, and Mongoose calls `toObject` with no transform to save.
      if (!putBacks || (args[0] as Raw | undefined)?.transform === false) return convert();
      const whole = whileWhole(convert);
      if (!isPlainObject(whole)) return convert();
      return { ...unchangedMembers(whole, convert), ...pickPaths(whole, [...paths, ...names]) };
    }
    Object.defineProperty(document, method, { value, configurable: true, writable: true });
  }
  return whileWhole;
}

/**
 * The members that are the same for the whole and the trimmed document. Any other member, from a virtual or a
 * transform, might reveal a path that was not selected.
 */
function unchangedMembers(whole: Raw, convertTrimmed: () => unknown): Raw {
  try {
    const members = Object.entries(convertTrimmed() as Raw);
    const agrees = (name: string, value: unknown): boolean =>
      name in whole && textOf(value) === textOf(whole[name]);
    return Object.fromEntries(members.filter(([name, value]) => agrees(name, value)));
  } catch {
    // The transform needs a path that was not asked for.
    return {};
  }
}
