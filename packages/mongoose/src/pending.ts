// The searches in a query's filter. Middleware may have moved them into any group.
import type { AnyQuery, Raw } from './internals.ts';
import { modelLayout } from './model-layout.ts';
import { readContextFor, resolveReferences } from './references.ts';
import { PendingSearch, SealedFilter } from './sealed.ts';
import { filterFor } from './where.ts';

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
  for (const search of pending) {
    const where = await resolveReferences(search.condition, layout, reads);
    resolved.set(search, new SealedFilter(filterFor(where, layout)));
  }
  const result = replaced(filter, resolved) as Raw;
  if (resolved.has(filter)) query.setQuery({ $and: [result] });
  else Object.assign(filter as Raw, result);
}
