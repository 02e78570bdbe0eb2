// Each reach into Mongoose's private state.
import type { mongo, Query } from 'mongoose';

export type AnyQuery = Query<unknown, unknown>;
export type Raw = Record<string, unknown>;

/** A `find` as Mongoose would send it: cast, and with what the model's middleware added. */
export interface Find {
  readonly collection: mongo.Collection;
  readonly filter: Raw;
  readonly options: mongo.FindOptions;
}

/**
 * Runs a `find` with `read` in the driver's place. Mongoose then hydrates and populates what that returns.
 * `Model.aggregate` would skip the `find` middleware, where tenant and soft-delete plugins put their conditions.
 */
export async function runWith(query: AnyQuery, read: (find: Find) => Promise<Raw[]>): Promise<unknown> {
  const holder = query as unknown as { mongooseCollection: mongo.Collection };
  const collection = holder.mongooseCollection;
  let wasCalled = false;
  const find = (filter: Raw, options: mongo.FindOptions): object => {
    wasCalled = true;
    return { toArray: () => read({ collection, filter, options }) };
  };
  holder.mongooseCollection = Object.create(collection, { find: { value: find } });
  const result = await query.exec();
  if (wasCalled) return result;
  throw new TypeError(`A plugin of the model ${query.model.modelName} answered a find without the database.`);
}

/** The `find` that a query would send, without sending it. */
export async function findOf(query: AnyQuery): Promise<Find> {
  let found: Find | undefined;
  await runWith(query, async (find) => {
    found = find;
    return [];
  });
  return found as Find;
}

/** Mongoose 8 shares a query's `populate` with its clone, and writes the session and the documents into it. */
export function copyOf(query: AnyQuery): AnyQuery {
  const copy = query.clone();
  const options = copy.mongooseOptions() as { populate?: Record<string, { options?: object }> };
  const populated = Object.entries(options.populate ?? {}).map(([path, each]) => [
    path,
    Object.assign(
      Object.create(Object.getPrototypeOf(each)),
      each,
      each.options && { options: { ...each.options } },
    ),
  ]);
  copy.mongooseOptions({
    ...options,
    ...(options.populate && { populate: Object.fromEntries(populated) }),
  } as object);
  return copy;
}
