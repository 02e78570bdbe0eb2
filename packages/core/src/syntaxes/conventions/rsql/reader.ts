import { escapeLike } from '../../../text/like.ts';
import type { ReadContext } from '../../context.ts';
import { ExpressionReader } from '../../expressions/reader.ts';
import { END, isSpace, OPEN_PAREN, quoteOf } from '../../expressions/scanner.ts';
import { type Filter, type Literal, literal } from '../../filter.ts';
import { applyOperator, type Operators, type OperatorTable, takesList } from '../../operator-table.ts';
import { eq, gt, gte, isNull, like, lt, lte, not, oneOf } from '../../operators.ts';

export function rsqlOperators(): Operators {
  const ordering = {
    '=lt=': lt,
    '=le=': lte,
    '=gt=': gt,
    '=ge=': gte,
    '<': lt,
    '<=': lte,
    '>': gt,
    '>=': gte,
  };
  return { '==': eq, '!=': not(eq), ...ordering, '=in=': oneOf, '=out=': not(oneOf), '=isnull=': isNull };
}

const COMPARATOR = /=[a-z]*=|!=|[<>]=?/iy;
const [COMMA, SEMICOLON] = [44, 59];
const RESERVED = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(`"'();,=!~<> \t\n\v\f\r`.includes(String.fromCharCode(code))),
);

export class RsqlReader extends ExpressionReader {
  private readonly context: ReadContext;
  private readonly table: OperatorTable;

  constructor(text: string, context: ReadContext, table: OperatorTable) {
    super(text, context.report);
    this.context = context;
    this.table = table;
  }

  protected override endsKeyword(code: number): boolean {
    return code === END || code === OPEN_PAREN || isSpace(code);
  }

  protected override takeOr(): boolean {
    return this.peek() === COMMA ? this.advance(1, 'keyword') : super.takeOr();
  }

  protected override takeAnd(): boolean {
    return this.peek() === SEMICOLON ? this.advance(1, 'keyword') : super.takeAnd();
  }

  protected override takeNot(): boolean {
    return false;
  }

  protected override seesStrayOperator(): boolean {
    return this.code() === COMMA || this.code() === SEMICOLON;
  }

  private word(): string {
    const { text, at: start } = this;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code < 128 ? RESERVED[code] : isSpace(code)) break;
      at++;
    }
    this.at = at;
    return text.slice(start, at);
  }

  protected condition(): Filter {
    const start = this.at;
    const name = this.word() || this.expected('the name of a field');
    const at = { start, end: this.at };
    this.mark('field', start);
    this.peek();
    const sign =
      this.takeMatch(COMPARATOR, 'operator')?.[0] ?? this.expected('a comparison, such as == or =gt=');
    const operator = this.table.find(sign) ?? this.refuse(this.table.unknown(sign), this.at - sign.length);
    if (takesList(operator)) return applyOperator(operator, name, this.values(), this.context, name, at);
    const isQuoted = quoteOf(this.peek()) !== END;
    const value = this.value();
    if (!operator.isEquality || isQuoted || !value.text.includes('*')) {
      return applyOperator(operator, name, [value], this.context, name, at);
    }
    const pattern = { ...value, text: escapeLike(value.text).replaceAll('*', '%') };
    return applyOperator(operator.negated ? not(like) : like, name, [pattern], this.context, name, at);
  }

  private values(): Literal[] {
    if (!this.take('(', 'bracket')) return [this.value()];
    const values = [this.value()];
    while (this.take(',') && !this.seesEnd()) values.push(this.value());
    this.close(')');
    return values;
  }

  private value(): Literal {
    if (quoteOf(this.peek()) !== END) return this.quoted('backslash', 'untyped');
    const start = this.at;
    if (this.word() === '') this.expected('a value');
    this.skipLostPlus(start);
    this.mark('value', start);
    return literal(this.text.slice(start, this.at), 'untyped', start, this.at);
  }
}
