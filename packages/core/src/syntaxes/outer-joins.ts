import { Refusal } from '../errors/refusal.ts';
import { resolveName } from '../schema/resolve.ts';
import type { ReadContext } from './context.ts';
import { EXISTS, type Filter, type Term, term } from './filter.ts';
import type { RequestContext } from './requests/keys.ts';

// Django and Strapi reach related rows by a LEFT JOIN, which gives a row with none one related row of NULLs. So a test
// for a missing value also matches the rows that have no related row.

interface Position {
  readonly context: ReadContext;
  /** The enclosing groups' names, with dots between them. */
  readonly path: string;
  readonly param: string;
  readonly appliesToNullable: (param: string) => boolean;
}

/** SQL's three truth values, and one for a condition that is left out. */
type Truth = boolean | 'unknown' | 'skipped';

function pathTo(name: string | undefined, { path }: Position): string {
  return path !== '' && name !== undefined ? `${path}.${name}` : (name ?? path);
}

function testsForNull(filter: Filter): boolean {
  if ('filters' in filter) return filter.filters.some(testsForNull);
  if (filter.type !== 'term') return 'filter' in filter && testsForNull(filter.filter);
  const { test } = filter;
  if (test.op === 'exists') return !test.keyOnly;
  return 'values' in test && test.values.some(({ text }) => text.length === 4 && /^null$/i.test(text));
}

function truthOfTerm(given: Term, at: Position): Truth {
  const target = testsForNull(given) && resolveName(at.context.schema, pathTo(given.name, at), false);
  if (!target || target instanceof Refusal || target.count) return 'unknown';
  const ref = target.field?.ref;
  const hop = target.hops.at(-1);
  // The field that stands for a related row is there, even if its model leaves it optional.
  const isAlwaysThere = ref && (!ref.nullable || ref === hop?.lookup?.ref);
  const isRequired = isAlwaysThere && !ref.array && ref.type !== 'json' && hop?.ref.many;
  if (!isRequired && !at.appliesToNullable(at.param)) return 'unknown';
  const { test, negated } = given;
  if (!('values' in test)) return negated;
  const isText = (ref ?? target.relation?.lookup?.ref)?.type === 'text' || ref?.open;
  const hasNull = test.values.some(
    ({ form, text }) => form === 'null' || (form === 'untyped' && !isText && /^null$/i.test(text)),
  );
  return hasNull ? !negated : 'unknown';
}

/** What a filter says of a related row of NULLs. */
function truthOf(filter: Filter, at: Position): Truth {
  switch (filter.type) {
    case 'term':
      return truthOfTerm(filter, at);
    case 'param':
      return truthOf(filter.filter, { ...at, param: filter.param });
    case 'within':
      return truthOf(filter.filter, { ...at, path: pathTo(filter.name, at) });
    case 'not': {
      const inner = truthOf(filter.filter, at);
      return typeof inner === 'boolean' ? !inner : inner;
    }
    case 'and':
    case 'or': {
      const truths = filter.filters.map((member) => truthOf(member, at)).filter((each) => each !== 'skipped');
      const deciding = filter.type === 'or';
      if (truths.includes(deciding)) return deciding;
      if (truths.length === 0) return filter.filters.length > 0 ? 'skipped' : 'unknown';
      return truths.includes('unknown') ? 'unknown' : !deciding;
    }
    case 'dropped':
      return 'skipped';
    default:
      return 'unknown';
  }
}

/** The starts of a name that are to-many relations. */
function toManyIn(name: string, isGroup: boolean, at: Position): string[] {
  const segments = name.split('.', 32);
  const starts = segments.map((_, index) => segments.slice(0, index + 1).join('.'));
  return (isGroup ? starts : starts.slice(0, -1)).filter((start) => {
    const target = resolveName(at.context.schema, pathTo(start, at), false);
    return !(target instanceof Refusal) && !target.count && target.relation?.ref.many;
  });
}

function rewritten(filter: Filter, at: Position): Filter {
  if (!testsForNull(filter)) return filter;
  if ('filters' in filter)
    return { ...filter, filters: filter.filters.map((member) => rewritten(member, at)) };
  if (filter.type === 'param')
    return { ...filter, filter: rewritten(filter.filter, { ...at, param: filter.param }) };
  if (filter.type === 'not') return { ...filter, filter: rewritten(filter.filter, at) };
  if ((filter.type !== 'term' && filter.type !== 'within') || filter.name === undefined) return filter;
  const own =
    filter.type === 'term'
      ? filter
      : { ...filter, filter: rewritten(filter.filter, { ...at, path: pathTo(filter.name, at) }) };
  const relations = toManyIn(filter.name, filter.type === 'within', at);
  if (relations.length === 0 || truthOf(filter, at) !== true) return own;
  return { type: 'or', builtIn: true, filters: [own, ...relations.map((name) => term(name, EXISTS, true))] };
}

/**
 * Gives a filter's tests for a missing value the meaning that they have under a LEFT JOIN. A field that no related
 * row can lack always gets it, and any other field only in the parameters that `appliesToNullable` accepts.
 */
export function withOuterJoins(
  filter: Filter,
  context: ReadContext,
  appliesToNullable: Position['appliesToNullable'],
): Filter {
  return rewritten(filter, { context, path: '', param: '', appliesToNullable });
}

/** The same for each of a request's filters. */
export function joinOuter(context: RequestContext, appliesToNullable: Position['appliesToNullable']): void {
  const { filters } = context.request;
  for (const [index, filter] of filters.entries())
    filters[index] = withOuterJoins(filter, context, appliesToNullable);
}
