import type { RelationRef } from '@wherekit/core/adapter';
import type { Connection, Model } from 'mongoose';
import type { ModelLayout } from './model-layout.ts';

export type AnyModel = Model<Record<string, unknown>>;

/** The model of a collection, or else the one that `ref` names. */
export function modelOf(
  collection: string,
  relation: RelationRef,
  connection: Connection,
  ref?: unknown,
): AnyModel {
  // A discriminator shares its base's collection, and sees only a part of it.
  const [model, rival] = Object.values(connection.models).filter(
    (each) => each.collection.collectionName === collection && !each.baseModelName,
  );
  const found = model && !rival ? model : modelNamed(ref, connection);
  if (found) return found;
  throw new TypeError(
    `The relation "${relation.name}" is not embedded, and ${model ? 'more than one' : 'no'} model on this connection has the collection "${collection}". Set "table" in the schema, or "ref" in the model.`,
  );
}

function modelNamed(ref: unknown, connection: Connection): AnyModel | undefined {
  if (typeof ref === 'string') return connection.model<Record<string, unknown>>(ref);
  return typeof ref === 'function' && 'modelName' in ref ? (ref as AnyModel) : undefined;
}

/** Whether the relation links what its `ref` links. Two paths with the same `ref` may also be linked to each other. */
function followsRef({ to, through, property }: RelationRef, { model }: ModelLayout): boolean {
  return !through && (['id', '_id'].includes(to.property) || !!model.schema.virtualpath(property));
}

/** A `ref` says more than a collection's name: it may be a discriminator, or a model of another database. */
export function relatedModel(relation: RelationRef, layout: ModelLayout): AnyModel {
  const { db } = layout.model;
  const ref = layout.refOf(relation);
  const named = typeof ref === 'string' ? db.models[ref] : modelNamed(ref, db);
  if (
    named?.collection.collectionName === relation.table &&
    (named.db !== db || followsRef(relation, layout))
  )
    return named;
  return modelOf(relation.table, relation, db, ref);
}
