import { compareDecimals, type FieldRef, type Value } from '@wherekit/core/adapter';
import type { Raw } from '../internals.ts';
import type { ModelStorage } from '../layout.ts';
import { keyPath } from '../links.ts';
import type { ModelLayout } from '../model-layout.ts';
import { arrayAt, type Expression } from '../operands.ts';
import { bsonValue } from '../values.ts';
import { indexInSorted } from './sorted-lists.ts';

type Order = (a: Value, b: Value) => number;

const byNumber: Order = (a, b) => Number(a) - Number(b) || compareDecimals(String(a), String(b));
const byHex: Order = (a, b) => Number(a > b) - Number(a < b);

/** How MongoDB orders keys. The order of text depends on the collation, and so is not known. */
const ORDERS: Partial<Record<ModelStorage, Order>> = {
  number: byNumber,
  decimal: byNumber,
  objectId: byHex,
  uuid: byHex,
};

/** An expression for the list of the subtotals that a document's keys lead to. */
export function subtotalsIn(
  table: ReadonlyMap<Value, Raw[]>,
  from: readonly FieldRef[],
  layout: ModelLayout,
  prefix: string,
): Expression {
  const storages = from.map(
    (field) => layout.storedField({ ...field, element: layout.isList(field) }).storage,
  );
  const stored = (value: Value, index = 0): unknown =>
    bsonValue(value, storages[index] as ModelStorage, layout.bson);
  const order = from.length === 1 ? ORDERS[storages[0] as ModelStorage] : undefined;
  const entries = order ? [...table].sort(([a], [b]) => order(a, b)) : [...table];
  const keys = entries.map(([key]) =>
    from.length > 1 ? (JSON.parse(String(key)) as Value[]).map(stored) : stored(key),
  );
  // A key that is not found has the index -1, which is that of the last member.
  const lookUp = (key: unknown): Expression => ({
    $arrayElemAt: [
      { $literal: [...entries.map(([, subtotals]) => subtotals), []] },
      order ? indexInSorted(keys, key) : { $indexOfArray: [{ $literal: keys }, key] },
    ],
  });
  const paths = from.map((field) => prefix + keyPath(field, layout));
  const [first] = paths as [string];
  if (!from.some(layout.isList)) return lookUp(paths.length > 1 ? paths : { $ifNull: [first, null] });
  const each = { $concatArrays: ['$$value', lookUp('$$this')] };
  return { $reduce: { input: { $setUnion: [arrayAt(first)] }, initialValue: [], in: each } };
}
