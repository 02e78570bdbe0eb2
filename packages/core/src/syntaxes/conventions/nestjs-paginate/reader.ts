import { Refusal } from '../../../errors/refusal.ts';
import type { ReadContext } from '../../context.ts';
import { ExpressionReader } from '../../expressions/reader.ts';
import { CLOSE_PAREN, END, isSpace, OPEN_PAREN, SyntaxFault } from '../../expressions/scanner.ts';
import { DROPPED, type Filter } from '../../filter.ts';
import type { OperatorTable } from '../../operator-table.ts';
import { joinColumns } from './groups.ts';
import { readStatement } from './statement.ts';

const TERM_ENDS = ' \t\n\r()';
const ESCAPED = ['"', "'", '\\'];

/** Reads the `filter` key: `name=$ilike:"red top" OR NOT (price=$gt:5 AND stock=0)`. */
export class PaginateReader extends ExpressionReader {
  private readonly context: ReadContext;
  private readonly table: OperatorTable;

  constructor(text: string, context: ReadContext, table: OperatorTable) {
    super(text, context.report);
    this.context = context;
    this.table = table;
  }

  protected override endsKeyword(code: number): boolean {
    return code === END || code === OPEN_PAREN || code === CLOSE_PAREN || isSpace(code);
  }

  protected condition(): Filter {
    const start = this.at;
    const text = this.term();
    const equals = text.indexOf('=');
    if (equals < 1) this.refuse(new Refusal('syntax', 'Write a condition as column=value.'), start);
    const at = { start, end: this.at };
    const statement = readStatement(
      text.slice(0, equals),
      text.slice(equals + 1),
      this.table,
      this.context,
      at,
    );
    if (statement?.join) this.refuse(new Refusal('syntax', 'In an expression, join with AND or OR.'), start);
    return statement ? joinColumns([[statement]], this.context) : DROPPED;
  }

  /** Any stretch of a term may be in quotes, which keep its spaces and brackets. */
  private term(): string {
    let term = '';
    while (this.at < this.text.length) {
      const character = this.text.charAt(this.at);
      if (TERM_ENDS.includes(character)) break;
      this.at++;
      term += character === '"' || character === "'" ? this.upTo(character) : character;
    }
    return term;
  }

  /** A backslash escapes only a quote or a backslash. */
  private upTo(closing: string): string {
    const { text } = this;
    const start = this.at - 1;
    let inside = '';
    while (this.at < text.length) {
      const character = text.charAt(this.at++);
      if (character === closing) return inside;
      const escapes = character === '\\' && ESCAPED.includes(text.charAt(this.at));
      inside += escapes ? text.charAt(this.at++) : character;
    }
    const refusal = new Refusal('syntax', `Expected a closing ${closing} for this quote.`);
    throw new SyntaxFault(refusal, start, this.at, { append: closing });
  }
}
