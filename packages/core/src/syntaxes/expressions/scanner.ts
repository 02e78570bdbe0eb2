import { quote, Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { type Literal, literal } from '../filter.ts';

// Scanners compare character codes, and slice the text once for each token: this runs on every list request.
export const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const BACKSLASH = 92;
export const LOWER_A = 97;
export const LOWER_O = 111;
const LOWER_Z = 122;
const UNDERSCORE = 95;
/** Setting this bit in the code of an ASCII letter makes it lower case. */
export const CASE_BIT = 32;
/** What `code()` gives at the end of the text. */
export const END = -1;

export type TokenKind = 'field' | 'operator' | 'keyword' | 'value' | 'string' | 'bracket';

/**
 * A stretch of a search to highlight, by its offsets in the text.
 *
 * @example
 * ```ts
 * const pieces = tokenize(text, products).map(({ kind, start, end }) => [kind, text.slice(start, end)]);
 * ```
 */
export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

/** How `lenient` gets past a fault: by closing what is open, or by blanking out a stretch of the text. */
export type Repair = { readonly append: string } | { readonly from: number; readonly to: number };

/**
 * A reader throws this, and `readExpression` catches it. It does not extend `Error`, because a stack trace is slow to
 * make.
 */
export class SyntaxFault {
  readonly refusal: Refusal;
  readonly start: number;
  readonly end: number;
  readonly repair: Repair;

  constructor(refusal: Refusal, start: number, end: number, repair: Repair) {
    this.refusal = refusal;
    this.start = start;
    this.end = end;
    this.repair = repair;
  }
}

export function isSpace(code: number): boolean {
  if (code < 0x85) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || code === 0x200b || /\s/.test(String.fromCharCode(code));
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Letters, digits and `_`, and whatever is beyond ASCII and neither a space nor a quote. */
export function isWordCharacter(code: number): boolean {
  if (code < 128)
    return (
      ((code | CASE_BIT) >= LOWER_A && (code | CASE_BIT) <= LOWER_Z) || isDigit(code) || code === UNDERSCORE
    );
  return !isSpace(code) && quoteOf(code) === END;
}

/** The straight quote that a straight or typographic one stands for. */
export function quoteOf(code: number): number {
  if (code === DOUBLE_QUOTE || (code >= 0x201c && code <= 0x201e)) return DOUBLE_QUOTE;
  return code === SINGLE_QUOTE || (code >= 0x2018 && code <= 0x201a) ? SINGLE_QUOTE : END;
}

const MOMENT = /(?:^\d{4}.+[tT]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?|^now\S*)$/;
const AFTER_LOST_PLUS = / (?:\d\d:\d\d|\d+[yMwdhHms](?:[+-]\d+[yMwdhHms])*(?:\/[yMwdhHms])?)(?![\w:])/y;

/** Walks through a text. A `sees…` method only looks, and a `take…` method also moves past what it finds. */
export class Scanner {
  protected readonly text: string;
  protected readonly report: Report;
  protected at = 0;
  /** The last result of `peek`, kept because several rules look at the same character in turn. */
  private peekedAt = -1;
  private peeked = END;
  /** Where the condition being read began. */
  protected conditionStart = 0;
  /** `tokenize` sets this to a list, which the reader then fills. */
  tokens: Token[] | undefined = undefined;

  constructor(text: string, report: Report) {
    this.text = text;
    this.report = report;
  }

  protected code(ahead = 0): number {
    const at = this.at + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : END;
  }

  /** Skips any space, and gives the code after it. */
  protected peek(): number {
    return this.at === this.peekedAt ? this.peeked : this.skipSpace();
  }

  private skipSpace(): number {
    let code = this.code();
    while (code === 32 || ((code < 14 || code > 0x84) && isSpace(code))) {
      this.at++;
      code = this.code();
    }
    this.peekedAt = this.at;
    this.peeked = code;
    return code;
  }

  protected mark(kind: TokenKind, start: number, end = this.at): void {
    this.tokens?.push({ kind, start, end });
  }

  protected advance(length: number, kind: TokenKind): true {
    this.at += length;
    this.mark(kind, this.at - length);
    return true;
  }

  protected take(symbol: string, kind: TokenKind = 'operator'): boolean {
    this.peek();
    return this.text.startsWith(symbol, this.at) && this.advance(symbol.length, kind);
  }

  /** Whether a word of lower-case letters stands here whole, in any letter case. */
  protected seesWord(word: string): boolean {
    for (let i = 0; i < word.length; i++) if ((this.code(i) | CASE_BIT) !== word.charCodeAt(i)) return false;
    return this.endsKeyword(this.code(word.length));
  }

  protected endsKeyword(code: number): boolean {
    return !isWordCharacter(code);
  }

  protected takeWord(word: string, kind: TokenKind = 'keyword'): boolean {
    return (
      (this.peek() | CASE_BIT) === word.charCodeAt(0) &&
      this.seesWord(word) &&
      this.advance(word.length, kind)
    );
  }

  protected takeMatch(sticky: RegExp, kind: TokenKind): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.advance(match[0].length, kind);
    return match;
  }

  /** Takes a closing bracket, which `lenient` adds where the text has ended. */
  protected close(bracket: string): void {
    if (this.take(bracket, 'bracket')) return;
    this.expected(`"${bracket}"`, this.code() === END ? { append: bracket } : this.strayToken());
  }

  /** Reads a quoted string. Inside straight quotes, typographic ones are text. */
  protected quoted(escaping: 'backslash' | 'doubling', form: Literal['form']): Literal {
    const { text, at: start } = this;
    const opening = text.charCodeAt(start);
    const straight = quoteOf(opening);
    let value = '';
    let from = start + 1;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const closes = code === straight || (opening !== straight && quoteOf(code) === straight);
      if (escaping === 'backslash' ? code === BACKSLASH : closes && text.charCodeAt(at + 1) === code) {
        value += text.slice(from, at);
        from = ++at;
      } else if (
        closes &&
        (code === straight || code !== 0x2019 || !isWordCharacter(text.charCodeAt(at + 1) || END))
      ) {
        // Before a letter, ’ is an apostrophe.
        this.advance(at + 1 - start, 'string');
        return literal(value + text.slice(from, at), form, start, this.at);
      }
    }
    this.advance(text.length - start, 'string');
    const closing = String.fromCharCode(straight);
    const refusal = new Refusal('syntax', `Expected a closing ${closing} for this quote.`);
    throw new SyntaxFault(refusal, start, this.at, { append: closing });
  }

  /** A URL turns the `+` of an offset or of date math into a space, which must not end the value. */
  protected skipLostPlus(start: number): void {
    const last = this.text.charCodeAt(this.at - 1);
    if (this.code() !== 32 || !isDigit(this.code(1)) || !isWordCharacter(last) || this.at - start > 60)
      return;
    AFTER_LOST_PLUS.lastIndex = this.at;
    const rest = MOMENT.test(this.text.slice(start, this.at)) && AFTER_LOST_PLUS.exec(this.text);
    if (rest) this.at += rest[0].length;
  }

  private tokenEnd(): number {
    let length = Math.min(1, this.text.length - this.at);
    if (isWordCharacter(this.code())) while (isWordCharacter(this.code(length))) length++;
    return this.at + length;
  }

  protected strayToken(): Repair {
    return { from: this.at, to: this.tokenEnd() };
  }

  /** Throws a syntax fault. Unless a repair is given, `lenient` drops the condition read so far. */
  protected expected(what: string, repair?: Repair): never {
    const end = this.tokenEnd();
    const found = end === this.at ? 'the search ends' : `found ${quote(this.text.slice(this.at, end))}`;
    const otherwise =
      this.conditionStart < this.at ? { from: this.conditionStart, to: this.at } : this.strayToken();
    throw new SyntaxFault(
      new Refusal('syntax', `Expected ${what}, but ${found}.`),
      this.at,
      end,
      repair ?? otherwise,
    );
  }

  protected refuse(refusal: Refusal, start: number, end = this.at): never {
    throw new SyntaxFault(refusal, start, end, { from: Math.min(start, this.conditionStart), to: end });
  }
}
