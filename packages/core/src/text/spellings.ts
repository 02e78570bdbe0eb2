import type { TextCondition } from '../query/condition.ts';
import { accentVariants, foldAccents } from './accents.ts';
import { APOSTROPHES, foldApostrophes } from './apostrophes.ts';
import { foldCase, otherCase } from './case.ts';

function takesAnyApostrophe(condition: TextCondition): boolean {
  return condition.kind === 'like' && condition.anyApostrophe === true;
}

function ignoresCase(condition: TextCondition): boolean {
  return !('ignoreCase' in condition) || condition.ignoreCase;
}

/** Removes from a text the differences that the condition ignores. */
export function foldFor(condition: TextCondition): (text: string) => string {
  if (!ignoresCase(condition)) return (text) => text;
  const fold = condition.field.ignoreAccents ? foldAccents : foldCase;
  return takesAnyApostrophe(condition) ? (text) => fold(foldApostrophes(text)) : fold;
}

/**
 * The stored characters that one character of the condition matches.
 *
 * @internal
 */
export function spellingsOf(character: string, condition: TextCondition): string[] {
  if (takesAnyApostrophe(condition) && APOSTROPHES.includes(character)) return APOSTROPHES;
  if (condition.field.ignoreAccents) return accentVariants(character);
  const other = ignoresCase(condition) ? otherCase(character) : undefined;
  return other ? [character, other] : [character];
}
