import { ExpressionReader } from '../../expressions/reader.ts';
import { DOUBLE_QUOTE, END, isSpace, OPEN_PAREN, quoteOf } from '../../expressions/scanner.ts';
import { type Filter, literal, term } from '../../filter.ts';

const WORD = /[^\s\u200b()"“”„]+/y;

/** Words and phrases with AND, OR, NOT and brackets, and no fields: OData's `$search`. */
export class SearchReader extends ExpressionReader {
  protected override endsKeyword(code: number): boolean {
    return code === END || code === OPEN_PAREN || isSpace(code) || quoteOf(code) === DOUBLE_QUOTE;
  }

  /** A keyword at the very end is a plain word, unless it is in capitals. */
  protected override seesWord(word: string): boolean {
    return (
      super.seesWord(word) &&
      (this.text.startsWith(word.toUpperCase(), this.at) ||
        this.at + word.length < this.text.trimEnd().length)
    );
  }

  protected override seesStrayOperator(): boolean {
    return super.seesStrayOperator() && /^(?:AND|OR)/.test(this.text.slice(this.at, this.at + 3));
  }

  protected override seesAdjacent(): boolean {
    return !this.seesWord('or');
  }

  protected condition(): Filter {
    const start = this.at;
    const value =
      quoteOf(this.code()) === DOUBLE_QUOTE
        ? this.quoted('backslash', 'string')
        : literal(this.takeMatch(WORD, 'value')?.[0] ?? this.expected('a word'), 'string', start, this.at);
    return term(undefined, { op: 'match', values: [value], ignoreCase: false });
  }
}
