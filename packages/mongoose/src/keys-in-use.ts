import type { Value } from '@wherekit/core/adapter';
import { findOf } from './internals.ts';
import { typeAlias } from './layout.ts';
import { type KeyFields, keyPath, keysOf } from './links.ts';
import type { ModelLayout } from './model-layout.ts';
import { commonOptions } from './options.ts';
import type { ReadContext } from './references.ts';
import type { AnyModel } from './related-model.ts';

/**
 * The keys that a collection holds in these fields, or undefined if there are too many. No middleware narrows them,
 * as a write may reach documents that a `find` hides.
 */
export async function keysInUse(
  fields: KeyFields,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Value[] | undefined> {
  const paths = fields.map((field) => layout.root + keyPath(field, layout));
  const ancestry = paths.flatMap((path) =>
    path.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.')),
  );
  const types = fields.map((field, index) => ({
    [paths[index] as string]: {
      $type: typeAlias(layout.storedField({ ...field, element: layout.isList(field) }).storage),
    },
  }));
  const pipeline = [
    ...[...new Set(ancestry)].map((path) => ({ $unwind: `$${path}` })),
    { $match: { $and: types } },
    { $group: { _id: Object.fromEntries(paths.map((path, index) => [`key${index}`, `$${path}`])) } },
    { $limit: reads.maxRows + 1 },
  ];
  const find = await findOf((layout.model as AnyModel).find({}, null, reads.options));
  const groups = await (await find.collection.aggregate(pipeline, commonOptions(find))).toArray();
  if (groups.length > reads.maxRows) return undefined;
  return groups.flatMap(({ _id }) => keysOf(Object.values(_id), fields));
}
