import { countField } from '../bind/counts.ts';
import { DEFAULT_LIMITS } from '../errors/limits.ts';
import { Refusal } from '../errors/refusal.ts';
import { relationsIn } from '../query/derived.ts';
import { allows, operatorsOfType } from '../schema/allowed-operators.ts';
import { partsOf } from '../schema/date-parts.ts';
import type { Operator } from '../schema/definition.ts';
import { filtersField } from '../schema/filters-field.ts';
import { hopsToFilters } from '../schema/named-filters.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Field, Schema, Target } from '../schema/schema.ts';

// Names are looked up with a user's permissions, so that no internal field is ever suggested.

export function targetOf(schema: Schema, path: string): Target | undefined {
  const target = resolveName(schema, path, false);
  if (!(target instanceof Refusal)) return target;
  const hops = hopsToFilters(schema, path, false);
  const field = hops && filtersField(hops.at(-1)?.schema ?? schema);
  return hops && field && { hops, field, relation: undefined, count: false };
}

/** The field whose values a name takes. */
export function fieldOf(target: Target | undefined): Field | undefined {
  const field = target?.count ? countField(target) : (target?.field ?? target?.relation?.lookup);
  return field?.internal ? undefined : field;
}

export function permits(target: Target | undefined, operator: Operator): boolean {
  if (operator === 'exists' && target?.relation && !target.count) return true;
  const field = fieldOf(target);
  return field !== undefined && allows(field, operator, false);
}

export interface NamedTarget {
  /** The dotted name, relative to the enclosing group. */
  readonly name: string;
  readonly target: Target;
}

/** The names that could complete the last segment of `typed`. `within` is the name of the enclosing group. */
export function namesAfter(schema: Schema, within: string, typed: string): NamedTarget[] {
  const segments = [...(within === '' ? [] : within.split('.')), ...typed.split('.').slice(0, -1)];
  const parent = segments.length > 0 ? targetOf(schema, segments.join('.')) : undefined;
  if (segments.length > 0 && (!parent || parent.count)) return [];
  const crossed = (parent?.hops.length ?? 0) + (parent?.relation ? 1 : 0);
  const owner = parent?.relation?.schema ?? parent?.hops.at(-1)?.schema ?? schema;
  const stem = parent?.field ? `${parent.field.ref.name}.` : '';
  const own = [...owner.names.public.exact]
    .filter(([name, { field, relation }]) => name === (field ?? relation)?.ref.name && name.startsWith(stem))
    .filter(
      ([, { field, relation }]) =>
        crossed + (relation ? 1 : relationsIn(field?.ref.derived)) <= DEFAULT_LIMITS.relations,
    )
    .map(([name]) => name.slice(stem.length));
  const before = typed.slice(0, typed.lastIndexOf('.') + 1);
  const isCountable = before !== '' && (parent?.relation?.ref.many || parent?.field?.ref.array);
  const parts = before !== '' && parent?.field ? partsOf(parent.field.ref).map((part) => `_${part}`) : [];
  const filters = !parent?.field && filtersField(owner) ? ['is'] : [];
  return [...own, ...filters, ...parts, ...(isCountable ? ['_count'] : [])].flatMap((last) => {
    const target = targetOf(schema, [...segments, last].join('.'));
    const field = target?.count ? fieldOf(target) : target?.field;
    const isUseless = field && !field.open && !operatorsOfType(field).some((each) => permits(target, each));
    return target && !isUseless ? [{ name: before + last, target }] : [];
  });
}
