import type { Query } from '@wherekit/core';
import {
  allOf,
  asValue,
  type Condition,
  checkIncludedRows,
  compareDecimals,
  type FieldRef,
  type Include,
  MOST_INCLUDED_ROWS,
  type Value,
} from '@wherekit/core/adapter';
import { arrayAt, type Expression, hasType, toExpression } from './expression.ts';
import { findOf, type Raw } from './internals.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { among, keyPath, keysAt, linkFields, type Reading, resolveReferences } from './references.ts';
import { type AnyModel, modelOf, relatedModel } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { membersOf } from './selection.ts';
import { filterFor } from './where.ts';

/** What was read of a document, by the names that `includeExpressions` and `shapeOf` give, and its item. */
export interface Loaded {
  readonly raw: Raw;
  readonly item: Raw;
}

const includeName = (index: number): string => `wkinclude${index}`;
const orNull = (path: string): Expression => ({ $ifNull: [path, null] });

/** What to read of a document for each include: the keys of a reference, or the embedded documents in scope. */
export async function includeExpressions(
  includes: readonly Include[],
  layout: ModelLayout,
  prefix: string,
  reading: Reading,
): Promise<Raw> {
  const expressions: Raw = {};
  for (const [index, { relation, query }] of includes.entries()) {
    const inner = layout.embedded(relation);
    if (!inner) {
      expressions[includeName(index)] = orNull(prefix + keyPath(relation.from, layout));
      continue;
    }
    const path = prefix + relation.property;
    const scope = { layout: inner, prefix: '$$item.' };
    const inScope = toExpression(await resolveReferences(query.where, inner, reading), scope);
    const cond = { $cond: [hasType('$$item', 'object'), inScope, false] };
    const input = { $filter: { input: relation.many ? arrayAt(path) : [path], as: 'item', cond } };
    expressions[includeName(index)] = {
      $map: { input, as: 'item', in: await shapeOf(query, inner, scope.prefix, reading) },
    };
  }
  return expressions;
}

async function shapeOf(query: Query, layout: ModelLayout, prefix: string, reading: Reading): Promise<Raw> {
  const fields = membersOf(query, layout).map(([, path], index) => [`field${index}`, orNull(prefix + path)]);
  const keys = query.schema.key.map((field, index) => [
    `key${index}`,
    orNull(prefix + keyPath(field, layout)),
  ]);
  return {
    ...Object.fromEntries([...fields, ...keys]),
    ...(await includeExpressions(query.include, layout, prefix, reading)),
  };
}

/** Loads the includes into the items. `parents` has a document as often as the page will. */
export async function loadIncludes(
  parents: readonly Loaded[],
  includes: readonly Include[],
  layout: ModelLayout,
  reading: Reading,
): Promise<void> {
  if (parents.length === 0) return;
  for (const [index, include] of includes.entries()) {
    const { name, relation, query } = include;
    const at = includeName(index);
    const embedded = layout.embedded(relation);
    const model = embedded ? undefined : relatedModel(relation, layout, reading.connection);
    const inner = embedded ?? modelLayout(model as AnyModel);
    const linksOf = ({ raw }: Loaded): Value[] => keysAt(raw, at, relation.from);
    const byLink =
      model && (await readRelated(include, model, [...new Set(parents.flatMap(linksOf))], reading));
    const names = membersOf(query, inner).map(([each]) => each);
    const children: Loaded[] = [];
    for (const parent of parents) {
      const raws = byLink
        ? [...new Set(linksOf(parent).flatMap((link) => byLink.get(link) ?? []))]
        : (parent.raw[at] as Raw[]);
      checkIncludedRows(children.length + raws.length, name);
      const loaded = raws
        .toSorted((a, b) => compareKeys(a, b, query.schema.key))
        .map((raw) => ({ raw, item: Object.fromEntries(names.map((each, i) => [each, raw[`field${i}`]])) }));
      parent.item[name] = relation.many ? loaded.map(({ item }) => item) : (loaded[0]?.item ?? null);
      children.push(...loaded);
    }
    await loadIncludes(children, query.include, inner, reading);
  }
}

/** As MongoDB orders values of one type. Embedded documents cannot be sorted there before version 5.2. */
function compareKeys(a: Raw, b: Raw, key: readonly FieldRef[]): number {
  for (const [index, { type }] of key.entries()) {
    const isNumeric = ['integer', 'bigint', 'float', 'decimal'].includes(type);
    const [x, y] = [a, b].map((raw) => asValue(raw[`key${index}`], isNumeric ? 'decimal' : 'text') ?? null);
    if (x === y) continue;
    if (x === null || y === null) return x === null ? -1 : 1;
    return isNumeric
      ? compareDecimals(String(x), String(y))
      : Buffer.compare(Buffer.from(String(x)), Buffer.from(String(y)));
  }
  return 0;
}

/** The related documents, by the keys that lead to them. */
async function readRelated(
  { name, relation, query }: Include,
  model: AnyModel,
  links: Value[],
  reading: Reading,
): Promise<Map<Value, Raw[]>> {
  async function read(
    source: AnyModel,
    field: FieldRef,
    keys: Value[],
    where: Condition[],
    shape: Raw,
  ): Promise<Map<Value, Raw[]>> {
    const found = new Map<Value, Raw[]>();
    if (keys.length === 0) return found;
    const layout = modelLayout(source);
    const condition = await resolveReferences(allOf([among(field, keys, layout), ...where]), layout, reading);
    const sealed = new SealedFilter(filterFor(condition, layout)) as object;
    const { collection, filter } = await findOf(source.find({}, null, reading.options).and([sealed]));
    const projection = { ...shape, link: `$${keyPath(field, layout)}` };
    const cursor = await collection.find(filter, {
      ...(reading.options as object),
      projection,
      limit: MOST_INCLUDED_ROWS + 1,
    });
    const raws = await cursor.toArray();
    checkIncludedRows(raws.length, name);
    for (const raw of raws) {
      for (const key of keysAt(raw, 'link', field)) found.get(key)?.push(raw) ?? found.set(key, [raw]);
    }
    return found;
  }

  const { from, to, through } = relation;
  const shape = await shapeOf(query, modelLayout(model), '$', reading);
  if (!through) {
    const found = await read(model, to, links, [query.where], shape);
    // An integer may link to a bigint, whose values are text.
    return new Map([...found].map(([key, raws]) => [keysAt({ key }, 'key', from)[0] as Value, raws]));
  }
  const linkModel = modelOf(through.table, relation, reading.connection);
  const [linkFrom, linkTo] = linkFields(relation, through);
  const pairs = await read(linkModel, linkFrom, links, [], {
    far: `$${keyPath(linkTo, modelLayout(linkModel))}`,
  });
  const farKeys = (raws: Raw[]): Value[] => [...new Set(raws.flatMap((raw) => keysAt(raw, 'far', to)))];
  const found = await read(model, to, farKeys([...pairs.values()].flat()), [query.where], shape);
  return new Map(
    [...pairs].map(([key, raws]) => [key, farKeys(raws).flatMap((far) => found.get(far) ?? [])]),
  );
}
