import { invalid, Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { smallWholeNumber } from '../../values/numbers.ts';
import { readBoolean } from '../../values/scalars.ts';
import type { ReadContext } from '../context.ts';
import { isDigit } from '../expressions/scanner.ts';
import { type Literal, literal } from '../filter.ts';
import { type Input, Params } from './params.ts';

// On a fault, each of these functions reports it against the current parameter and returns undefined.

export function refuseValue(message: string, report: Report): undefined {
  return report.add(new Refusal('invalid_value', message));
}

/** Reads one value. A string is untyped, because it may come from `req.query`, where numbers are strings too. */
export function literalOf(input: Input, report: Report): Literal | undefined {
  if (typeof input === 'string') return literal(input);
  if (input === null) return literal('null', 'null');
  if (typeof input === 'object') {
    return refuseValue(
      `Expected one value, but found ${Array.isArray(input) ? 'several' : 'an object'}.`,
      report,
    );
  }
  if (typeof input === 'boolean') return literal(String(input), 'boolean');
  if (
    typeof input === 'number' &&
    Number.isInteger(input) &&
    !Number.isSafeInteger(input) &&
    Math.abs(input) < 1e21
  ) {
    return report.add(invalid(String(input), 'may have lost digits as a JSON number. Send it in quotes.'));
  }
  return literal(String(input), 'number');
}

export function textOf(input: Input, report: Report): string | undefined {
  return input === null ? '' : literalOf(input, report)?.text;
}

/** The members of a list, or of the object with numeric keys that `qs` makes of one. Undefined for anything else. */
export function membersOf(input: Input): Input[] | undefined {
  if (Array.isArray(input)) return input;
  if (!(input instanceof Params) || input.size === 0) return undefined;
  let isInOrder = true;
  let last = -1;
  for (const [key] of input.entries) {
    if (!isDigit(key.charCodeAt(0)) || (key.length > 1 && !/^\d+$/.test(key))) return undefined;
    const index = Number(key);
    isInOrder &&= index > last;
    last = index;
  }
  const inOrder = isInOrder ? input.entries : input.entries.toSorted(([a], [b]) => Number(a) - Number(b));
  return inOrder.map((entry) => entry[1]);
}

/** The members of a list, or else the input alone. */
export function eachOf(input: Input): Input[] {
  return membersOf(input) ?? [input];
}

const QUOTED_ITEM = /\s*(?:"((?:[^"\\]|\\.|"")*)"|[“„]([^“”]*)[“”])\s*(?=,|$)/sy;

function withoutEscapes(quoted: string): string {
  return quoted.replace(/\\(.)|"(")/gs, '$1$2');
}

/**
 * Splits at commas. Double quotes keep an item whole, and an empty item is no item. With `isExact`, it is one, and
 * spaces count.
 */
export function splitList(
  text: string,
  report: Report,
  unescaped = withoutEscapes,
  isExact = false,
): Literal[] {
  const items: Literal[] = [];
  // A failed search for a closing quote would fail again, and must not be repeated for every item.
  let mayBeQuoted = /["“„]/.test(text);
  for (let start = 0; start < text.length; start++) {
    if (items.length > report.limits.values) report.exceeded('values');
    if (mayBeQuoted) QUOTED_ITEM.lastIndex = start;
    const quoted = mayBeQuoted && QUOTED_ITEM.exec(text);
    if (quoted) {
      items.push(literal(quoted[2] ?? unescaped(quoted[1] ?? ''), 'string'));
      start = QUOTED_ITEM.lastIndex;
      continue;
    }
    const comma = text.indexOf(',', start);
    const whole = text.slice(start, comma < 0 ? undefined : comma);
    const item = whole.trim();
    if (isExact || item !== '') items.push(literal(isExact ? whole : item));
    if (mayBeQuoted && /^["“„][^"“”]*$/.test(item)) mayBeQuoted = false;
    if (comma < 0) break;
    start = comma;
  }
  if (isExact && text.endsWith(',')) items.push(literal(''));
  return items;
}

export function literalsOf(members: readonly Input[], report: Report): Literal[] | undefined {
  report.limit('values', members.length);
  const literals = members.map((member) => literalOf(member, report));
  return literals.includes(undefined) ? undefined : (literals as Literal[]);
}

/** A list: its members, or one text with commas. */
export function listOf(input: Input, report: Report): Literal[] | undefined {
  return typeof input === 'string' ? splitList(input, report) : literalsOf(eachOf(input), report);
}

/** Names with commas between them, given once or several times. Commas inside brackets do not count. */
export function namesOf(input: Input, report: Report, separator = ','): string[] {
  if (typeof input === 'string' && !input.includes(separator) && !input.includes('('))
    return input.trim() === '' ? [] : [input.trim()];
  const names: string[] = [];
  for (const member of eachOf(input)) {
    const text = textOf(member, report) ?? '';
    let [start, depth] = [0, 0];
    for (let at = 0; at <= text.length; at++) {
      if (text[at] === '(') depth++;
      else if (text[at] === ')') depth--;
      else if (at === text.length || (text[at] === separator && depth <= 0)) {
        const name = text.slice(start, at).trim();
        if (name !== '') report.limit('conditions', names.push(name));
        start = at + 1;
      }
    }
  }
  return names;
}

export function booleanOf(input: Input, report: Report): boolean | undefined {
  const text = textOf(input, report);
  const value = text === undefined ? undefined : readBoolean(text);
  return value instanceof Refusal ? report.add(value) : value;
}

export function wholeNumberOf(input: Input, least: number, report: Report): number | undefined {
  const text = typeof input === 'number' ? String(input) : textOf(input, report);
  if (text === undefined) return undefined;
  const small = smallWholeNumber(text);
  if (small >= least) return small;
  const number = /^\s*[+-]?\d+(?:\.0*)?(?:e\+?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
  return number >= least
    ? number + 0
    : report.add(invalid(text, `is not a whole number of ${least} or more.`));
}

/**
 * A blank is skipped, as an HTML form sends one for each empty box. Under `requireFilter` it is refused, since
 * skipping it would widen a delete.
 */
export function skipsBlank(input: Input, { report, requireFilter }: ReadContext): boolean {
  if (input === '' && requireFilter)
    refuseValue('This value is blank. Give one, or leave the parameter out.', report);
  return input === '';
}
