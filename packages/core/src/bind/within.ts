import { quote, Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { allows } from '../schema/allowed-operators.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Field } from '../schema/schema.ts';
import type { Filter, Term, Within } from '../syntaxes/filter.ts';
import type { Binding } from './binding.ts';
import { elementOf, someElement } from './field-tests.ts';
import { filtersAt } from './named-filters.ts';
import { type Nesting, nameAt, rowOf } from './nesting.ts';
import { through } from './paths.ts';
import { notAllowed } from './permissions.ts';

export interface EnteredGroup {
  /** The nesting that the group's members are bound in. */
  readonly nesting: Nesting;
  /** The group is only a prefix for its members' names. Their conditions test the same row as those outside it. */
  readonly isSameRow?: true;
  /** Turns their condition into one on the row outside. */
  leave(where: Condition): Condition;
}

/** Steps into a named group: `reviews:(…)`, `price:(…)`, `tags/any(…)`. */
export function enterGroup(group: Within, nesting: Nesting, binding: Binding): EnteredGroup | Refusal {
  if (nesting.element) return new Refusal('unknown_field', `Unknown field ${quote(group.name)}.`);
  const name = nameAt(nesting, group.name) ?? '';
  const prefixOnly: EnteredGroup = {
    nesting: { ...nesting, prefix: name, prefixAt: group },
    isSameRow: true,
    leave: (where) => where,
  };
  const target = resolveName(nesting.schema, name, binding.trusted);
  if (target instanceof Refusal) {
    const leadsOn = leadsToPath(name, nesting, binding) || filtersAt(name, nesting, binding);
    return group.type === 'within' && leadsOn ? prefixOnly : target;
  }

  const { field, relation, count } = target;
  const hops = relation ? [...target.hops, relation] : target.hops;
  binding.report.limit('relations', nesting.relations + hops.length, group);
  const hasTerms = hasTerm(group.filter, () => true);
  if (group.type === 'some') {
    if (count || !(field ? field.ref.array || field.ref.open : relation?.ref.many)) {
      return new Refusal('operator_not_allowed', `${quote(name)} is not a collection.`);
    }
    if (field) {
      if (!hasTerms && !allows(field, 'exists', binding.trusted)) return notAllowed(name, 'exists');
      const array: Field = { ...field, ref: { ...field.ref, array: true } };
      return {
        nesting: {
          ...nesting,
          prefixAt: group,
          element: elementOf(array),
          relations: nesting.relations + hops.length,
        },
        leave: (where) => through(hops, someElement(array, where)),
      };
    }
  }

  // Only a to-many relation needs its conditions kept on one row. A group that names no field is different: `stores:(1
  // AND 2)` means two stores.
  const split = hops.findLastIndex((hop) => hop.ref.many) + 1;
  const many = hops[split - 1];
  const listsValues =
    group.type === 'within' && hasTerms && !hasTerm(group.filter, (term) => term.name !== undefined);
  if (!many || !relation || count || listsValues) return prefixOnly;
  const rest = hops.slice(split).map((hop) => hop.ref.name);
  const row = rowOf(many.schema, nesting.relations + split, nesting.negative);
  return {
    nesting: rest.length > 0 ? { ...row, prefix: rest.join('.') } : row,
    leave: (where) => through(hops.slice(0, split), where),
  };
}

/** Whether the name is inside a JSON field. A path such as `sale.price` can be declared with no entry for `sale`. */
function leadsToPath(name: string, { schema }: Nesting, { trusted }: Binding): boolean {
  const segments = name.split('.', 32);
  while (segments.pop() !== undefined && segments.length > 0) {
    const parent = resolveName(schema, segments.join('.'), trusted);
    if (!(parent instanceof Refusal)) return parent.field?.ref.type === 'json';
  }
  return false;
}

function hasTerm(filter: Filter, wanted: (term: Term | Within) => boolean): boolean {
  if ('name' in filter) return wanted(filter);
  if ('filters' in filter) return filter.filters.some((member) => hasTerm(member, wanted));
  return 'filter' in filter && hasTerm(filter.filter, wanted);
}
