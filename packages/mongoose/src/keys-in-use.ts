import type { Value } from '@wherekit/core/adapter';
import { findOf, type Raw } from './internals.ts';
import { typeAlias } from './layout.ts';
import { type KeyFields, keyPath, keysOf } from './links.ts';
import type { ModelLayout } from './model-layout.ts';
import { commonOptions } from './options.ts';
import type { ReadContext } from './read-context.ts';
import type { AnyModel } from './related-model.ts';
import { aliasOf, valueAt } from './values.ts';

/** Up to so many documents, it is quicker to start from their keys than from a whole related collection. */
export const FEW_DOCUMENTS = 2000;

/**
 * The keys in these fields of the documents that meet `where`, or undefined if there are too many. No middleware narrows them,
 * as a write may reach documents that a `find` hides.
 */
export async function keysInUse(
  fields: KeyFields,
  where: Raw,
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
    { $match: where },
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

/** As `keysInUse`, but undefined as soon as more than `most` documents meet `where`. */
export async function keysOfFew(
  most: number,
  fields: KeyFields,
  where: Raw,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Value[] | undefined> {
  const paths = fields.map((field) => keyPath(field, layout));
  const find = await findOf((layout.model as AnyModel).find({}, null, reads.options));
  const projection = { _id: 0, ...Object.fromEntries(paths.map((path) => [path, 1])) };
  const options = { ...commonOptions(find), projection, limit: most + 1, batchSize: most + 2 };
  const documents = await (await find.collection.find(where, options)).toArray();
  return documents.length > most ? undefined : keysIn(documents, fields, layout);
}

/** The keys that these documents hold. Undefined if one has another type than its path, and so could not be sent. */
export function keysIn(
  documents: readonly Raw[],
  fields: KeyFields,
  layout: ModelLayout,
): Value[] | undefined {
  const paths = fields.map((field) => keyPath(field, layout));
  const values = documents.map((document) => paths.map((path) => valueAt(document, path)));
  const aliases = fields.map((field) =>
    typeAlias(layout.storedField({ ...field, element: layout.isList(field) }).storage),
  );
  const isTyped = (stored: unknown, index: number): boolean =>
    [stored ?? []].flat().every((value) => aliasOf(value) === aliases[index]);
  if (!values.every((key) => key.every(isTyped))) return undefined;
  return [...new Set(values.flatMap((key) => keysOf(key, fields)))];
}
