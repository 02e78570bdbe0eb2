import type { Query, Schema } from '@wherekit/core';
import {
  type FieldNeed,
  type IndexAdvice,
  type IndexNeeds,
  indexNeeds,
  isQuery,
  linkOf,
  type SortKey,
} from '@wherekit/core/adapter';
import { isComputed } from './derived/fields.ts';
import { languageOf } from './full-text/operator.ts';
import { pathAt, rootSite, type Site, siteByName, siteOf } from './index-sites.ts';
import { differsFromDefaultNullOrder } from './sort.ts';
import type { MongoOptions } from './where.ts';

type Key = readonly [path: string, kind: 1 | -1 | '2dsphere'];

interface Index {
  readonly collection: string;
  readonly keys: readonly Key[];
}

interface Advice {
  readonly indexes: Index[];
  readonly unserved: IndexAdvice['unserved'][number][];
}

const REASONS = {
  substring: 'An index finds text by its start only.',
  pattern: 'An index serves a pattern only as far as it starts with plain text.',
  presence: 'An index cannot tell whether this kind of value is there.',
  computed: 'The value to sort by is computed for each document.',
};

function ascending(collection: string, paths: readonly string[]): Index {
  return { collection, keys: [...new Set(paths)].map((path) => [path, 1]) };
}

/** The index for one test, or the reason why there is none. */
function indexFor({ field, test }: FieldNeed, site: Site): Index | string {
  const { collection } = site;
  if (test === 'substring' || test === 'pattern') return REASONS[test];
  if (test === 'near') return { collection, keys: [[pathAt(site, field), '2dsphere']] };
  const isInJson = field.path.length > 0;
  if (field.type === 'geo' || field.type === 'json' || (test === 'missing' && isInJson))
    return REASONS.presence;
  const path = pathAt(site, field.open ? { ...field, path: [] } : field);
  return ascending(collection, [field.open ? `${path}.$**` : path]);
}

/** It adds to `sites` where each related schema is. */
function linkIndexes({ links }: IndexNeeds, root: Site, sites: Map<Schema, Site>): Index[] {
  return links.flatMap(({ schema, relation }) => {
    const near = sites.get(schema) ?? root;
    const far = siteOf(relation, near);
    if (!sites.has(far.schema)) sites.set(far.schema, far);
    if (near.layout.embedded(relation)) return [];
    const { from, to, through } = linkOf(relation);
    return [
      ascending(
        near.collection,
        from.map((field) => pathAt(near, field)),
      ),
      ascending(
        far.collection,
        to.map((field) => pathAt(far, field)),
      ),
      ...(through ? [through.from, through.to].map((paths) => ascending(through.table, paths)) : []),
    ];
  });
}

/** The stored path that orders a key, with its site. Only the first key can be read in turns. */
function sortedAt(
  key: SortKey,
  isFirst: boolean,
  root: Site,
): [site: Site, path: string, isOwn: boolean] | undefined {
  if (key.kind !== 'field' || key.field.order === 'ignoreCase' || isComputed(key.field)) return undefined;
  const { field, via } = key;
  let [site, references] = [root, 0];
  for (const { relation } of via) {
    if (!site.layout.embedded(relation)) references += site === root ? 1 : 2;
    site = siteOf(relation, site);
  }
  const isStored = field.path.length === 0 && !field.order;
  const inTurns = references === 0 ? !site.layout.storedField(field).mayBeDate : references === 1 && isStored;
  const isServed = isFirst ? inTurns : references === 0 && isStored && !differsFromDefaultNullOrder(key);
  return isServed ? [site, pathAt(site, field), references === 0] : undefined;
}

/** One index for the fields that have one value and then the sort's, so that a page is one stretch of it. */
function addPageIndex(sort: readonly SortKey[], fixed: readonly string[], root: Site, advice: Advice): void {
  const keys = new Map<string, 1 | -1>(fixed.map((path) => [path, 1]));
  for (const [index, key] of sort.entries()) {
    const [site, path = '', isOwn] = sortedAt(key, index === 0, root) ?? [];
    if (!site) advice.unserved.push({ name: key.name, reason: REASONS.computed });
    else if (!isOwn) advice.indexes.push(ascending(site.collection, [path]));
    if (!isOwn) break;
    if (!keys.has(path)) keys.set(path, key.descending === sort[0]?.descending ? 1 : -1);
  }
  advice.indexes.push({ collection: root.collection, keys: [...keys] });
}

function startsWith(index: Index, start: Index): boolean {
  return (
    index.collection === start.collection &&
    start.keys.every((key, at) => String(key) === String(index.keys[at]))
  );
}

/** Leaves out each index that another starts with, and those that the index of `_id` makes needless. */
function needed(indexes: readonly Index[]): Index[] {
  const isCovered = (index: Index, at: number): boolean =>
    indexes.some(
      (other, otherAt) => startsWith(other, index) && (other.keys.length > index.keys.length || otherAt < at),
    );
  return indexes.filter((index, at) => (index.keys[0]?.[0] ?? '_id') !== '_id' && !isCovered(index, at));
}

function statementOf({ collection, keys }: Index): string {
  const members = keys.map((key) => key.map((part) => JSON.stringify(part)).join(': '));
  return `db.getCollection(${JSON.stringify(collection)}).createIndex({ ${members.join(', ')} })`;
}

function textIndex(site: Site | undefined): string[] {
  const index = site?.schema.fullText?.fullText;
  if (!site || !index?.fields.length || site.prefix !== '') return [];
  const keys = index.fields.map((field) => `${JSON.stringify(pathAt(site, field))}: "text"`).join(', ');
  // MongoDB would otherwise take a document's own `language` field as the one to stem it by.
  const options = `{ "default_language": ${JSON.stringify(languageOf(index))}, "language_override": "_textLanguage" }`;
  return [`db.getCollection(${JSON.stringify(site.collection)}).createIndex({ ${keys} }, ${options})`];
}

/**
 * The indexes that serve a query, or the usual searches of a schema, and what no index can serve.
 * The options say how the documents are laid out, as those of `toMongo` do.
 *
 * @example
 * ```ts
 * const { statements, unserved } = adviseIndexes(parseRequest('q=category:books&sort=-price', products), { model: Product });
 * ```
 */
export function adviseIndexes(
  source: Query | Schema,
  options: MongoOptions & { readonly dialect?: 'mongodb' } = {},
): IndexAdvice {
  if ((options.dialect ?? 'mongodb') !== 'mongodb')
    throw new TypeError(
      'This adviseIndexes is for MongoDB. For a SQL dialect, import it from the SQL adapter.',
    );
  const needs = indexNeeds(source);
  const root = rootSite(needs.schema, options);
  const advice: Advice = { indexes: [], unserved: [...needs.unserved] };
  const fixed: string[] = [];
  for (const need of needs.fields) {
    const site = siteByName(need.name, need.field, root);
    const index = indexFor(need, site);
    if (typeof index === 'string') advice.unserved.push({ name: need.name, reason: index });
    else if (need.isFixed && !need.field.open) fixed.push(pathAt(site, need.field));
    else advice.indexes.push(index);
  }
  if (isQuery(source)) addPageIndex(source.sort, fixed, root, advice);
  for (const field of needs.sortable) {
    if (field.order === 'ignoreCase') advice.unserved.push({ name: field.name, reason: REASONS.computed });
    else
      advice.indexes.push(
        ascending(
          root.collection,
          [field, ...needs.schema.key].map((each) => pathAt(root, each)),
        ),
      );
  }
  const sites = new Map([[root.schema, root]]);
  const indexes = needed([...advice.indexes, ...linkIndexes(needs, root, sites)]);
  return {
    statements: [
      ...indexes.map(statementOf),
      ...[...needs.fullText].flatMap((each) => textIndex(sites.get(each))),
    ],
    unserved: [...new Map(advice.unserved.map((each) => [`${each.name} ${each.reason}`, each])).values()],
  };
}
