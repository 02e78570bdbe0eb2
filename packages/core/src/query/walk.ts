import type { Condition } from './condition.ts';

/**
 * Calls `visit` on a condition and on everything inside it, parents first.
 *
 * @example
 * ```ts
 * const used = new Set<string>();
 * walk(query.where, (condition) => {
 *   if ('field' in condition) used.add(condition.field.name);
 * });
 * ```
 */
export function walk(condition: Condition, visit: (condition: Condition) => void): void {
  visit(condition);
  if ('where' in condition) walk(condition.where, visit);
  else if ('conditions' in condition) for (const member of condition.conditions) walk(member, visit);
}
