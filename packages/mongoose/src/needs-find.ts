import { isPlainObject } from './projection.ts';

/** A pipeline refuses these, which the model's middleware may have added. */
const ONLY_IN_FIND = ['$where', '$near', '$nearSphere', '$text'];

export function needsFind(filter: unknown, except: readonly string[] = []): boolean {
  if (!Array.isArray(filter) && !isPlainObject(filter)) return false;
  return Object.entries(filter).some(
    ([name, value]) => (ONLY_IN_FIND.includes(name) && !except.includes(name)) || needsFind(value, except),
  );
}
