import { type Document, EJSON, ObjectId } from 'bson';
import { update } from 'mingo';
import { cloneDeep } from 'mingo/util';
import { compare, isDocument } from './order.ts';
import { runPipeline } from './pipeline.ts';
import { Refusal } from './refusal.ts';

export interface Selection {
  readonly filter?: Document | undefined;
  readonly sort?: Document | undefined;
  readonly skip?: unknown;
  /** 0 is no limit. */
  readonly limit?: unknown;
}

/** The fields that an upsert takes from its filter. */
function equalitiesOf(filter: Document): [string, unknown][] {
  return Object.entries(filter).flatMap(([key, value]): [string, unknown][] => {
    if (key === '$and') return value.flatMap(equalitiesOf);
    if (key.startsWith('$')) return [];
    if (!isDocument(value) || !Object.keys(value)[0]?.startsWith('$')) return [[key, value]];
    return '$eq' in value ? [[key, value.$eq]] : [];
  });
}

function changed(document: Document, change: Document | Document[], inserting: boolean): Document {
  if (Array.isArray(change)) return runPipeline([document], change)[0] as Document;
  if (!Object.keys(change)[0]?.startsWith('$')) return { _id: document._id, ...change };
  const { $setOnInsert, ...operators } = change;
  const copy = cloneDeep(document);
  if (Object.keys(operators).length > 0) update(copy, operators);
  if (inserting && $setOnInsert) {
    const { _id = copy._id, ...fields } = $setOnInsert;
    update(copy, { $set: fields });
    copy._id = _id;
  }
  return copy;
}

/** The documents of one collection, in the order of their insertion. Only `_id` is unique. */
export class Collection {
  readonly #byId = new Map<string, Document>();

  get documents(): Document[] {
    return [...this.#byId.values()];
  }

  select({ filter = {}, sort, skip, limit }: Selection): Document[] {
    const found = runPipeline(this.documents, [{ $match: filter }, ...(sort ? [{ $sort: sort }] : [])]);
    const start = Number(skip ?? 0);
    return found.slice(start, start + (Math.abs(Number(limit ?? 0)) || found.length));
  }

  insert({ _id = new ObjectId(), ...fields }: Document): Document {
    const key = EJSON.stringify(_id);
    if (this.#byId.has(key)) throw new Refusal(`E11000 duplicate key error: { _id: ${key} }`, 11000);
    const document = { _id, ...fields };
    this.#byId.set(key, document);
    return document;
  }

  upsert(filter: Document, change: Document | Document[]): Document {
    const { _id, ...fields } = Object.fromEntries(equalitiesOf(filter));
    return this.insert(changed(changed({ _id }, { $set: fields }, false), change, true));
  }

  /** Returns the new version, or the same object where nothing changed. */
  update(document: Document, change: Document | Document[]): Document {
    const next = changed(document, change, false);
    if (compare(document, next) === 0) return document;
    this.#byId.set(EJSON.stringify(document._id), next);
    return next;
  }

  delete(document: Document): void {
    this.#byId.delete(EJSON.stringify(document._id));
  }
}
