import {
  type FieldRef,
  haversine,
  keysetTest,
  type SortKey,
  sortType,
  type Value,
} from '@wherekit/core/adapter';
import { type Key, keyOrder, searchedKey, storedKey } from './keys.ts';
import type { MemoryOptions } from './regex.ts';
import { elementsReader, fieldReader, pointReader, relatedReader } from './rows.ts';
import { rowTest } from './where.ts';

/** A row with its value for each sort key. */
export interface Sorted<Row> {
  readonly row: Row;
  readonly keys: readonly (Key | undefined)[];
}

type KeyReader = (row: unknown) => Key | undefined;

function ownReader(key: SortKey, options: MemoryOptions): KeyReader {
  switch (key.kind) {
    case 'field': {
      const [read, toKey] = [fieldReader(key.field), storedKey(key.field)];
      return (row) => toKey(read(row));
    }
    case 'length': {
      const read = elementsReader(key.field);
      return (row) => read(row).length;
    }
    case 'count': {
      const [read, test] = [relatedReader(key.relation), rowTest(key.where, options)];
      return (row) => read(row).filter(test).length;
    }
    case 'distance': {
      const read = pointReader(key.field);
      return (row) => {
        const point = read(row);
        return point && haversine(point, key.center);
      };
    }
    case 'score': {
      const terms = key.terms.map(({ condition, points }) => ({ test: rowTest(condition, options), points }));
      return (row) => terms.reduce((sum, { test, points }) => sum + (test(row) ? points : 0), 0);
    }
    case 'random':
      return Math.random;
  }
}

function keyReader(key: SortKey, options: MemoryOptions): KeyReader {
  return key.via.reduceRight(
    (inner: KeyReader, { relation, where }): KeyReader => {
      const [read, test] = [relatedReader(relation), rowTest(where, options)];
      return (row) => {
        const related = read(row).find(test);
        return related === undefined ? undefined : inner(related);
      };
    },
    ownReader(key, options),
  );
}

function typeOf(key: SortKey): Pick<FieldRef, 'type' | 'path'> {
  return { type: sortType(key), path: [] };
}

/** The rows in order, from just after a cursor's values. */
export function sortRows<Row>(
  rows: readonly Row[],
  sort: readonly SortKey[],
  after: readonly (Value | null)[] | undefined,
  options: MemoryOptions,
): Sorted<Row>[] {
  const readers = sort.map((key) => keyReader(key, options));
  const orders = sort.map((key) => keyOrder(typeOf(key)));
  const all = rows.map((row) => ({ row, keys: readers.map((read) => read(row)) }));
  const isAfter = after && afterTest(sort, after);
  return (after ? all.filter(({ keys }) => isAfter?.(keys)) : all).sort((a, b) => {
    for (const [index, { descending, nullsFirst }] of sort.entries()) {
      const [x, y] = [a.keys[index], b.keys[index]];
      if (x === y) continue;
      if (x === undefined || y === undefined) return (x === undefined) === nullsFirst ? -1 : 1;
      const order = orders[index]?.(x, y) ?? 0;
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  });
}

type KeysTest = (keys: Sorted<unknown>['keys']) => boolean;

function afterTest(sort: readonly SortKey[], after: readonly (Value | null)[]): KeysTest | undefined {
  return keysetTest<KeysTest>(sort, after, {
    compare(index, operator, value) {
      const type = typeOf(sort[index] as SortKey);
      const [order, bound] = [keyOrder(type), searchedKey(type, value)];
      return (keys) => {
        const key = keys[index];
        const sign = key === undefined ? Number.NaN : order(key, bound);
        if (sign === 0) return operator.endsWith('=');
        return operator.startsWith('>') ? sign > 0 : sign < 0;
      };
    },
    isMissing: (index, missing) => (keys) => (keys[index] === undefined) === missing,
    and: (tests) => (keys) => tests.every((test) => test(keys)),
    or: (tests) => (keys) => tests.some((test) => test(keys)),
  });
}
