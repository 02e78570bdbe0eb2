import { Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { isAlways } from '../query/logic.ts';
import type { Filter } from '../syntaxes/filter.ts';
import { bind } from './bind.ts';
import type { Binding } from './binding.ts';

/** Binds the user's filter, before any scope is added. */
export function bindUserFilter(
  filter: Filter,
  binding: Binding,
  requireFilter: boolean | undefined,
): Condition {
  const condition = bind(filter, binding);
  if (requireFilter && isAlways(condition) && binding.report.issues.length === 0) {
    binding.report.add(
      new Refusal('empty_filter', 'A filter is required, and this one would match every row.'),
    );
  }
  return condition;
}
