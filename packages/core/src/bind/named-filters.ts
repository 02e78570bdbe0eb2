import { quote, Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { relationsIn } from '../query/derived.ts';
import { anyOf } from '../query/logic.ts';
import { namedFilterRef, withoutNamedFilters } from '../query/named-filters.ts';
import { filtersOf, hopsToFilters } from '../schema/named-filters.ts';
import type { Relation, Schema } from '../schema/schema.ts';
import type { Term } from '../syntaxes/filter.ts';
import type { Binding, BoundFilter, Scope } from './binding.ts';
import { type Nesting, nameAt } from './nesting.ts';
import { Fault } from './outcome.ts';
import { alongPath } from './paths.ts';
import { readEnum } from './read-value.ts';
import { type Bind, bindTrusted, trustedBinding } from './trusted.ts';

// A filter is written out in each one that names it, which could double their size at every step.
const MOST_NAMED_INSIDE = 100;

/** The named filters that one name, such as `is` or `brand.is`, leads to. */
interface Reached {
  readonly hops: readonly Relation[];
  readonly schema: Schema;
  readonly filters: ReadonlyMap<string, Scope>;
}

/** The call's filters belong to the schema that it searches, however its rows are reached. */
function callFiltersFor(schema: Schema, { filterOwner, options }: Binding): [string, Scope][] {
  return schema.name === filterOwner ? Object.entries(options.filters ?? {}) : [];
}

/** Undefined where the name does not end in `is`, or its schema has no filters. */
export function filtersAt(name: string, nesting: Nesting, binding: Binding): Reached | undefined {
  const hops = hopsToFilters(nesting.schema, name, binding.trusted);
  if (!hops) return undefined;
  const schema = hops.at(-1)?.schema ?? nesting.schema;
  const filters = new Map([...filtersOf(schema, binding.trusted), ...callFiltersFor(schema, binding)]);
  return filters.size > 0 ? { hops, schema, filters } : undefined;
}

/** The most relations that a condition crosses in one path. */
function relationsCrossed(condition: Condition): number {
  if ('conditions' in condition)
    return condition.conditions.reduce((most, each) => Math.max(most, relationsCrossed(each)), 0);
  if ('relation' in condition) return 1 + relationsCrossed(condition.where);
  if (condition.kind === 'constant') return 0;
  const other = condition.kind === 'compare' ? condition.other.derived : undefined;
  return Math.max(relationsIn(condition.field.derived), relationsIn(other));
}

/** Binds what a name stands for, once in each binding. */
export function boundFilter(name: string, schema: Schema, binding: Binding, bind: Bind): BoundFilter {
  const fromCall = callFiltersFor(schema, binding).find(([each]) => each === name);
  const key = fromCall ? `filters.${name}` : `${schema.name}.filters.${name}`;
  const known = binding.boundFilters?.get(key);
  if (known) return known;
  const given = fromCall?.[1] ?? filtersOf(schema, true).get(name);
  if (given === undefined) throw new TypeError(`"${schema.name}" has no filter "${name}".`);
  const { openFilters } = binding;
  if (openFilters.includes(key))
    throw new TypeError(`Invalid filter at ${key}: it depends on itself, through ${openFilters.join(', ')}.`);
  if (openFilters.length > MOST_NAMED_INSIDE) throw tooMany(openFilters[0] as string);

  // What a schema says does not change with the call, so its filters cannot see the call's.
  const inner = trustedBinding(schema, { ...binding.options, ...(!fromCall && { filters: undefined }) });
  inner.openFilters = [...openFilters, key];
  const condition = withoutNamedFilters(bindTrusted(given, inner, bind, `filter at ${key}`));
  const { terms, leaves, values, matchCost, filterUses } = inner;
  const bound = { condition, terms, leaves, values, matchCost, filterUses };
  binding.boundFilters ??= new Map();
  binding.boundFilters.set(key, bound);
  return bound;
}

function tooMany(key: string): TypeError {
  const message = `it names over ${MOST_NAMED_INSIDE} filters, with those that they name.`;
  return new TypeError(`Invalid filter at ${key}: ${message}`);
}

/** Each use counts toward the limits as if the filter were written out there. */
function count(bound: BoundFilter, crossed: number, term: Term, binding: Binding): void {
  const { report, openFilters } = binding;
  binding.terms += bound.terms;
  binding.leaves += bound.leaves;
  binding.values += bound.values;
  binding.matchCost += bound.matchCost;
  binding.filterUses += bound.filterUses + 1;
  if (openFilters.length > 0 && binding.filterUses > MOST_NAMED_INSIDE)
    throw tooMany(openFilters.at(-1) as string);
  report.limit('values', binding.values, term);
  report.limit('matchCost', binding.matchCost, term);
  // Conditions are counted once the whole filter is written out. Far too many would make that slow.
  if (binding.terms > report.limits.conditions + report.limits.values) report.exceeded('conditions', term);
  report.limit('relations', crossed + (binding.trusted ? 0 : relationsCrossed(bound.condition)), term);
}

/** For a term whose name is no field. Undefined unless it names filters. */
export function bindNamedFilter(
  term: Term,
  nesting: Nesting,
  binding: Binding,
  bind: Bind,
): Condition | Fault[] | undefined {
  const path = nesting.element ? undefined : nameAt(nesting, term.name);
  const reached = path === undefined ? undefined : filtersAt(path, nesting, binding);
  if (!reached) return undefined;
  const { hops, schema, filters } = reached;
  const { test } = term;
  const literals = test.op === 'dots' ? [test.whole] : 'values' in test && test.values;
  if (!literals) {
    const message = `${quote(path ?? '')} takes the name of a filter, and no other test.`;
    return [new Fault(new Refusal('operator_not_allowed', message))];
  }

  const field = namedFilterRef((name) => boundFilter(name, schema, binding, bind).condition);
  const leaves: Condition[] = [];
  const faults: Fault[] = [];
  // The filters' own conditions and values are counted in place of the term's.
  binding.terms--;
  binding.values -= test.op === 'dots' ? 0 : literals.length;
  for (const given of literals) {
    const name = filters.has(given.text) ? given.text : readEnum(given.text, [...filters.keys()]);
    if (name instanceof Refusal) {
      faults.push(new Fault(name, given));
      continue;
    }
    count(boundFilter(name, schema, binding, bind), nesting.relations + hops.length, term, binding);
    leaves.push({ kind: 'in', field, negated: false, values: [name], ignoreCase: false });
  }
  return faults.length > 0 ? faults : alongPath(hops, anyOf(leaves), undefined, term.negated);
}
