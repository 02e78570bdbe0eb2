import type { Token } from '../syntaxes/expressions/scanner.ts';

/** A token, with its text. */
export interface Word {
  readonly kind: Token['kind'];
  readonly text: string;
}

/** What a pair of brackets holds: conditions, a list, two bounds, a function's arguments, or a lambda. */
export type BracketRole = 'group' | 'values' | 'range' | 'call' | 'lambda';

/** A syntax's own role for a bracket that follows `operator`, which is in lower case. Undefined for a group or a call. */
export type BracketRoleFinder = (bracket: string, operator: string) => BracketRole | undefined;

/** A bracket that has been opened and not yet closed. */
interface Frame {
  /** The full dotted name of the field or relation that it is about. Empty where there is none. */
  readonly path: string;
  readonly role: BracketRole;
  /** A lambda's variable, once it has been typed. */
  variable?: string | undefined;
}

/** What is known from the text before the cursor: the innermost open bracket, and the condition so far. */
export interface TypingState extends Readonly<Frame> {
  readonly last: Word | undefined;
  /** The full dotted name in the condition that is being typed. */
  readonly subject: string | undefined;
}

function joinPath(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('.');
}

/** The full dotted name that a written one stands for. It may be quoted or escaped, and have dots or slashes. */
function pathOf(written: string, { path, variable }: Frame): string {
  const segments = written
    .replace(/^"|"$|\\(?=.)/gs, '')
    .replace(/\$count$/i, '_count')
    .split(/[./]/);
  return joinPath(path, ...(segments[0] === variable ? segments.slice(1) : segments));
}

function opened(
  bracket: string,
  outer: Frame,
  subject: string | undefined,
  last: Word | undefined,
  bracketRole: BracketRoleFinder | undefined,
): Frame {
  const operator = last?.kind === 'operator' ? last.text.toLowerCase() : '';
  const path = subject ?? outer.path;
  const role = bracketRole?.(bracket, operator);
  if (role) return { path, role };
  if (operator === ':' && subject !== undefined) return { path, role: 'group' };
  return { ...outer, role: /^\w+$/.test(operator) ? 'call' : 'group' };
}

export function stateAfter(words: readonly Word[], bracketRole: BracketRoleFinder | undefined): TypingState {
  const outer: Frame[] = [];
  let frame: Frame = { path: '', role: 'group' };
  let subject: string | undefined;
  let last: Word | undefined;
  for (const word of words) {
    const { kind, text } = word;
    if (kind === 'field') {
      subject = pathOf(text, frame);
    } else if (kind === 'bracket' && '([{'.includes(text)) {
      outer.push(frame);
      frame = opened(text, frame, subject, last, bracketRole);
      subject = undefined;
    } else if (kind === 'bracket') {
      // `tolower(name)` is still about `name`, and `contains(name, 'a')` is complete.
      if (frame.role !== 'call' || last?.kind !== 'field') subject = undefined;
      frame = outer.pop() ?? frame;
    } else if (frame.role === 'lambda' && kind === 'value' && frame.variable === undefined) {
      frame.variable = text.trim();
    } else if (kind !== 'operator') {
      subject = undefined;
    }
    last = word;
  }
  return { ...frame, last, subject };
}
