import { Refusal } from '../errors/refusal.ts';
import { MOST_INCLUDED_ROWS } from '../paging/plan.ts';
import { withKey } from '../paging/tie-break.ts';
import { ALWAYS, NEVER } from '../query/logic.ts';
import type { Query } from '../query/query.ts';
import type { Relation } from '../schema/schema.ts';
import type { Given, IncludedRows, NullOrder } from '../syntaxes/context.ts';
import { EVERYTHING, type Filter, joined } from '../syntaxes/filter.ts';
import { bindNode } from './bind.ts';
import type { Binding } from './binding.ts';
import { rowOf } from './nesting.ts';
import type { Scopes } from './scopes.ts';
import { bindSort } from './sort.ts';

export interface SelectionContext {
  readonly binding: Binding;
  readonly scopes: Scopes;
  readonly nulls: NullOrder;
}

export interface BoundRows extends Pick<Query, 'filter' | 'sort' | 'limit' | 'offset'> {
  /** It has an order or a page of its own. */
  readonly isPerParent: boolean;
}

type Asked = readonly Given<IncludedRows>[];

/** Checks all that a request says of one included relation's rows. `depth` counts the relations that lead to them. */
export function bindIncludedRows(
  asked: Asked,
  { schema, ref }: Relation,
  depth: number,
  { binding, scopes, nulls }: SelectionContext,
): BoundRows {
  const { report } = binding;
  const byKey = { sort: withKey([], schema, false), limit: undefined, offset: 0, isPerParent: false };
  if (asked.length === 0) return { filter: ALWAYS, ...byKey };

  const filters = asked.flatMap(({ value: { filter }, param }): Filter[] =>
    filter ? [{ type: 'param', param, filter }] : [],
  );
  const known = report.issues.length;
  binding.included = schema;
  const filter = bindNode(joined('and', filters), rowOf(schema, depth), binding) ?? ALWAYS;
  binding.included = undefined;
  // A syntax may put one filter on the parents too, where its faults have been reported already.
  const reported = new Set(report.issues.slice(0, known).map((issue) => JSON.stringify(issue)));
  report.issues.push(...report.issues.splice(known).filter((issue) => !reported.has(JSON.stringify(issue))));

  const terms = asked.flatMap(
    ({ value, param }) => value.sort?.map((term) => ({ value: term, param })) ?? [],
  );
  const sortable = terms.filter(({ value, param }) => {
    if (!/^_(?:score|random)$/i.test(value.name)) return true;
    report.param = param;
    return report.add(new Refusal('unsupported', `Included rows cannot be sorted by "${value.name}".`));
  });
  const sort = bindSort(sortable, {
    binding,
    scopes,
    nulls,
    tree: EVERYTHING,
    trusted: false,
    schema,
    depth,
  });

  const given = onlyOne(asked, 'limit', binding) ?? Infinity;
  const limit = given > MOST_INCLUDED_ROWS ? undefined : given;
  const offset = onlyOne(asked, 'offset', binding) ?? 0;
  report.limit('offset', offset);
  report.param = undefined;
  // One row has no order, and a page either has it or does not.
  if (!ref.many) return { filter: limit === 0 || offset > 0 ? NEVER : filter, ...byKey };
  if (limit === 0) return { filter: NEVER, ...byKey };
  return { filter, sort, limit, offset, isPerParent: terms.length > 0 || limit !== undefined || offset > 0 };
}

function onlyOne(asked: Asked, key: 'limit' | 'offset', { report }: Binding): number | undefined {
  const [first, second] = asked.filter(({ value }) => value[key] !== undefined);
  report.param = (second ?? first)?.param;
  if (second) report.add(new Refusal('invalid_value', `The ${key} is given twice. Leave one out.`));
  return first?.value[key];
}
