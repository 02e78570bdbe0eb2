import { nearest } from '../errors/nearest.ts';
import { quote, Refusal } from '../errors/refusal.ts';
import { relationsIn } from '../query/derived.ts';
import type { Query } from '../query/query.ts';
import { facetsOf, ownName } from '../schema/facets.ts';
import { resolveName } from '../schema/resolve.ts';
import type { Given } from '../syntaxes/context.ts';
import type { Binding } from './binding.ts';

/** Checks the facets that are asked for. A hidden field gets the same answer as one that does not exist. */
export function bindFacets(
  asked: readonly Given<string>[],
  { schema, report }: Binding,
): Pick<Query, 'facets' | 'facetValues'> {
  const allowed = facetsOf(schema);
  const names = new Set<string>();
  for (const { value, param } of asked) {
    report.param = param;
    const target = resolveName(schema, value, false);
    const name = target instanceof Refusal || target.count ? '' : ownName(target);
    const facet = allowed.get(name);
    if (facet) {
      report.limit('relations', facet.hops.length + relationsIn(facet.field.ref.derived));
      names.add(name);
    } else {
      const close = nearest(value, allowed.keys());
      report.add(new Refusal('operator_not_allowed', `${quote(value)} is not a facet.`, close));
    }
  }
  report.param = undefined;
  return names.size > 0 ? { facets: [...names], facetValues: report.limits.facetValues } : {};
}
