import type { Document } from 'mongoose';
import type { Raw } from './internals.ts';
import type { Member } from './selection.ts';
import { valueAt } from './values.ts';

function pick(source: Raw, members: readonly Member[]): Raw {
  // A model's `toJSON` may have given the value its field's name already.
  return Object.fromEntries(
    members.map(([name, path]) => [name, valueAt(source, path) ?? source[name] ?? null]),
  );
}

function isDocument(value: object): value is Document {
  return typeof (value as Document).$isDefault === 'function';
}

/** A result of the query as an item: its members under their names, or else all of it, and then the includes. */
export function itemOf(result: object, members: readonly Member[] | undefined, included: Raw): object {
  if (!members && Object.keys(included).length === 0) return result;
  const shaped = (source: Raw): Raw => ({ ...(members ? pick(source, members) : source), ...included });
  if (!isDocument(result)) return shaped(result as Raw);

  // A document stays one. What it holds is left alone, so that saving it writes nothing of this.
  const toJSON = result.toJSON.bind(result) as (...args: unknown[]) => Raw;
  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(result, name, { get, configurable: true });
  for (const [name, path] of members ?? []) if (!(name in result)) define(name, () => result.get(path));
  for (const [name, value] of Object.entries(included)) define(name, () => value);
  define(
    'toJSON',
    () =>
      (...args: unknown[]) =>
        shaped(toJSON(...args)),
  );
  return result;
}
