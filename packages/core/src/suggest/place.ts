import type { Token } from '../syntaxes/expressions/scanner.ts';

export interface Word {
  readonly kind: Token['kind'];
  readonly text: string;
}

/** An open bracket. */
interface Frame {
  /** The dotted name that it is about, from the top. Empty for none. */
  readonly path: string;
  readonly role: 'group' | 'values' | 'range' | 'call' | 'lambda';
  variable?: string | undefined;
}

/** What the text before the cursor has set up. */
export interface Place extends Readonly<Frame> {
  readonly last: Word | undefined;
  /** The name in the condition that is being typed, from the top. */
  readonly subject: string | undefined;
}

export const NAMES_FOLLOW = '_exists_';

function joinPath(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('.');
}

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
  isLucene: boolean,
): Frame {
  const operator = last?.kind === 'operator' ? last.text.toLowerCase() : '';
  const path = subject ?? outer.path;
  if (isLucene && bracket !== '(') return { path, role: 'range' };
  if (/^[./](?:any|all)$/.test(operator)) return { path, role: 'lambda' };
  if (operator === 'in') return { path, role: 'values' };
  if (operator === ':' && subject !== undefined) return { path, role: 'group' };
  return { ...outer, role: /^\w+$/.test(operator) ? 'call' : 'group' };
}

export function placeAfter(words: readonly Word[], isLucene: boolean): Place {
  const outer: Frame[] = [];
  let frame: Frame = { path: '', role: 'group' };
  let subject: string | undefined;
  let last: Word | undefined;
  for (const word of words) {
    const { kind, text } = word;
    if (kind === 'field') {
      subject = text === NAMES_FOLLOW ? joinPath(frame.path, NAMES_FOLLOW) : pathOf(text, frame);
    } else if (kind === 'bracket' && '([{'.includes(text)) {
      outer.push(frame);
      frame = opened(text, frame, subject, last, isLucene);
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
