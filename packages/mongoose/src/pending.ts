// The searches in a query's filter. Middleware may have moved them into any group.
import { hasTextOperator, rootFilter } from './full-text/root-filter.ts';
import type { AnyQuery, Raw } from './internals.ts';
import { modelLayout } from './model-layout.ts';
import { readContextFor, resolveReferences } from './references.ts';
import { PendingSearch, SealedFilter } from './sealed.ts';
import { filterFor, type MongoFilter } from './where.ts';

const GROUPS = ['$and', '$or', '$nor'];

function groupsOf(filter: unknown): [operator: string, members: unknown[]][] {
  return GROUPS.flatMap((operator) => {
    const members = (filter as Raw | null | undefined)?.[operator];
    return Array.isArray(members) ? [[operator, members]] : [];
  });
}

export function searchesIn(filter: unknown): (PendingSearch | SealedFilter)[] {
  if (filter instanceof PendingSearch || filter instanceof SealedFilter) return [filter];
  return groupsOf(filter).flatMap(([, members]) => members.flatMap(searchesIn));
}

/** The filter, and all that it ANDs. Only one of these can hold a `$text`. */
function membersOfAnd(filter: unknown): unknown[] {
  const members = groupsOf(filter).find(([operator]) => operator === '$and')?.[1] ?? [];
  return [filter, ...members.flatMap(membersOfAnd)];
}

/** A copy, as the groups may also be part of another query's filter. */
function replaced(filter: unknown, resolved: ReadonlyMap<unknown, SealedFilter>): unknown {
  if (!searchesIn(filter).some((search) => resolved.has(search))) return filter;
  const groups = groupsOf(filter).map(([operator, members]) => [
    operator,
    members.map((member) => replaced(member, resolved)),
  ]);
  return resolved.get(filter) ?? { ...(filter as Raw), ...Object.fromEntries(groups) };
}

/** Reads the related documents for each pending search, and replaces the search with the resulting filter. */
export async function resolvePending(query: AnyQuery, maxRows: number): Promise<void> {
  const filter: unknown = query.getFilter();
  const pending = new Set(searchesIn(filter).filter((search) => search instanceof PendingSearch));
  if (pending.size === 0) return;
  const reads = readContextFor(query.model, query.getOptions(), maxRows);
  const layout = modelLayout(query.model);
  const resolved = new Map<unknown, SealedFilter>();
  const required = membersOfAnd(filter);
  let mayUseText = !required.some((member) =>
    hasTextOperator(member instanceof SealedFilter ? member.toBSON() : member),
  );
  for (const search of pending) {
    const where: MongoFilter =
      mayUseText && required.includes(search)
        ? await rootFilter(search.condition, layout, reads)
        : filterFor(await resolveReferences(search.condition, layout, reads), layout);
    mayUseText &&= !hasTextOperator(where);
    resolved.set(search, new SealedFilter(where));
  }
  const result = replaced(filter, resolved) as Raw;
  if (resolved.has(filter)) query.setQuery({ $and: [result] });
  else Object.assign(filter as Raw, result);
}
