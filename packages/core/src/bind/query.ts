import { Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { allOf, isAlways } from '../query/logic.ts';
import { withoutNamedFilters } from '../query/named-filters.ts';
import type { Query } from '../query/query.ts';
import { unpagedQuery } from '../query/unpaged.ts';
import type { Schema } from '../schema/schema.ts';
import type { Filter } from '../syntaxes/filter.ts';
import { bind } from './bind.ts';
import type { Binding } from './binding.ts';
import { bindScope, type Scopes } from './scopes.ts';

/** Binds the user's filter, and puts it under the scopes. */
export function bindQuery<S extends Schema>(tree: Filter, binding: Binding, scopes: Scopes): Query<S> {
  const { schema, report } = binding;
  const filter = bind(tree, binding);
  if (binding.requireFilter && isAlways(withoutNamedFilters(filter)) && report.issues.length === 0) {
    report.add(new Refusal('empty_filter', 'A filter is required, and this one would match every row.'));
  }
  const implied = binding.implied.map((each) =>
    bindScope(each, schema, binding.options, "the syntax's options"),
  );
  const withScopes = (condition: Condition): Condition =>
    scopes.atRoot(schema, implied.length > 0 ? allOf([...implied, condition]) : condition);
  const query = unpagedQuery(
    schema as S,
    filter,
    withScopes,
    (ref) => scopes.field(schema, ref),
    report.warnings,
  );
  return binding.requireFilter ? { ...query, requireFilter: true } : query;
}
