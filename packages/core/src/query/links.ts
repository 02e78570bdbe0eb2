import type { RelationLink, RelationRef } from './condition.ts';

/**
 * The fields that a relation links by, as lists, whether there is one or several.
 *
 * @example
 * ```ts
 * const columns = (relation: RelationRef) => linkOf(relation).from.map(({ column }) => column);
 * ```
 */
export function linkOf(relation: RelationRef): RelationLink {
  if (relation.composite) return relation.composite;
  const { from, to, through } = relation;
  return {
    from: [from],
    to: [to],
    ...(through && { through: { table: through.table, from: [through.from], to: [through.to] } }),
  };
}

/**
 * Gives an object a `from` and a `to` that throw when they are read, so that an adapter which knows of only one column
 * cannot link by it alone. They are not enumerable, so a query can still be copied, compared and logged.
 */
function withoutSingleLink<Known extends object>(
  known: Known,
  relation: string,
): Known & { from: never; to: never } {
  const get = (): never => {
    throw new TypeError(
      `The relation "${relation}" links by several columns, and this adapter reads only one. It must use linkOf().`,
    );
  };
  return Object.defineProperties(known, { from: { get }, to: { get } }) as Known & { from: never; to: never };
}

/** The inverse of `linkOf`. */
export function linkedBy(relation: Omit<RelationRef, keyof RelationLink>, link: RelationLink): RelationRef {
  const { through } = link;
  const [from, to] = [link.from[0], link.to[0]];
  if (from && to && link.from.length === 1 && link.to.length === 1) {
    const columns = through && { from: through.from[0] as string, to: through.to[0] as string };
    return { ...relation, from, to, ...(columns && { through: { table: through.table, ...columns } }) };
  }
  const joinTable = through && { through: withoutSingleLink({ table: through.table }, relation.name) };
  return withoutSingleLink({ ...relation, ...joinTable, composite: link }, relation.name);
}

/**
 * Groups tuples that differ in one position only, so that each group is one test: `tenant = 1 AND id IN (…)`. A group
 * has a list of values for each position. `keyOf` gives equal values the same text.
 *
 * @internal
 */
export function groupTuples<Value>(
  tuples: readonly (readonly Value[])[],
  keyOf: (value: Value) => string,
): Value[][][] {
  const keys = tuples.map((tuple) => tuple.map(keyOf));
  const variety = (keys[0] ?? []).map((_, position) => new Set(keys.map((key) => key[position])).size);
  const listed = variety.lastIndexOf(Math.max(...variety));
  const groups = new Map<string, Value[][]>();
  for (const [index, tuple] of tuples.entries()) {
    const shared = JSON.stringify(keys[index]?.filter((_, position) => position !== listed));
    const group = groups.get(shared);
    if (group) group[listed]?.push(tuple[listed] as Value);
    else
      groups.set(
        shared,
        tuple.map((value) => [value]),
      );
  }
  return [...groups.values()];
}
