import type { Fragment, Operand } from '../tree.ts';

/** Makes citext and native enums behave as plain text. On text and varchar, the cast costs nothing. */
export function asText(operand: Operand): Fragment {
  return { kind: 'fragment', parts: ['CAST(', operand, ' AS text)'] };
}
