import type { FacetValue, PageOptions, Query } from '@wherekit/core';
import { type FacetPlan, type FieldRef, finishFacet, planFacets } from '@wherekit/core/adapter';
import { valueReader } from './derived.ts';
import { type Key, storedKey } from './keys.ts';
import type { MemoryOptions } from './regex.ts';
import { elementsReader, relatedReader } from './rows.ts';
import { rowTest } from './where.ts';

/** Calls `found` with each value that a row has. The row is undefined where a to-one relation is absent. */
type Visit = (row: unknown, found: (stored: unknown) => void) => void;

function ownValues(field: FieldRef, options: MemoryOptions): Visit {
  if (!field.array) {
    const read = valueReader(field, (where) => rowTest(where, options));
    return (row, found) => found(row === undefined ? undefined : read(row));
  }
  const read = elementsReader(field);
  return (row, found) => {
    if (row !== undefined) for (const element of read(row)) found(element);
  };
}

function valuesAlong({ via, field }: FacetPlan, options: MemoryOptions): Visit {
  return via.reduceRight(
    (inner, { relation, where }): Visit => {
      const [read, test] = [relatedReader(relation), rowTest(where, options)];
      return (row, found) => {
        const related = row === undefined ? [] : read(row).filter(test);
        if (related.length === 0 && !relation.many) inner(undefined, found);
        for (const each of related) inner(each, found);
      };
    },
    ownValues(field, options),
  );
}

function facetOf(rows: readonly object[], plan: FacetPlan, options: MemoryOptions): FacetValue[] {
  const { field } = plan;
  const [visit, toKey] = [valuesAlong(plan, options), storedKey(field)];
  const groups = new Map<Key | undefined, { value: unknown; count: number; lastRow: number }>();
  let index = 0;
  const found = (stored: unknown): void => {
    const key = toKey(stored);
    // An element that is null, or of another type, is no value.
    if (key === undefined && field.array) return;
    const group = groups.get(key);
    if (!group) {
      const value = field.path.length > 0 ? key : stored;
      groups.set(key, { value: key === undefined ? null : value, count: 1, lastRow: index });
    } else if (group.lastRow !== index) {
      group.count++;
      group.lastRow = index;
    }
  };
  for (; index < rows.length; index++) visit(rows[index], found);
  return finishFacet(plan, groups.values());
}

export function facetsOf(
  rows: readonly object[],
  query: Query,
  options: PageOptions & MemoryOptions,
): Record<string, FacetValue[]> {
  // Facets that leave out no condition count the same rows.
  const matching = new Map<Query, object[]>();
  const facets = planFacets(query, options).map((plan) => {
    const counted = matching.get(plan.query) ?? rows.filter(rowTest(plan.query.where, options));
    matching.set(plan.query, counted);
    return [plan.name, facetOf(counted, plan, options)];
  });
  return Object.fromEntries(facets);
}
