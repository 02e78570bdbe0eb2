import type { Condition, SortKey } from '@wherekit/core/adapter';

/** True if each row that passes the filter has a value for the key, false if none has, and undefined if that is not known. */
export function presenceOf(key: SortKey, where: Condition): boolean | undefined {
  if (key.kind !== 'field' || key.via.length > 0) return undefined;
  if (where.kind === 'and')
    return where.conditions.map((each) => presenceOf(key, each)).find((each) => each !== undefined);
  if (where.kind !== 'exists' && where.kind !== 'in' && where.kind !== 'range' && where.kind !== 'like')
    return undefined;
  if (where.field.derived || where.field.property !== key.field.property) return undefined;
  if (where.kind === 'exists') return !where.negated;
  return where.negated ? undefined : true;
}
