import { quote, Refusal } from '../../../errors/refusal.ts';
import type { FieldType } from '../../../schema/definition.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Field } from '../../../schema/schema.ts';
import { DROPPED, type Filter, type Literal, type Test, term } from '../../filter.ts';
import type { Branch } from '../../trees/branch.ts';

export type FilterKind = 'text' | 'number' | 'date' | 'boolean';

/** The kind of filter that the grid has for a type. */
export function kindOf(type: FieldType): FilterKind {
  if (type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal') return 'number';
  if (type === 'date' || type === 'datetime') return 'date';
  return type === 'boolean' ? 'boolean' : 'text';
}

/** The column that a filter is on. */
export interface Column {
  readonly name: string;
  /** Undefined where the schema has no such field, which `bind` reports, or does not know its type. */
  readonly field: Field | undefined;
  readonly mayBeMissing: boolean;
}

export function columnOf(name: string, { context }: Branch): Column {
  const target = resolveName(context.schema, name, false);
  if (target instanceof Refusal) return { name, field: undefined, mayBeMissing: false };
  const field = target.count ? undefined : (target.field ?? target.relation?.lookup);
  const isKnown = field && !field.internal && field.ref.type !== 'json';
  const isRelated = target.hops.at(-1)?.ref.many === false || (!!target.relation && !target.count);
  return {
    name,
    field: isKnown ? field : undefined,
    mayBeMissing: isRelated || field?.ref.nullable === true || field?.ref.array === true,
  };
}

export function equalTo(values: readonly Literal[], ignoreCase = false): Test {
  return { op: 'eq', values, ignoreCase };
}

/** Matches no row. It names the column, so that an unknown one is still refused. */
export function noRow({ name }: Column): Filter {
  return term(name, equalTo([]));
}

export function refuseUnsupported(what: string, branch: Branch): Filter {
  return branch.here().add(new Refusal('unsupported', `${what} is not supported.`)) ?? DROPPED;
}

export function refuseOption(type: string, branch: Branch): Filter {
  return refuseUnsupported(`The filter option ${quote(type)}`, branch.at('type'));
}
