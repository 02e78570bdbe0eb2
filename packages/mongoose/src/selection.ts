import type { Query } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import { isComputed } from './derived/fields.ts';
import { type AnyQuery, hasResultHooks, type Raw } from './internals.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';

/** An item's key, and the path that has its value. */
export type Member = readonly [name: string, path: string];

/** The members that are stored, and not computed. */
export function membersOf(search: Query, layout: ModelLayout): Member[] {
  return selectedFields(search)
    .filter((field) => !isComputed(field))
    .map((field) => [field.name, layout.storedField(field).path]);
}

/** The names that differ from their paths. A model's `toJSON` may give a value under either. */
export function otherNames(members: readonly Member[]): string[] {
  return members.filter(([name, path]) => name !== path).map(([name]) => name);
}

function populatedPaths(query: AnyQuery): string[] {
  return Object.keys((query.mongooseOptions() as { populate?: object }).populate ?? {});
}

/** The paths that a `populate` reads. Mongoose selects them by itself for a `ref` only, and not under every option. */
function linkPaths({ model: { schema } }: AnyQuery, path: string): unknown[] {
  const virtual = schema.virtualpath(path) as { options?: { localField?: unknown } } | null;
  return virtual ? [virtual.options?.localField].flat() : [path, schema.path(path)?.options.refPath];
}

/** `populate` takes `$*` for each value of a Map. */
const upToWildcard = (path: string): string => path.replace(/\.\$\*.*/, '');

/** The paths, with whatever the query populates and the paths that lead to it. */
export function withPopulated(query: AnyQuery, paths: readonly string[]): string[] {
  const links = populatedPaths(query).flatMap((path) => [path, ...linkPaths(query, path)]);
  return [...paths, ...links.filter((path) => typeof path === 'string').map(upToWildcard)];
}

/**
 * The fields asked for, or else those that users may see, with whatever is populated.
 * Undefined where none were asked for and the query has a selection of its own.
 */
export function itemMembers(query: AnyQuery, search: Query): Member[] | undefined {
  if (!search.fields && query.selected()) return undefined;
  const roots = new Set(populatedPaths(query).map((path) => path.split('.')[0] as string));
  return [...membersOf(search, modelLayout(query.model)), ...[...roots].map((root): Member => [root, root])];
}

/** The stored paths that an item needs. */
export function itemPaths(query: AnyQuery, search: Query): string[] {
  const fields = membersOf(search, modelLayout(query.model)).map(([, path]) => path);
  return withPopulated(query, fields).filter((path) => !query.model.schema.virtualpath(path));
}

export function selectPaths(query: AnyQuery, paths: readonly string[]): void {
  // MongoDB refuses a path beside its parent, and reads `{ _id: 0 }` alone as every other path.
  const outermost = paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`)));
  query.projection({
    _id: paths.length > 0 ? 0 : 1,
    ...Object.fromEntries(outermost.map((path) => [path, 1])),
  });
}

/** The paths that the query's selection includes by name. */
export function pathsSelected(query: AnyQuery): string[] {
  return Object.entries((query.projection() ?? {}) as Raw)
    .filter(([path, value]) => value && !path.startsWith('-'))
    .map(([path]) => path.replace(/^\+/, ''));
}

/** Selects all that a plain `find` would, and these paths even where the model has `select: false`. */
export function selectWhole(query: AnyQuery, paths: readonly string[]): void {
  const { schema } = query.model;
  const isHidden = (path: string): boolean => {
    const type = schema.path(path);
    return [type, type?.instance === 'Array' && type.getEmbeddedSchemaType()].some(
      (each) => each && each.options.select === false,
    );
  };
  const ancestry = (path: string): string[] =>
    path.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'));
  const hidden = paths.flatMap(ancestry).filter(isHidden);
  query.projection(Object.fromEntries(hidden.map((path) => [`+${path}`, 1])));
}

/** Whether code of the application's sees the documents before they become items, and so may read any path. */
export function needsWhole(query: AnyQuery): boolean {
  const { lean } = query.mongooseOptions();
  return lean !== true || hasResultHooks(query);
}
