import type { Statement } from '@wherekit/sql/builder';
import type { SelectModifierNode, SelectQueryNode } from 'kysely';
import { isDistinct, modifierText } from './projection.ts';

// The parts of a select that a Kysely builder can add, and has no method to take away.

function isLock(node: SelectModifierNode): boolean {
  return node.modifier !== undefined || /^(?:for|lock|skip|nowait)\b/i.test(modifierText(node));
}

export function hasLock({ endModifiers = [] }: SelectQueryNode): boolean {
  return endModifiers.some(isLock);
}

export function waitsForLocks({ endModifiers = [] }: SelectQueryNode): boolean {
  const skips = (node: SelectModifierNode): boolean =>
    node.modifier === 'SkipLocked' || /skip\s+locked/i.test(modifierText(node));
  return endModifiers.some(isLock) && !endModifiers.some(skips);
}

/** The comments of a select, which may be hints such as a time limit. */
export function commentsOf(node: SelectQueryNode): Pick<SelectQueryNode, 'frontModifiers' | 'endModifiers'> {
  const comments = (modifiers: readonly SelectModifierNode[] = []): SelectModifierNode[] =>
    modifiers.filter((each) => /^(?:\/\*|--)/.test(modifierText(each)));
  return { frontModifiers: comments(node.frontModifiers), endModifiers: comments(node.endModifiers) };
}

/** The select without what the statement replaces. It is the same node where there is nothing to take away. */
export function withoutReplaced(node: SelectQueryNode, statement: Statement): SelectQueryNode {
  const { frontModifiers = [], endModifiers = [], fetch, ...rest } = node;
  const dropsDistinct =
    (!statement.keepsSelection || statement.leadsDistinctOn || statement.groupsByFirst) &&
    frontModifiers.some(isDistinct);
  const dropsLock = statement.dropsLock && endModifiers.some(isLock);
  const dropsFetch = statement.window && fetch;
  if (!dropsDistinct && !dropsLock && !dropsFetch) return node;
  return {
    ...rest,
    frontModifiers: frontModifiers.filter((each) => !(dropsDistinct && isDistinct(each))),
    endModifiers: endModifiers.filter((each) => !(dropsLock && isLock(each))),
    ...(fetch && !dropsFetch && { fetch }),
  };
}
