import type { Query } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import type { AnyQuery } from './internals.ts';
import type { ModelLayout } from './model-layout.ts';

/** An item's key, and the path that has its value. */
export type Member = readonly [name: string, path: string];

export function membersOf(search: Query, layout: ModelLayout): Member[] {
  return selectedFields(search).map((field) => [field.name, layout.slotOf(field).path]);
}

/** The paths that a `populate` reads. Mongoose selects them by itself for a `ref` only, and not under every option. */
function linkPaths({ model: { schema } }: AnyQuery, path: string): unknown[] {
  const virtual = schema.virtualpath(path) as { options?: { localField?: unknown } } | null;
  return virtual ? [virtual.options?.localField].flat() : [path, schema.path(path)?.options.refPath];
}

/**
 * Selects the fields asked for, or else those that users may see, with whatever is populated.
 * Returns undefined, and changes nothing, where none were asked for and the query has a selection of its own.
 */
export function selectFields(query: AnyQuery, search: Query, layout: ModelLayout): Member[] | undefined {
  if (!search.fields && query.selected()) return undefined;
  const members = membersOf(search, layout);
  const populated = Object.keys((query.mongooseOptions() as { populate?: object }).populate ?? {});
  const links = populated
    .flatMap((path) => linkPaths(query, path))
    .filter((path) => typeof path === 'string');
  const paths = [...members.map(([, path]) => path), ...links];
  // MongoDB refuses a path beside its parent, and reads `{ _id: 0 }` alone as every other path.
  const outermost = paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`)));
  query.projection({
    _id: paths.length > 0 ? 0 : 1,
    ...Object.fromEntries(outermost.map((path) => [path, 1])),
  });
  const roots = new Set(populated.map((path) => path.split('.')[0] as string));
  return [...members, ...[...roots].map((root): Member => [root, root])];
}
