import type { Query } from '@wherekit/core';
import type { Expression, SortKey } from '@wherekit/core/adapter';
import { refusal, type Settings } from '../context.ts';
import type { FieldKey } from '../keyset.ts';
import { isAlways } from '../sort.ts';
import { fieldOf } from './fields.ts';

/** The key as a sort by a column or a count, which is all that `orderBy` takes. */
function storedKey(key: FieldKey, step: Expression, root: string, settings: Settings): SortKey | undefined {
  const { field, ...rest } = key;
  if (step.kind === 'related') {
    const {
      relation,
      where,
      result,
      operands: [operand],
    } = step;
    if (!isAlways(where)) return undefined;
    if (result === 'count') return { ...rest, kind: 'count', relation, where };
    if (result !== 'value' || !operand) return undefined;
    return storedKey({ ...key, via: [...key.via, { relation, where }] }, operand, root, settings);
  }
  if (step.kind !== 'stored' && step.kind !== 'sql') return undefined;
  const held = fieldOf(step, key.via.at(-1)?.relation.schema ?? root, settings);
  // A cursor spells its value by the derived field's type.
  if (held?.type !== field.type) return undefined;
  const { order: _order, values: _values, ...unordered } = held;
  const { name, order, values } = field;
  return { ...key, field: { ...unordered, name, ...(order && { order }), ...(values && { values }) } };
}

/** The query, with no derived value among its sort keys. */
export function withStoredSort(query: Query, settings: Settings): Query {
  const stored = (key: SortKey): SortKey => {
    if (key.kind !== 'field' || !key.field.derived) return key;
    const found = storedKey(key, key.field.derived, query.schema.name, settings);
    if (found) return found;
    throw refusal(`Sorting by "${key.name}", which is worked out for each row,`, settings.rules);
  };
  const isDerived = (key: SortKey): boolean => key.kind === 'field' && key.field.derived !== undefined;
  return query.sort.some(isDerived) ? { ...query, sort: query.sort.map(stored) } : query;
}
