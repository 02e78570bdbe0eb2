import type { Raw } from './internals.ts';
import { isPlainObject } from './projection.ts';

function membersOf(filter: Raw): Raw[] {
  if (!isPlainObject(filter)) return [filter];
  const keys = Object.keys(filter);
  if (keys.length === 0) return [];
  const { $and } = filter;
  return keys.length === 1 && Array.isArray($and) && $and.length > 0 ? $and.flatMap(membersOf) : [filter];
}

/** The filters as one flat `$and`, which is quicker to send and to plan than a nested one. */
export function allMatches(filters: readonly Raw[]): Raw {
  const members = filters.flatMap(membersOf);
  return members.length > 0 ? { $and: members } : {};
}
