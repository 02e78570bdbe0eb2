import { Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import {
  EVERYTHING,
  EXISTS,
  type Filter,
  joined,
  type Literal,
  literal,
  negation,
  range,
  type Test,
  term,
} from '../filter.ts';
import { ExpressionReader, readExpression } from './reader.ts';
import {
  BACKSLASH,
  CLOSE_PAREN,
  DOUBLE_QUOTE,
  END,
  isDigit,
  isSpace,
  OPEN_PAREN,
  quoteOf,
} from './scanner.ts';
import { unescaped, wildcardPattern } from './wildcards.ts';

const [BANG, AMPERSAND, STAR, PLUS, MINUS, DOT, SLASH, COLON, LESS, EQUALS, GREATER] = [
  33, 38, 42, 43, 45, 46, 47, 58, 60, 61, 62,
];
const [OPEN_SQUARE, CLOSE_SQUARE, CARET, OPEN_CURLY, PIPE, CLOSE_CURLY, TILDE] = [
  91, 93, 94, 123, 124, 125, 126,
];

// What each ASCII character does to a word.
const [ORDINARY, ENDS_WORD, ENDS_NAME, MAY_END, NEEDS_CARE] = [0, 1, 2, 3, 4];
const ROLES = /* @__PURE__ */ (() => {
  const roles = new Uint8Array(128);
  for (const [role, characters] of ['', ' \t\n\v\f\r"()[]{}', ':<>', '&|^~', '\\*?.'].entries()) {
    for (const character of characters) roles[character.charCodeAt(0)] = role;
  }
  return roles;
})();

const SUFFIX = /[~^]\d*(?:\.\d+)?(?=$|[\s()^]|&&|\|\|)/y;
const REGEX = /\/((?:[^\\/]|\\.)*)\/(\w*)/sy;

export class LuceneReader extends ExpressionReader {
  private readonly adjacentIsOr: boolean;
  /** Inside `field:(…)`, where `-3` is a number and `10:30` a time. */
  private inFieldGroup = false;
  /** Inside `_exists_:(…)`, where a word is a name. */
  private listsNames = false;
  /** Whether the last word holds an escape, a wildcard or a dot. */
  private needsCare = false;

  constructor(text: string, report: Report, defaultOperator: 'and' | 'or') {
    super(text, report);
    this.adjacentIsOr = defaultOperator === 'or';
  }

  protected override endsKeyword(code: number): boolean {
    return (
      code === END ||
      code === OPEN_PAREN ||
      code === CLOSE_PAREN ||
      isSpace(code) ||
      quoteOf(code) === DOUBLE_QUOTE
    );
  }

  /** In capitals, a keyword always is one. Otherwise it is a plain word unless a condition follows it. */
  private seesKeyword(word: string, capitals: string): boolean {
    if (!this.seesWord(word)) return false;
    if (this.text.startsWith(capitals, this.at)) return true;
    const start = this.at;
    this.at += word.length;
    const isOperator = !this.seesEnd() && !this.seesStrayOperator() && this.code() !== COLON;
    this.at = start;
    return isOperator;
  }

  private seesDouble(code: number): boolean {
    return this.code() === code && this.code(1) === code;
  }

  private seesOr(): boolean {
    const code = this.peek();
    return code === PIPE ? this.seesDouble(PIPE) : (code | 32) === 111 && this.seesKeyword('or', 'OR');
  }

  protected override takeOr(): boolean {
    return this.seesOr() && this.advance(2, 'keyword');
  }

  protected override takeAnd(): boolean {
    const code = this.peek();
    if (code === AMPERSAND) return this.seesDouble(code) && this.advance(2, 'keyword');
    return (code | 32) === 97 && this.seesKeyword('and', 'AND') && this.advance(3, 'keyword');
  }

  protected override takeNot(): boolean {
    const code = this.peek();
    if (code === BANG || (code === MINUS && this.seesSign(MINUS))) return this.advance(1, 'keyword');
    return (code | 32) === 110 && this.seesKeyword('not', 'NOT') && this.advance(3, 'keyword');
  }

  private seesSign(sign: number): boolean {
    if (this.code() !== sign) return false;
    const next = this.code(1);
    if (next === END || next === CLOSE_PAREN || isSpace(next)) return false;
    return !(
      sign === MINUS &&
      this.inFieldGroup &&
      (isDigit(next) || (next === DOT && isDigit(this.code(2))))
    );
  }

  protected override seesAdjacent(): boolean {
    return !this.adjacentIsOr && !this.seesOr();
  }

  protected override seesStrayOperator(): boolean {
    const code = this.peek();
    if (code === AMPERSAND || code === PIPE) return this.seesDouble(code);
    if (code === 65) return this.text.startsWith('AND', this.at) && this.endsKeyword(this.code(3));
    return code === 79 && this.code(1) === 82 && this.endsKeyword(this.code(2));
  }

  protected override expression(): Filter {
    if (!this.adjacentIsOr) return super.expression();
    const required: Filter[] = [];
    const excluded: Filter[] = [];
    const plain: Filter[] = [];
    do {
      this.peek();
      const isRequired = this.seesSign(PLUS);
      const isGroup = this.code() === OPEN_PAREN;
      const clause = super.expression();
      (isRequired ? required : clause.type === 'not' && !isGroup ? excluded : plain).push(clause);
    } while (!this.seesEnd());
    const optional = required.length > 0 ? plain.map((filter): Filter => ({ type: 'optional', filter })) : [];
    const either = required.length === 0 && plain.length > 0 ? [joined('or', plain)] : [];
    return joined('and', [...required, ...either, ...optional, ...excluded]);
  }

  protected override operand(): Filter {
    if (this.peek() === PLUS && this.seesSign(PLUS)) this.advance(1, 'keyword');
    const filter = super.operand();
    const boost = this.code() === CARET && this.takeMatch(SUFFIX, 'operator');
    if (!boost) return filter;
    const factor = Number(boost[0].slice(1) || Number.NaN);
    if (!(factor <= 1e6))
      this.expected('a number up to 1000000 after "^"', { from: boost.index, to: this.at });
    return { type: 'boost', boost: factor, filter };
  }

  protected condition(): Filter {
    const code = this.peek();
    const start = this.at;
    const mayBeName = code !== SLASH && !(this.inFieldGroup && (isDigit(code) || code === MINUS));
    const marked = this.tokens?.length ?? 0;
    const name = !mayBeName
      ? ''
      : quoteOf(code) === DOUBLE_QUOTE
        ? this.quoted('backslash', 'untyped').text
        : this.name();
    const end = this.at;
    const next = name === '' ? END : this.peek();
    const isComparison = (next === LESS || next === GREATER) && !(this.inFieldGroup && this.at > end);
    this.tokens?.splice(marked);
    if (next !== COLON && !isComparison) {
      this.at = start;
      return this.listsNames ? this.existence() : term(undefined, this.test(), false);
    }
    this.mark('field', start, end);
    if (next === COLON) this.advance(1, 'operator');
    return this.afterName(name, start, end);
  }

  private name(): string {
    const raw = this.word(ENDS_NAME);
    return this.needsCare ? unescaped(raw) : raw;
  }

  private afterName(name: string, start: number, end: number): Filter {
    const code = this.peek();
    if (
      code === END ||
      code === CLOSE_PAREN ||
      (isSpace(this.text.charCodeAt(this.at - 1)) && this.seesStrayOperator())
    ) {
      this.expected('a value');
    }
    if (code === OPEN_PAREN) {
      const { inFieldGroup, listsNames } = this;
      this.listsNames = name === '_exists_';
      this.inFieldGroup = !this.listsNames;
      const filter = this.group(')');
      const isList = this.listsNames;
      this.inFieldGroup = inFieldGroup;
      this.listsNames = listsNames;
      return isList ? filter : { type: 'within', name, filter, start, end };
    }
    if (name === '_exists_') return this.existence();
    if ((code === PLUS || code === MINUS) && quoteOf(this.code(1)) === DOUBLE_QUOTE) {
      this.advance(1, 'keyword');
      const phrase = term(name, this.test(), false, start, end);
      return code === MINUS ? negation(phrase) : phrase;
    }
    const test = this.test();
    if (name !== '*') return term(name, test, false, start, end);
    return test === EXISTS ? EVERYTHING : term(undefined, test);
  }

  private existence(): Filter {
    const start = this.at;
    const name = this.name();
    if (name === '') this.expected('the name of a field');
    this.mark('field', start);
    return term(name, EXISTS, false, start, this.at);
  }

  /** Scans up to the first character whose role ends the word. */
  private word(alsoEnds: number): string {
    const { text, at: start } = this;
    let at = start;
    this.needsCare = false;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const role =
        code < 128 ? ROLES[code] : isSpace(code) || quoteOf(code) === DOUBLE_QUOTE ? ENDS_WORD : ORDINARY;
      if (role === ORDINARY) continue;
      if (role === ENDS_WORD || role === alsoEnds) break;
      if (role === NEEDS_CARE) {
        this.needsCare = true;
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

  private test(): Test {
    const code = this.peek();
    if (code === LESS || code === GREATER) {
      const inclusive = this.code(1) === EQUALS;
      this.advance(inclusive ? 2 : 1, 'operator');
      const bound = this.bound();
      return code === LESS ? range(undefined, bound, true, inclusive) : range(bound, undefined, inclusive);
    }
    if (code === OPEN_SQUARE || code === OPEN_CURLY) return this.range(code === OPEN_SQUARE);
    if (code === SLASH) return this.regex();
    if (quoteOf(code) === DOUBLE_QUOTE) {
      const value = this.quoted('backslash', 'untyped');
      if (this.code() === TILDE) return { op: 'proximity', value, distance: this.distance(0) };
      return { op: 'match', values: [value], ignoreCase: false };
    }
    const value = this.bareValue();
    if (this.needsCare) return this.carefulTest(value);
    if (this.code() === TILDE) return { op: 'fuzzy', value, distance: this.distance(2) };
    return { op: 'match', values: [value], ignoreCase: false };
  }

  /** The text is still escaped. */
  private bareValue(): Literal {
    const start = this.at;
    let raw = this.word(ENDS_WORD);
    if (raw === '') this.expected('a value');
    this.overLostPlus(start);
    if (this.at > start + raw.length) raw = this.text.slice(start, this.at);
    this.mark('value', start);
    return literal(raw, 'untyped', start, this.at);
  }

  private carefulTest({ text: raw, start = 0, end = 0 }: Literal): Test {
    const pattern = wildcardPattern(raw, true);
    const value = literal(pattern ?? unescaped(raw), 'untyped', start, end);
    if (this.code() === TILDE) {
      if (pattern !== undefined)
        this.refuse(new Refusal('unsupported', 'A fuzzy term cannot have wildcards.'), start);
      return { op: 'fuzzy', value, distance: this.distance(2) };
    }
    if (pattern !== undefined) return raw === '*' ? EXISTS : { op: 'wildcard', value, ignoreCase: true };
    const dots = raw.indexOf('..');
    if (dots < 0 || raw === '..' || raw.includes('\\'))
      return { op: 'match', values: [value], ignoreCase: false };
    const part = (from: number, to: number): Literal | undefined =>
      from < to ? literal(this.text.slice(from, to), 'untyped', from, to) : undefined;
    return { op: 'dots', whole: value, range: range(part(start, start + dots), part(start + dots + 2, end)) };
  }

  private distance(byDefault: number): number {
    const digits =
      this.takeMatch(SUFFIX, 'operator')?.[0].slice(1) ?? this.expected('a distance', this.strayToken());
    // A fraction is the old way, as a similarity, to ask for the usual distance.
    return digits !== '' && Number.isInteger(Number(digits)) ? Number(digits) : byDefault;
  }

  /** Undefined is `*`: no bound. */
  private bound(): Literal | undefined {
    if (quoteOf(this.peek()) === DOUBLE_QUOTE) return this.quoted('backslash', 'untyped');
    if (this.seesStrayOperator() && isSpace(this.text.charCodeAt(this.at - 1))) this.expected('a value');
    const isStar = this.code() === STAR;
    const value = this.bareValue();
    if (isStar && value.text === '*') return undefined;
    return this.needsCare ? literal(unescaped(value.text), 'untyped', value.start, value.end) : value;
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
    return range(lower, upper, includeLower, includeUpper);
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

export function readLucene(text: string, report: Report, defaultOperator: 'and' | 'or'): Filter {
  return readExpression(text, report, (repaired) => new LuceneReader(repaired, report, defaultOperator));
}
