// Finds what a document's JSON shows of its related documents. Its own `toJSON` transform may hide them, and so may
// theirs.
import type { RelationRef } from '@wherekit/core/adapter';
import { textOf } from './identity.ts';
import { isDocument, type Raw, rawValueAt, setTemporarily } from './internals.ts';
import { isPlainObject } from './projection.ts';
import { valueAt } from './values.ts';

/**
 * Gives the JSON of each document at one depth, as the page's JSON would hold it. A hidden document gives undefined.
 */
export type View = () => unknown[];

export type JsonOf = (document: unknown) => unknown;

/** Mongoose leaves out empty objects, which a plain item must not take for hidden ones. */
export function jsonReader(isPlain: boolean): JsonOf {
  return (document) => {
    if (!isDocument(document)) return document;
    return isPlain ? document.toJSON({ minimize: false }) : document.toJSON();
  };
}

/** The embedded documents that a document holds, in scope or not. */
export function embeddedIn(document: unknown, { property }: RelationRef): unknown[] {
  return [rawValueAt(document, property) ?? []].flat();
}

/** For each parent, the JSON of each of its embedded documents. */
export function shownEmbedded(
  view: View,
  parents: readonly unknown[],
  relation: RelationRef,
  jsonOf: JsonOf,
): unknown[][] {
  return view().map((json, index) =>
    pairWithJson(listAt(json, relation), embeddedIn(parents[index], relation), relation, jsonOf),
  );
}

/** For each parent, the JSON of each document that it refers to, as if the reference were populated. */
export function shownReferences(
  view: View,
  parents: readonly unknown[],
  families: readonly unknown[][],
  relation: RelationRef,
  jsonOf: JsonOf,
): unknown[][] {
  const { property, many } = relation;
  const canPopulate = (parent: unknown): boolean =>
    isDocument(parent) && ['real', 'virtual'].includes(parent.schema.pathType(property));
  const jsons = families.map((family) => family.map(jsonOf));
  if (!parents.some(canPopulate)) return jsons;

  // The parents get JSON instead of documents, because a parent that calls `toObject` would skip their `toJSON`.
  const undos = parents.flatMap((parent, index) => {
    const family = jsons[index] as unknown[];
    if (!canPopulate(parent)) return [];
    return [setTemporarily(parent, property, many ? family : (family[0] ?? null))];
  });
  let populated: unknown[] | undefined;
  try {
    populated = view();
  } catch {
    // The transform may fail because it expects a key at that path. Any other error is thrown again by `view` below.
  } finally {
    for (const undo of undos.toReversed()) undo();
  }
  return (populated ?? view()).map((json, index) => {
    const family = jsons[index] as unknown[];
    const shown = listAt(json, relation);
    const showsKeys = shown.some((each) => !isPlainObject(each));
    return showsKeys || !canPopulate(parents[index]) ? family : pairWithJson(shown, family, relation, jsonOf);
  });
}

function listAt(json: unknown, { property }: RelationRef): unknown[] {
  return [valueAt(json, property) ?? []].flat();
}

/** Finds each document's JSON in `shown`. It matches by id, or else by equal JSON, or else by position. */
function pairWithJson(
  shown: unknown[],
  documents: readonly unknown[],
  { name }: RelationRef,
  jsonOf: JsonOf,
): unknown[] {
  const objects = shown.filter(isPlainObject);
  if (objects.length === 0) return [];
  if (objects.length === 1 && documents.length === 1) return objects;
  const byId = (): unknown[] | undefined =>
    pairedBy(
      objects,
      (json) => json._id ?? json.id,
      documents,
      (document) => rawValueAt(document, '_id') ?? rawValueAt(document, 'id'),
    );
  const paired = byId() ?? pairedBy(objects, (json) => json, documents, jsonOf);
  if (paired) return paired;
  if (shown.length === documents.length) return shown.map((json) => (isPlainObject(json) ? json : undefined));
  throw new TypeError(
    `A toJSON transform both removes and changes documents of "${name}", so the include cannot be matched to them. Keep "_id" or "id" in their JSON.`,
  );
}

/** Undefined unless each of `shown` finds a document of its own. */
function pairedBy(
  shown: readonly Raw[],
  markOfShown: (json: Raw) => unknown,
  documents: readonly unknown[],
  markOfDocument: (document: unknown) => unknown,
): unknown[] | undefined {
  const waiting = new Map<string | undefined, Raw[]>();
  for (const json of shown) {
    const mark = textOf(markOfShown(json));
    if (mark === undefined) return undefined;
    waiting.get(mark)?.push(json) ?? waiting.set(mark, [json]);
  }
  const paired = documents.map((document) => waiting.get(textOf(markOfDocument(document)))?.shift());
  return paired.filter(Boolean).length === shown.length ? paired : undefined;
}
