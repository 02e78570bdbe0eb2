import { extraCostOf, inTimeZone, relationsIn, withoutFormulaInJson } from '../query/derived.ts';
import type { Field, Target } from '../schema/schema.ts';
import type { Binding } from './binding.ts';
import type { Nesting } from './nesting.ts';

/** A derived value is in the call's time zone, and its relations and subqueries count toward the limits. */
export function asUsed({ hops, field }: Target, { relations }: Nesting, binding: Binding): Field {
  if (!field?.ref.derived) return field as Field;
  const ref = withoutFormulaInJson(inTimeZone(field.ref, binding.options.timeZone));
  if (!binding.trusted) binding.report.limit('relations', relations + hops.length + relationsIn(ref.derived));
  binding.terms += extraCostOf(ref);
  return { ...field, ref };
}
