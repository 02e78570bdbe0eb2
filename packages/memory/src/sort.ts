import type { Query } from '@wherekit/core';
import { foldCase, haversine, isFullText, keysetTest, type SortKey } from '@wherekit/core/adapter';
import { keysAt, typeOf } from './cursor-values.ts';
import { valueReader } from './derived.ts';
import { rankReader } from './full-text.ts';
import { type Key, keyOrder, storedKey } from './keys.ts';
import type { MemoryOptions } from './regex.ts';
import { elementsReader, pointReader, relatedReader } from './rows.ts';
import { rowTest } from './where.ts';

/** A row with its value for each sort key. */
export interface Sorted<Row> {
  readonly row: Row;
  readonly keys: readonly (Key | undefined)[];
}

type KeyReader = (row: unknown) => Key | undefined;

const folded = <Other>(key: Key | Other): Key | Other => (typeof key === 'string' ? foldCase(key) : key);

function orderOf(key: SortKey): (a: Key, b: Key) => number {
  const order = keyOrder(typeOf(key));
  const values = key.kind === 'field' && key.field.values;
  if (!values) return order;
  const positions = new Map<Key, number>(values.map((value, index) => [value, index]));
  const positionOf = (value: Key): number => positions.get(value) ?? values.length;
  return (a, b) => positionOf(a) - positionOf(b) || order(a, b);
}

function ownReader(key: SortKey, options: MemoryOptions): KeyReader {
  switch (key.kind) {
    case 'field': {
      const [read, toKey] = [
        valueReader(key.field, (where) => rowTest(where, options)),
        storedKey(key.field),
      ];
      if (key.field.order !== 'ignoreCase') return (row) => toKey(read(row));
      return (row) => folded(toKey(read(row)));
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
      const terms = key.terms.map(({ condition, points }) => ({
        read: isFullText(condition) ? rankReader(condition) : rowTest(condition, options),
        points,
      }));
      return (row) => terms.reduce((sum, { read, points }) => sum + Number(read(row)) * points, 0);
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

/** The rows in order, from just after a cursor's values. */
export function sortRows<Row>(
  rows: readonly Row[],
  sort: readonly SortKey[],
  cursor: Query['cursor'],
  options: MemoryOptions,
): Sorted<Row>[] {
  const readers = sort.map((key) => keyReader(key, options));
  const orders = sort.map(orderOf);
  const all = rows.map((row) => ({ row, keys: readers.map((read) => read(row)) }));
  const isAfter = cursor && afterTest(sort, keysAt(cursor, sort));
  return (cursor ? all.filter(({ keys }) => isAfter?.(keys)) : all).sort((a, b) => {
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

function afterTest(sort: readonly SortKey[], after: readonly (Key | null)[]): KeysTest | undefined {
  // Nothing makes a row hold a value that its schema requires.
  const optional = sort.map((key) => ({ ...key, nullable: true }));
  return keysetTest<KeysTest>(optional, after, {
    compare(index, operator, value) {
      const sorted = sort[index] as SortKey;
      const order = orderOf(sorted);
      const bound = sorted.kind === 'field' && sorted.field.order === 'ignoreCase' ? folded(value) : value;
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
