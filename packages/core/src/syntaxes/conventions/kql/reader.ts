import { Refusal } from '../../../errors/refusal.ts';
import { ExpressionReader } from '../../expressions/reader.ts';
import {
  CLOSE_PAREN,
  DOUBLE_QUOTE,
  END,
  isDigit,
  isSpace,
  OPEN_PAREN,
  quoteOf,
  SyntaxFault,
} from '../../expressions/scanner.ts';
import { searchRange, withDateMath } from '../../expressions/search-bounds.ts';
import { unescaped, wildcardPattern } from '../../expressions/wildcards.ts';
import { EVERYTHING, EXISTS, type Filter, type Literal, literal, type Test, term } from '../../filter.ts';
import { quotedText, withCharacters } from './escapes.ts';

const FIELD = /((?:[^\s\u200b\\(){}:<>"“”„]|\\.)+|"(?:[^"\\]|\\.)*")[\s\u200b]*(:|[<>]=?)/sy;
const WORD = /(?:[^\s\u200b\\(){}"“”„]|\\.?)+/sy;
const COMPARATOR = /[<>]=?/y;
// Lucene's `||` or `&&`, at the end of a value or before a condition that the value ran into.
const LUCENE_OPERATOR = /(?<!\\)(\|\||&&)(?:\s*$|\s*[\p{L}_][\p{L}\p{N}_.]*[:<>])/u;
const OPEN_CURLY = 123;
const CLOSE_CURLY = 125;

export class KqlReader extends ExpressionReader {
  /** Inside `field:(…)`, where there are only values. */
  private listsValues = false;

  protected override endsKeyword(code: number): boolean {
    return (
      code === END ||
      code === OPEN_PAREN ||
      code === CLOSE_PAREN ||
      isSpace(code) ||
      quoteOf(code) === DOUBLE_QUOTE
    );
  }

  protected override seesEnd(): boolean {
    return super.seesEnd() || this.code() === CLOSE_CURLY;
  }

  protected override seesAdjacent(): boolean {
    return !this.seesWord('or');
  }

  private seesField(): RegExpExecArray | null {
    FIELD.lastIndex = this.at;
    return this.listsValues ? null : FIELD.exec(this.text);
  }

  private seesKeyword(): boolean {
    return this.seesStrayOperator() || this.seesWord('not');
  }

  protected condition(): Filter {
    const [whole, written, sign] = this.seesField() ?? [];
    if (!whole || !written || !sign) return term(undefined, this.test());
    const start = this.at;
    const end = start + written.length;
    const name = unescaped(written.startsWith('"') ? written.slice(1, -1) : written);
    this.mark('field', start, end);
    this.at += whole.length - sign.length;
    if (sign === ':') this.advance(1, 'operator');
    const code = this.peek();
    if (code === OPEN_PAREN || code === OPEN_CURLY) {
      this.listsValues = code === OPEN_PAREN;
      const filter = this.group(code === OPEN_PAREN ? ')' : '}');
      this.listsValues = false;
      return { type: 'within', name, filter, start, end };
    }
    const test = this.test();
    if (name !== '*') return term(name, test, false, start, end);
    return test === EXISTS ? EVERYTHING : term(undefined, test);
  }

  private test(): Test {
    const sign = this.takeMatch(COMPARATOR, 'operator')?.[0];
    const isQuoted = quoteOf(this.peek()) === DOUBLE_QUOTE;
    const given = isQuoted ? this.inQuotes() : this.unquoted();
    const pattern = isQuoted || sign ? undefined : wildcardPattern(given.text, false);
    const value = isQuoted ? given : { ...given, text: pattern ?? unescaped(given.text) };
    if (sign) {
      const bound = isQuoted ? value : withDateMath(value);
      return sign.startsWith('<')
        ? searchRange(undefined, bound, true, sign === '<=')
        : searchRange(bound, undefined, sign === '>=');
    }
    if (pattern === undefined) return { op: 'match', values: [value], ignoreCase: false };
    return given.text === '*' ? EXISTS : { op: 'wildcard', value, ignoreCase: true };
  }

  private inQuotes(): Literal {
    const start = this.at;
    const value = this.quoted('backslash', 'untyped');
    const raw = this.text.slice(start + 1, this.at - 1);
    return raw === value.text ? value : { ...value, text: quotedText(raw) };
  }

  /** Adjacent conditions are ANDed, so `a: 1 || b: 2` would otherwise look for the value "1 ||". */
  private refuseLuceneOperator(raw: string, start: number): void {
    const found = LUCENE_OPERATOR.exec(raw);
    if (!found || (found[0] === found[1] && (this.seesEnd() || this.seesStrayOperator()))) return;
    const [from, word] = [start + found.index, found[1] === '||' ? 'or' : 'and'];
    const refusal = new Refusal('syntax', `KQL has no "${found[1]}". Write "${word}".`);
    throw new SyntaxFault(refusal, from, from + 2, { from, to: from + 2 });
  }

  /** Runs over spaces, up to the next keyword, bracket or field. The text is still escaped. */
  private unquoted(): Literal {
    const start = this.at;
    let end = start;
    // A word that starts with a digit is never a field, as the colon in it belongs to a time or an offset.
    while (!this.seesKeyword() && (end === start || isDigit(this.code()) || !this.seesField())) {
      WORD.lastIndex = this.at;
      if (!WORD.test(this.text)) break;
      end = WORD.lastIndex;
      this.at = end;
      this.peek();
    }
    if (end === start) this.expected('a value');
    const raw = this.text.slice(start, end);
    this.refuseLuceneOperator(raw, start);
    this.at = end;
    this.mark('value', start);
    return literal(raw.includes('\\') ? withCharacters(raw) : raw, 'untyped', start, end);
  }
}
