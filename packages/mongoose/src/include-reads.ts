// What is read for includes: the keys that link documents, and the values of their fields.
import type { Query } from '@wherekit/core';
import { type Include, linkOf } from '@wherekit/core/adapter';
import { computedExpressions } from './derived/selected.ts';
import type { Reach } from './derived/subtotals.ts';
import { arrayAt, type Expression, hasType, toExpression } from './expression.ts';
import { embeddedSortValues } from './include-order.ts';
import type { Raw } from './internals.ts';
import { keyExpression, keyPath } from './links.ts';
import type { ModelLayout } from './model-layout.ts';
import type { ReadContext } from './read-context.ts';
import { resolveReferences } from './references.ts';
import { membersOf } from './selection.ts';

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
  reach: Reach,
): Promise<Raw> {
  const expressions: Raw = {};
  for (const [index, include] of includes.entries()) {
    const { relation, query } = include;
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
    const shape = {
      ...(await shapeOf(query, inner, context.prefix, reads, reach)),
      ...(await embeddedSortValues(include, inner, context.prefix, reads)),
    };
    expressions[idsName(includeName(index))] = { $map: { input, as: 'item', in: orNull('$$item._id') } };
    expressions[includeName(index)] = {
      $map: { input, as: 'item', in: { $cond: [cond, shape, null] } },
    };
  }
  return expressions;
}

export async function shapeOf(
  query: Query,
  layout: ModelLayout,
  prefix: string,
  reads: ReadContext,
  reach: Reach,
): Promise<Raw> {
  const fields = membersOf(query, layout).map(([, path], index) => [`field${index}`, orNull(prefix + path)]);
  const keys = query.schema.key.map((field, index) => [
    `key${index}`,
    orNull(prefix + keyPath(field, layout)),
  ]);
  return {
    ...Object.fromEntries([...fields, ...keys]),
    ...(await computedExpressions(query, layout, prefix, reads, reach)),
    ...(await includeExpressions(query.include, layout, prefix, reads, reach)),
  };
}
