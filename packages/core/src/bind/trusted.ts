import { QueryError } from '../errors/query-error.ts';
import type { Condition } from '../query/condition.ts';
import type { Schema } from '../schema/schema.ts';
import { readDefaultFilter } from '../syntaxes/default.ts';
import type { Filter } from '../syntaxes/filter.ts';
import { Binding, type BindingOptions, type Scope } from './binding.ts';

// Scopes and named filters are the application's own. They see internal fields and need no permission.

/** `bind` itself. It is passed in, because a named filter is met in the middle of binding. */
export type Bind = (filter: Filter, binding: Binding) => Condition;

// A scope may list every account that a user can see.
const UNBOUNDED = { expressionLength: Infinity, conditions: Infinity, values: Infinity };

export function trustedBinding(
  schema: Schema,
  { now, timeZone, dateOrder, filters }: BindingOptions,
): Binding {
  return new Binding(schema, { now, timeZone, dateOrder, filters, limits: UNBOUNDED }, true);
}

/** A fault here is the programmer's mistake. It is no `QueryError`, whose text would reach the user. */
export function bindTrusted(given: Scope, binding: Binding, bind: Bind, what: string): Condition {
  try {
    const filter = typeof given === 'string' ? readDefaultFilter(given, binding.report) : given;
    const condition = bind(filter, binding);
    binding.report.throwIfAny();
    return condition;
  } catch (error) {
    throw error instanceof QueryError ? new TypeError(`Invalid ${what}: ${error.message}`) : error;
  }
}

export function checkTrusted(given: Scope, key: string): void {
  if (typeof given !== 'string' && typeof given?.type !== 'string')
    throw new TypeError(`${key} must be Lucene text or a built filter.`);
}
