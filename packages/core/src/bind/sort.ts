import { quote, Refusal } from '../errors/refusal.ts';
import { meaningOf } from '../paging/sort-meaning.ts';
import { withKey } from '../paging/tie-break.ts';
import { relationsIn } from '../query/derived.ts';
import { isFullText } from '../query/full-text.ts';
import type { SortKey, SortValue } from '../query/sort.ts';
import { allows } from '../schema/allowed-operators.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Schema, Target } from '../schema/schema.ts';
import type { Given, NullOrder, SortTerm } from '../syntaxes/context.ts';
import type { Filter } from '../syntaxes/filter.ts';
import type { Binding } from './binding.ts';
import { checkedPoint } from './field-tests.ts';
import { withRanksTogether } from './full-text.ts';
import { notAllowed } from './permissions.ts';
import type { Scopes } from './scopes.ts';
import { scoreTerms } from './score.ts';

export interface SortContext {
  readonly binding: Binding;
  readonly scopes: Scopes;
  /** The filter, for `_score`. */
  readonly tree: Filter;
  readonly nulls: NullOrder;
  /** True for the schema's own `defaultSort`. */
  readonly trusted: boolean;
  /** For an include: the schema of its rows, and the number of relations that lead to them. */
  readonly schema?: Schema;
  readonly depth?: number;
}

/** Checks the sort fields, and adds the key, so that no two rows tie. */
export function bindSort(terms: readonly Given<SortTerm>[], context: SortContext): SortKey[] {
  const { report } = context.binding;
  const { schema = context.binding.schema } = context;
  const keys: SortKey[] = [];
  let descending = false;
  for (const [index, { value: term, param }] of terms.entries()) {
    report.param = param;
    report.limit('sortFields', index + 1);
    if (term.name === '_key') return withKey(keys, schema, term.descending);
    const key = bindSortTerm(term, context);
    if (key instanceof Refusal) {
      if (context.trusted)
        throw new TypeError(`Invalid schema at ${schema.name}.defaultSort: ${key.message}`);
      report.add(key);
    } else if (!keys.some(({ name }) => name === key.name)) {
      descending = key.descending;
      // With nothing to score, every row ties.
      if (key.kind !== 'score' || key.terms.length > 0) keys.push(key);
    }
  }
  report.param = undefined;
  return withKey(keys, schema, descending);
}

export function putsNullsFirst(nulls: NullOrder, descending: boolean): boolean {
  return nulls !== 'last' && (nulls === 'smallest') !== descending;
}

function bindSortTerm(term: SortTerm, context: SortContext): SortKey | Refusal {
  const { binding, scopes, nulls, trusted, schema = binding.schema, depth = 0 } = context;
  const { descending } = term;
  // A row with no location is neither the nearest nor the farthest.
  const byDefault = !term.center && putsNullsFirst(nulls, descending);
  const nullsFirst = term.nulls ? term.nulls === 'first' : byDefault;
  const name = term.name.startsWith('_') ? term.name.toLowerCase() : term.name;
  if (name === '_random' || name === '_score') {
    const order = { name, descending, nullsFirst, via: [], nullable: false, hidden: false };
    if (name === '_random') return { kind: 'random', ...order };
    const terms = binding.report.issues.length > 0 ? [] : scoreTerms(context.tree, binding);
    const scoped = terms.map((each) => ({
      ...each,
      condition: scopes.inside(binding.schema, each.condition),
    }));
    if (!binding.schema.fullText) return { kind: 'score', terms: scoped, ...order };
    const ranked = withRanksTogether(scoped);
    // A rank can change with every other row of the table, so no cursor may hold it.
    return {
      kind: 'score',
      terms: ranked,
      ...order,
      hidden: ranked.some(({ condition }) => isFullText(condition)),
    };
  }

  const found = resolveName(schema, term.name, trusted);
  if (found instanceof Refusal) return found;
  const inValue = trusted ? 0 : relationsIn(found.field?.ref.derived);
  binding.report.limit('relations', depth + found.hops.length + Number(!!found.relation) + inValue);
  const target = found.relation && !found.count ? lookupOf(found, trusted) : found;
  const value = sortValue(target, term, context);
  if (value instanceof Refusal) return value;
  const own = `${(target.field ?? target.relation)?.ref.name}${target.count ? '._count' : ''}`;
  const path = target.hops.reduceRight((rest, hop) => `${hop.ref.name}.${rest}`, own);
  // With the spread first, V8 is many times slower.
  return {
    descending,
    nullsFirst,
    name: value.kind === 'distance' ? `distance(${path},${value.center.lat},${value.center.lon})` : path,
    via: target.hops.map((hop) => ({ relation: hop.ref, where: scopes.across(hop) })),
    nullable: target.hops.length > 0 || (!target.count && target.field?.ref.nullable === true),
    hidden:
      target.field?.selectable === false ||
      (trusted && resolveName(binding.schema, term.name, false) instanceof Refusal),
    ...value,
  };
}

function lookupOf({ hops, relation }: Target, trusted: boolean): Target {
  const field = relation?.lookup?.internal && !trusted ? undefined : relation?.lookup;
  return { hops: relation ? [...hops, relation] : hops, field, relation: undefined, count: false };
}

function sortValue(
  { hops, field, relation, count }: Target,
  term: SortTerm,
  context: SortContext,
): (SortValue & Pick<SortKey, 'meaning'>) | Refusal {
  const refuse = (why: string): Refusal =>
    new Refusal('operator_not_allowed', `Cannot sort by ${quote(term.name)}${why}.`);
  if (hops.some((hop) => hop.ref.many)) return refuse(', as a row can have many. Sort by a count instead');
  if (term.center && field?.ref.type !== 'geo') return notAllowed(term.name, 'near');
  if (relation) return { kind: 'count', relation: relation.ref, where: context.scopes.across(relation) };
  if (!field || field.ref.open || !(field.sortable || context.trusted)) return refuse('');
  const { ref } = field;
  if (count) return { kind: 'length', field: ref };
  if (ref.array || ref.type === 'json') return refuse(', which holds more than one value');
  if (ref.derived) {
    const owner = hops.at(-1)?.schema ?? context.schema ?? context.binding.schema;
    const seen = context.scopes.field(owner, ref);
    return { kind: 'field', field: seen, meaning: meaningOf(seen.derived ?? ref.derived, owner) };
  }
  if (ref.type !== 'geo') return { kind: 'field', field: ref };
  if (!term.center) return refuse(`. Write distance(${term.name},latitude,longitude)`);
  // A user who can sort by distance from any point can work out a hidden location, just as with `near`.
  if (!field.selectable && !allows(field, 'near', context.trusted)) return notAllowed(term.name, 'near');
  const center = checkedPoint(term.center.lat, term.center.lon);
  return center instanceof Refusal ? center : { kind: 'distance', field: ref, center };
}
