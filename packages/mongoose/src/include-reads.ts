// What is read for includes: the keys that link documents, and the values of their fields.
import type { Query } from '@wherekit/core';
import {
  allOf,
  type Condition,
  checkIncludedRows,
  type Include,
  linkOf,
  MOST_INCLUDED_ROWS,
  type Value,
} from '@wherekit/core/adapter';
import { arrayAt, type Expression, hasType, toExpression } from './expression.ts';
import { findOf, type Raw } from './internals.ts';
import { among, type KeyFields, keyExpression, keyPath, keysOf, linkFields, typedAs } from './links.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { commonOptions } from './options.ts';
import { type ReadContext, resolveReferences } from './references.ts';
import { type AnyModel, modelOf } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { membersOf } from './selection.ts';
import { filterFor } from './where.ts';

/** The name under which a document's `_id` is read, whatever the query selects. */
export const ID = 'wkid';

export const includeName = (index: number): string => `wkinclude${index}`;
/** The ids of all of an include's embedded documents, to pair them with those that the model gives. */
export const idsName = (include: string): string => `${include}ids`;
const orNull = (path: string): Expression => ({ $ifNull: [path, null] });

/**
 * The expressions to read for each include. For a reference, they give its keys. For embedded documents, they give a
 * list with null for each one that is out of scope.
 */
export async function includeExpressions(
  includes: readonly Include[],
  layout: ModelLayout,
  prefix: string,
  reads: ReadContext,
): Promise<Raw> {
  const expressions: Raw = {};
  for (const [index, { relation, query }] of includes.entries()) {
    const inner = layout.embedded(relation);
    if (!inner) {
      expressions[includeName(index)] = keyExpression(linkOf(relation).from, layout, prefix);
      continue;
    }
    const path = prefix + relation.property;
    const context = { layout: inner, prefix: '$$item.' };
    const inScope = toExpression(await resolveReferences(query.where, inner, reads), context);
    const cond = { $cond: [hasType('$$item', 'object'), inScope, false] };
    const input = relation.many ? arrayAt(path) : [path];
    const shape = await shapeOf(query, inner, context.prefix, reads);
    expressions[idsName(includeName(index))] = { $map: { input, as: 'item', in: orNull('$$item._id') } };
    expressions[includeName(index)] = {
      $map: { input, as: 'item', in: { $cond: [cond, shape, null] } },
    };
  }
  return expressions;
}

async function shapeOf(query: Query, layout: ModelLayout, prefix: string, reads: ReadContext): Promise<Raw> {
  const fields = membersOf(query, layout).map(([, path], index) => [`field${index}`, orNull(prefix + path)]);
  const keys = query.schema.key.map((field, index) => [
    `key${index}`,
    orNull(prefix + keyPath(field, layout)),
  ]);
  return {
    ...Object.fromEntries([...fields, ...keys]),
    ...(await includeExpressions(query.include, layout, prefix, reads)),
  };
}

export interface Related {
  /** The related documents, by the keys that lead to them. */
  readonly byLink: Map<Value, Raw[]>;
  /** What a plain `find` on their model selects. */
  readonly selection: Raw | undefined;
}

export async function readRelated(
  { name, relation, query }: Include,
  model: AnyModel,
  links: Value[],
  reads: ReadContext,
): Promise<Related> {
  let selection: Raw | undefined;

  async function read(
    source: AnyModel,
    fields: KeyFields,
    keys: Value[],
    where: Condition[],
    shape: Raw,
  ): Promise<Map<Value, Raw[]>> {
    const found = new Map<Value, Raw[]>();
    if (keys.length === 0) return found;
    const layout = modelLayout(source);
    const condition = await resolveReferences(allOf([among(fields, keys, layout), ...where]), layout, reads);
    const sealed = new SealedFilter(filterFor(condition, layout)) as object;
    const find = await findOf(source.find({}, null, reads.options).and([sealed]));
    if (source === model) selection = find.options.projection;
    const projection = { ...shape, [ID]: '$_id', link: keyExpression(fields, layout, '$') };
    const cursor = await find.collection.find(find.filter, {
      ...commonOptions(find),
      projection,
      limit: MOST_INCLUDED_ROWS + 1,
    });
    const raws = await cursor.toArray();
    checkIncludedRows(raws.length, name);
    for (const raw of raws) {
      for (const key of keysOf(raw.link, fields)) found.get(key)?.push(raw) ?? found.set(key, [raw]);
    }
    return found;
  }

  const link = linkOf(relation);
  const { from, to, through } = link;
  const shape = await shapeOf(query, modelLayout(model), '$', reads);
  if (!through) {
    const byLink = await read(model, typedAs(to, from), links, [query.where], shape);
    return { byLink, selection };
  }
  const linkModel = modelOf(through.table, relation, reads.connection);
  const [linkFrom, linkTo] = linkFields(link, through);
  const pairs = await read(linkModel, linkFrom, links, [], {
    far: keyExpression(linkTo, modelLayout(linkModel), '$'),
  });
  const farKeys = (raws: Raw[]): Value[] => [...new Set(raws.flatMap((raw) => keysOf(raw.far, to)))];
  const found = await read(model, to, farKeys([...pairs.values()].flat()), [query.where], shape);
  const byLink = new Map(
    [...pairs].map(([key, raws]) => [key, farKeys(raws).flatMap((far) => found.get(far) ?? [])]),
  );
  return { byLink, selection };
}
