// What a projection, or a list of paths, keeps of a document.
import type { Raw } from './internals.ts';

export function isWithin(path: string, outer: string): boolean {
  return path === outer || path.startsWith(`${outer}.`);
}

/** The rest of each path that goes through `key`. */
export function pathsUnder(paths: readonly string[], key: string): string[] {
  return paths.filter((path) => path.startsWith(`${key}.`)).map((path) => path.slice(key.length + 1));
}

export function isPlainObject(value: unknown): value is Raw {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

/** An expression can stand only in a projection that lists what to keep. */
export function takesExpressions(projection: Raw = {}): boolean {
  const entries = Object.entries(projection).filter(([path, value]) => path !== '_id' || value);
  return (
    entries.length > 0 &&
    entries.every(([path, value]) => (value === 1 || value === true) && !path.endsWith('.$'))
  );
}

/** Whether the projection is sure to leave the path's value as it is stored. */
export function keepsPath(projection: Raw | undefined, path: string): boolean {
  const entries = Object.entries(projection ?? {});
  if (takesExpressions(projection)) {
    return Object.entries({ _id: 1, ...projection }).some(([kept, value]) => value && isWithin(path, kept));
  }
  return entries.every(([other, value]) => !value && !isWithin(path, other) && !isWithin(other, path));
}

/** A copy of a plain document with only these paths. */
export function pickPaths(source: Raw, paths: readonly string[]): Raw {
  const picked: Raw = {};
  for (const [key, value] of Object.entries(source)) {
    const inner = pathsUnder(paths, key);
    const pick = (each: unknown): unknown => (isPlainObject(each) ? pickPaths(each, inner) : each);
    if (paths.includes(key)) picked[key] = value;
    else if (inner.length > 0) picked[key] = Array.isArray(value) ? value.map(pick) : pick(value);
  }
  return picked;
}
