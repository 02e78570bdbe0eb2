import type { Condition, FullTextCondition } from './condition.ts';

/**
 * Whether the node searches a full-text index. Each adapter asks this before it treats the node as a pattern.
 *
 * @internal
 */
export function isFullText(condition: Condition): condition is FullTextCondition {
  return condition.kind === 'like' && condition.phrases !== undefined;
}

/**
 * Whether the condition searches a full-text index at any depth.
 *
 * @internal
 */
export function hasFullText(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.some(hasFullText);
  return 'where' in condition ? hasFullText(condition.where) : isFullText(condition);
}

/**
 * The runs of letters and digits in a text. No full-text syntax gives any of them a meaning.
 *
 * @internal
 */
export function tokensOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
}
