import { Refusal } from '../../../errors/refusal.ts';
import { ExpressionReader } from '../../expressions/reader.ts';
import { BACKSLASH, DOUBLE_QUOTE, END, isSpace, quoteOf } from '../../expressions/scanner.ts';
import { searchRange, withDateMath } from '../../expressions/search-bounds.ts';
import { unescaped, wildcardPattern, withCodePoints } from '../../expressions/wildcards.ts';
import { EXISTS, type Filter, type Literal, literal, type Test } from '../../filter.ts';

const [STAR, SLASH, LESS, EQUALS, GREATER, OPEN_SQUARE, CLOSE_SQUARE] = [42, 47, 60, 61, 62, 91, 93];
const [CARET, OPEN_CURLY, PIPE, CLOSE_CURLY, TILDE] = [94, 123, 124, 125, 126];

// What each ASCII character does to a word.
const [ORDINARY, ENDS_WORD, ENDS_NAME, MAY_END, SPECIAL] = [0, 1, 2, 3, 4];
const ROLES = /* @__PURE__ */ (() => {
  const roles = new Uint8Array(128);
  for (const [role, characters] of ['', ' \t\n\v\f\r"()[]{}', ':<>', '&|^~', '\\*?.'].entries()) {
    for (const character of characters) roles[character.charCodeAt(0)] = role;
  }
  return roles;
})();

function roleBeyondAscii(code: number): number {
  return isSpace(code) || quoteOf(code) === DOUBLE_QUOTE ? ENDS_WORD : ORDINARY;
}

const SUFFIX = /[~^]\d*(?:\.\d+)?(?=$|[\s()^]|&&|\|\|)/y;
const DATE_STEPS = /\|\|(?:[+ -]\d+[yMwdhHms]|\/[yMwdhHms])+(?=$|[\s)\]}^])/y;
const OPEN_DOTS = /^\*\.\.[^*?\\]+$|^[^*?\\]+\.\.\*$/;
const REGEX = /\/((?:[^\\/]|\\.)*)\/(\w*)/sy;

/** Lucene's words and values: what can stand after `field:`. */
export abstract class LuceneValueReader extends ExpressionReader {
  /** Whether the last word holds an escape, a wildcard or a dot. */
  private hasSpecialCharacter = false;

  protected name(): string {
    const raw = this.word(ENDS_NAME);
    return this.hasSpecialCharacter ? unescaped(raw) : raw;
  }

  protected boosted(filter: Filter): Filter {
    const boost = this.code() === CARET && this.takeMatch(SUFFIX, 'operator');
    if (!boost) return filter;
    const factor = Number(boost[0].slice(1) || Number.NaN);
    if (!(factor <= 1e6))
      this.expected('a number up to 1000000 after "^"', { from: boost.index, to: this.at });
    return { type: 'boost', boost: factor, filter };
  }

  /** Scans up to the first character whose role ends the word. */
  private word(alsoEnds: number): string {
    const { text, at: start } = this;
    let at = start;
    this.hasSpecialCharacter = false;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const role = code < 128 ? ROLES[code] : roleBeyondAscii(code);
      if (role === ORDINARY) continue;
      if (role === ENDS_WORD || role === alsoEnds) break;
      if (role === SPECIAL) {
        this.hasSpecialCharacter = true;
        if (code === BACKSLASH && at + 1 < text.length) at++;
      } else if (role === MAY_END) {
        SUFFIX.lastIndex = at;
        if (
          code === CARET || code === TILDE
            ? at > start && SUFFIX.test(text)
            : text.charCodeAt(at + 1) === code
        )
          break;
      }
    }
    this.at = at;
    return text.slice(start, at);
  }

  protected test(): Test {
    const code = this.peek();
    if (code === LESS || code === GREATER) {
      const inclusive = this.code(1) === EQUALS;
      this.advance(inclusive ? 2 : 1, 'operator');
      const bound = this.bound();
      return code === LESS
        ? searchRange(undefined, bound, true, inclusive)
        : searchRange(bound, undefined, inclusive);
    }
    if (code === OPEN_SQUARE || code === OPEN_CURLY) return this.range(code === OPEN_SQUARE);
    if (code === SLASH) return this.regex();
    if (quoteOf(code) === DOUBLE_QUOTE) {
      const value = this.phrase();
      if (this.code() === TILDE) return { op: 'proximity', value, distance: this.distance(0) };
      return { op: 'match', values: [value], ignoreCase: false };
    }
    const value = this.bareValue();
    if (this.hasSpecialCharacter) return this.specialWordTest(value);
    if (this.code() === TILDE) return { op: 'fuzzy', value, distance: this.distance(2) };
    return { op: 'match', values: [value], ignoreCase: false };
  }

  private phrase(): Literal {
    const start = this.at;
    const value = this.quoted('backslash', 'untyped');
    if (value.text.length === this.at - start - 2) return value;
    return { ...value, text: unescaped(withCodePoints(this.text.slice(start + 1, this.at - 1))) };
  }

  /** The text is still escaped. */
  private bareValue(): Literal {
    const start = this.at;
    let raw = this.word(ENDS_WORD);
    if (raw === '') this.expected('a value');
    this.skipLostPlus(start);
    // After a date, `||` with steps is date math and not OR.
    if (this.code() === PIPE && /^\d{4}/.test(raw)) {
      DATE_STEPS.lastIndex = this.at;
      if (DATE_STEPS.test(this.text)) this.at = DATE_STEPS.lastIndex;
    }
    if (this.at > start + raw.length) raw = this.text.slice(start, this.at);
    this.mark('value', start);
    return literal(raw, 'untyped', start, this.at);
  }

  private specialWordTest({ text: raw, start = 0, end = 0 }: Literal): Test {
    const escaped = withCodePoints(raw);
    const pattern = wildcardPattern(escaped, true);
    const value = literal(pattern ?? unescaped(escaped), 'untyped', start, end);
    if (this.code() === TILDE) {
      if (pattern !== undefined)
        this.refuse(new Refusal('unsupported', 'A fuzzy term cannot have wildcards.'), start);
      return { op: 'fuzzy', value, distance: this.distance(2) };
    }
    const isWild = pattern !== undefined;
    if (isWild && !OPEN_DOTS.test(raw))
      return raw === '*' ? EXISTS : { op: 'wildcard', value, ignoreCase: true };
    const dots = raw.indexOf('..');
    if (dots < 0 || raw === '..' || raw.includes('\\'))
      return { op: 'match', values: [value], ignoreCase: false };
    const part = (from: number, to: number): Literal | undefined => {
      const text = this.text.slice(from, to);
      return text === '' || text === '*' ? undefined : withDateMath(literal(text, 'untyped', from, to));
    };
    const range = searchRange(part(start, start + dots), part(start + dots + 2, end));
    return { op: 'dots', whole: value, range, isWild };
  }

  private distance(byDefault: number): number {
    const digits =
      this.takeMatch(SUFFIX, 'operator')?.[0].slice(1) ?? this.expected('a distance', this.strayToken());
    // Old versions of Lucene took a similarity, such as `~0.8`. That gets the default distance.
    return digits !== '' && Number.isInteger(Number(digits)) ? Number(digits) : byDefault;
  }

  /** Reads one end of a range. Undefined for `*`, which leaves that end open. */
  private bound(): Literal | undefined {
    if (quoteOf(this.peek()) === DOUBLE_QUOTE) return this.phrase();
    if (this.seesStrayOperator() && isSpace(this.text.charCodeAt(this.at - 1))) this.expected('a value');
    const isStar = this.code() === STAR;
    const value = this.bareValue();
    if (isStar && value.text === '*') return undefined;
    return withDateMath(
      this.hasSpecialCharacter
        ? literal(unescaped(withCodePoints(value.text)), 'untyped', value.start, value.end)
        : value,
    );
  }

  private range(includeLower: boolean): Test {
    this.advance(1, 'bracket');
    const lower = this.bound();
    this.peek();
    if (!this.seesWord('to')) this.expected('"TO"');
    this.advance(2, 'keyword');
    const upper = this.bound();
    const includeUpper = this.peek() !== CLOSE_CURLY;
    if (includeUpper && this.code() !== CLOSE_SQUARE && this.code() !== END) this.expected('"]" or "}"');
    this.close(includeUpper ? ']' : '}');
    return searchRange(lower, upper, includeLower, includeUpper);
  }

  private regex(): Test {
    const start = this.at;
    const match = this.takeMatch(REGEX, 'string');
    if (!match) {
      this.advance(this.text.length - start, 'string');
      this.expected('a "/" to close the regular expression', { from: start, to: start + 1 });
    }
    const [, source = '', flags] = match;
    if (flags !== '' && flags !== 'i') {
      this.refuse(
        new Refusal(
          'unsupported',
          'The only flag for a regular expression is "i". Put plain text in quotes.',
        ),
        start,
      );
    }
    return { op: 'regex', value: literal(source, 'untyped', start, this.at), ignoreCase: flags === 'i' };
  }
}
