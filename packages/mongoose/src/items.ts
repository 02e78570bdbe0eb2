import type { Projection } from '@wherekit/core/adapter';
import { inFieldOrder, storedPart } from './derived/fields.ts';
import { isDocument, type Raw } from './internals.ts';
import { itemWith } from './plain.ts';
import { isPlainObject, pickPaths } from './projection.ts';
import { type Member, otherNames } from './selection.ts';
import { trimDocument } from './trim.ts';
import { valueAt } from './values.ts';

/** What a result, or its JSON, has for each member. */
export function valuesIn(source: unknown, members: readonly Member[]): unknown[] {
  // A model's `toJSON` may have given the value its field's name already.
  return members.map(([name, path]) => valueAt(source, path) ?? (source as Raw | null)?.[name] ?? null);
}

/** The members are the projection's fields, and then whatever the query populates. */
function pick(source: Raw, members: readonly Member[], projection: Projection): Raw {
  const values = valuesIn(source, members);
  const populated = members.map(([name], index) => [name, values[index]]).slice(projection.fields.length);
  return { ...itemWith(projection, values), ...Object.fromEntries(populated) };
}

/**
 * Makes an item of a result. With `members`, the item has those under their names, and a document keeps only `paths`.
 * Without them, it has the whole result. `included` has its includes and computed fields.
 */
export function itemOf(
  result: object,
  whole: Projection,
  members: readonly Member[] | undefined,
  paths: readonly string[],
  included: Raw,
): object {
  if (!members && Object.keys(included).length === 0) return result;
  const projection = storedPart(whole);
  // With nothing populated, the members' values are all that is read of a lean result.
  if (members?.length === projection.fields.length && isPlainObject(result))
    return inFieldOrder(whole, Object.assign(itemWith(projection, valuesIn(result, members)), included));
  const names = otherNames(members ?? []);
  // A path that is populated inside an object brings only itself, and not the rest of that object.
  const fieldsIn = (source: Raw): Raw =>
    pick(pickPaths(source ?? {}, [...paths, ...names]), members ?? [], projection);
  const shaped = (source: Raw): Raw =>
    members ? inFieldOrder(whole, { ...fieldsIn(source), ...included }) : { ...source, ...included };
  if (!isDocument(result)) return shaped(result as Raw);

  // The item is still a Mongoose document. Names and includes are added as getters, so that saving it does not write
  // them.
  const toJSON = result.toJSON.bind(result) as (...args: unknown[]) => Raw;
  const whileWhole = members && trimDocument(result, paths, names);
  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(result, name, { get, configurable: true });
  for (const [name, path] of members ?? []) if (!(name in result)) define(name, () => result.get(path));
  for (const [name, value] of Object.entries(included)) define(name, () => value);
  function toItem(...args: unknown[]): Raw {
    return shaped(whileWhole ? whileWhole(() => toJSON(...args)) : toJSON(...args));
  }
  define('toJSON', () => toItem);
  return result;
}
