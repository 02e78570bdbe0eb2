// mingo tells values apart by their JavaScript form. MongoDB goes by their order, in which 1.0 and 1.00 are equal.
import type { Document } from 'bson';
import { evalExpr } from 'mingo/core';
import { type Iterator, Lazy } from 'mingo/lazy';
import { $group as mingoGroup } from 'mingo/operators/pipeline';
import type { Options } from 'mingo/types';
import { compare } from './order.ts';

/** The items in runs that have equal keys. */
function runsOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): [key: unknown, items: Item[]][] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) })).sort((a, b) => compare(a.key, b.key));
  const runs: [unknown, Item[]][] = [];
  for (const { item, key } of keyed) {
    const last = runs.at(-1);
    if (last && compare(last[0], key) === 0) last[1].push(item);
    else runs.push([key, [item]]);
  }
  return runs;
}

export function $group(documents: Iterator, { _id, ...totals }: Document, options: Options): Iterator {
  return documents.transform((all: Document[]) =>
    Lazy(
      runsOf(all, (document) => evalExpr(document, _id, options) ?? null).map(([key, members]) => ({
        ...mingoGroup(Lazy(members), { _id: null, ...totals }, options).collect<Document>()[0],
        _id: key,
      })),
    ),
  );
}

export function $setUnion(document: unknown, operands: unknown, options: Options): unknown[] | null {
  const lists = evalExpr(document, [operands].flat(), options) as unknown[];
  if (lists.some((list) => list == null)) return null;
  return runsOf(lists.flat(), (value) => value).map(([value]) => value);
}
