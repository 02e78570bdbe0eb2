// Each reach into Mongoose's private state.
import type { Document, mongo, Query } from 'mongoose';

export type AnyQuery = Query<unknown, unknown>;
export type Raw = Record<string, unknown>;

/** A `find` as Mongoose would send it: cast, and with what the model's middleware added. */
export interface Find {
  readonly collection: mongo.Collection;
  readonly filter: Raw;
  readonly options: mongo.FindOptions;
}

export type Read = (find: Find) => Promise<Raw[]>;

/**
 * Runs a `find`, but calls `read` instead of the driver. Mongoose then hydrates and populates what that returns.
 * `Model.aggregate` would skip the `find` middleware, where tenant and soft-delete plugins put their conditions.
 */
export function execWith(query: AnyQuery, read: Read): Promise<unknown> {
  const holder = query as unknown as { mongooseCollection: mongo.Collection };
  const collection = holder.mongooseCollection;
  const find = (filter: Raw, options: mongo.FindOptions): object => {
    const toArray = (): Promise<Raw[]> => read({ collection, filter, options });
    return { toArray, explain: toArray };
  };
  holder.mongooseCollection = Object.create(collection, { find: { value: find } });
  return query.exec();
}

/** As `execWith`, but it throws if a plugin answers without calling `read`, or if the result is no list. */
export async function runWith(query: AnyQuery, read: Read): Promise<object[]> {
  let wasCalled = false;
  const result = await execWith(query, (find) => {
    wasCalled = true;
    return read(find);
  });
  const { modelName } = query.model;
  if (!wasCalled)
    throw new TypeError(`A plugin of the model ${modelName} answered a find without the database.`);
  if (Array.isArray(result)) return result;
  throw new TypeError(
    `A transform turned the documents of ${modelName} into no list. Transform the page's items instead.`,
  );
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

type Transform = (result: unknown) => unknown;

interface Hooks {
  readonly _posts: Map<string, unknown[]>;
  clone(): Hooks;
}

interface PathStates {
  readonly paths: Record<string, string>;
  clearPath(path: string): void;
}

interface QueryState {
  _transforms: Transform[];
  _hooks: Hooks;
  _userProvidedFields?: Raw;
}

const stateOf = (query: AnyQuery): QueryState => query as unknown as QueryState;

export function operationOf(query: object): string {
  return (query as { op: string }).op;
}

/** A clone that also has the transforms, hooks and properties that Mongoose's `clone` loses. */
export function copyOf(query: AnyQuery): AnyQuery {
  const copy = query.clone();
  const { _transforms, _hooks, _userProvidedFields } = stateOf(query);
  Object.assign(copy, {
    _transforms: [..._transforms],
    _hooks: _hooks.clone(),
    _userProvidedFields: { ..._userProvidedFields },
  });
  separatePopulate(copy);
  copyProperties(query, copy);
  return copy;
}

/**
 * A query helper may leave a property on the query for middleware to read. The copy gets those once it runs,
 * so that a cache which wraps `exec` does not store the page as the result of the application's query.
 */
function copyProperties(query: AnyQuery, copy: AnyQuery): void {
  const properties = Object.entries(query).filter(([name]) => !Object.hasOwn(copy, name));
  if (properties.length === 0) return;
  (copy as unknown as { pre(hook: () => void): void }).pre(() => {
    Object.assign(copy, Object.fromEntries(properties));
  });
}

/** Mongoose 8 shares a query's `populate` with its clone, and writes the session and the documents into it. */
function separatePopulate(copy: AnyQuery): void {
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
}

/** This changes the options object itself, because a `find` that is running already holds it. */
export function dropPopulate(query: AnyQuery): void {
  delete query.mongooseOptions().populate;
}

export function transformFirst(query: AnyQuery, transform: Transform): void {
  stateOf(query)._transforms.unshift(transform);
}

/** Whether a transform or a `post` hook gets the results of this `find`. */
export function hasResultHooks(query: AnyQuery): boolean {
  const { _transforms, _hooks } = stateOf(query);
  const { hooks } = query.model as unknown as { hooks: Hooks };
  return [_transforms, _hooks._posts.get('exec'), hooks._posts.get('find')].some((list) => list?.length);
}

/** Marks a hook as one that runs under `middleware: false` too. */
export function builtIn<Hook extends object>(hook: Hook): Hook {
  return Object.assign(hook, { [Symbol.for('mongoose:built-in-middleware')]: true });
}

export function isDocument(value: unknown): value is Document {
  return typeof (value as Document | null | undefined)?.$isDefault === 'function';
}

/** The object in which a document keeps its values. For a plain object, that is the object itself. */
export function valuesOf(owner: object): Raw {
  return isDocument(owner) ? (owner as unknown as { _doc: Raw })._doc : (owner as Raw);
}

/** What a document holds at a path, before any getter. */
export function rawValueAt(document: unknown, path: string): unknown {
  return path.split('.').reduce((owner, key) => (owner ? valuesOf(owner)[key] : undefined), document);
}

/** Puts a value at a path with no cast and no record of the change, and returns the way to undo that. */
export function setTemporarily(document: unknown, path: string, value: unknown): () => void {
  const dot = path.lastIndexOf('.');
  const owner = dot < 0 ? document : rawValueAt(document, path.slice(0, dot));
  const values = valuesOf(owner ?? {});
  const key = path.slice(dot + 1);
  const before = Object.getOwnPropertyDescriptor(values, key);
  values[key] = value;
  return () => void (before ? Object.defineProperty(values, key, before) : delete values[key]);
}

/** Sets the projection by which a document knows what it lacks, and returns the one before. */
export function swapSelection(document: Document, selected: unknown): unknown {
  const { $__: state } = document as unknown as { $__: { selected: unknown } };
  const before = state.selected;
  state.selected = selected;
  return before;
}

/** Makes a document forget that it has loaded or changed these paths. */
export function forgetPaths(document: Document, isForgotten: (path: string) => boolean): void {
  const { activePaths } = (document as unknown as { $__: { activePaths: PathStates } }).$__;
  for (const [path, state] of Object.entries(activePaths.paths)) {
    if (state !== 'require' && isForgotten(path)) activePaths.clearPath(path);
  }
}
