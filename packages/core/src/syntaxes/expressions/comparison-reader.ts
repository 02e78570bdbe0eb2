import { Refusal } from '../../errors/refusal.ts';
import type { Span } from '../../errors/report.ts';
import type { ReadContext } from '../context.ts';
import { describe } from '../describe.ts';
import {
  type Comparison,
  comparing,
  EVERYTHING,
  type Filter,
  type Literal,
  literal,
  NOTHING,
  term,
} from '../filter.ts';
import { applyOperator, type OperatorTable } from '../operator-table.ts';
import { eq, not, type Operator } from '../operators.ts';
import { ExpressionReader } from './reader.ts';
import { CASE_BIT, DOUBLE_QUOTE, END, isDigit, isWordCharacter, quoteOf } from './scanner.ts';

/** A field, perhaps inside a function. */
export interface Subject extends Span {
  /** Undefined for the element or the row that a lambda's variable stands for. */
  readonly name: string | undefined;
  /** The full dotted name. */
  readonly path: string;
  /** The function round the field, such as `tolower`. */
  readonly functionName?: string;
}

export type Operand = Literal | Subject;
export type Sign = Comparison | 'ne';

export function isLiteral(operand: Operand): operand is Literal {
  return 'form' in operand;
}

const MIRRORED: Readonly<Record<Sign, Sign>> = {
  eq: 'eq',
  ne: 'ne',
  lt: 'gt',
  lte: 'gte',
  gt: 'lt',
  gte: 'lte',
};

/** Two letters in any case, as one number. */
function pairOf(first: number, second: number): number {
  return (first | CASE_BIT) * 0x10000 + (second | CASE_BIT);
}

const WORD_SIGNS = /* @__PURE__ */ (() => {
  const signs: Record<string, Sign> = { eq: 'eq', ne: 'ne', gt: 'gt', ge: 'gte', lt: 'lt', le: 'lte' };
  return new Map(
    Object.entries(signs).map(([word, sign]) => [pairOf(word.charCodeAt(0), word.charCodeAt(1)), sign]),
  );
})();
const GUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?!\w)/iy;
const BARE_VALUE = /[+\u2212-]?[\d.][\w.:+-]*/y;
const DIGITS = /^[\d.]+$/;
const NUMBER = /^([+\u2212-]?[\d.]+(?:e[+-]?\d+)?)[mldf]?$/i;
const [DOLLAR, MINUS, DOT, SLASH, AT_SIGN, UNICODE_MINUS] = [36, 45, 46, 47, 64, 0x2212];

/** The base of the syntaxes that write an operator between two operands, each of which is a field or a typed value. */
export abstract class ComparisonReader extends ExpressionReader {
  protected readonly context: ReadContext;
  private readonly table: OperatorTable | undefined;

  constructor(text: string, context: ReadContext, table?: OperatorTable) {
    super(text, context.report);
    this.context = context;
    this.table = table;
  }

  protected abstract takeSign(): Sign | undefined;

  /** Reads one of `eq ne gt ge lt le`. */
  protected takeWordSign(): Sign | undefined {
    const sign = WORD_SIGNS.get(pairOf(this.peek(), this.code(1)));
    return sign && this.endsKeyword(this.code(2)) && this.advance(2, 'operator') ? sign : undefined;
  }

  /** Reads an operator other than the six comparisons, with its values. Undefined where none stands here. */
  protected abstract otherTest(subject: Subject): Filter | undefined;

  protected condition(): Filter {
    return this.conditionAfter(this.operandOf('a condition'));
  }

  protected conditionAfter(left: Operand): Filter {
    const sign = this.takeSign();
    if (sign) return this.compared(left, sign, this.operandOf('a value'));
    const other = isLiteral(left) ? undefined : this.otherTest(left);
    if (other) return other;
    const stands = this.seesEnd() || this.seesStrayOperator();
    if (stands && isLiteral(left) && left.form === 'boolean')
      return left.text === 'true' ? EVERYTHING : NOTHING;
    if (stands && !isLiteral(left) && this.mayStandAlone(left))
      return this.apply(eq, left, [literal('true', 'boolean')]);
    const start = this.at;
    const word = this.table && !stands && this.takeMatch(/[a-z]+/iy, 'operator');
    return word && this.table
      ? this.refuse(this.table.unknown(word[0]), start)
      : this.expected('an operator');
  }

  /**
   * Whether a field with no operator is a whole condition. It is if it is a Boolean. An unknown name passes, and
   * `bind` reports it later.
   */
  protected mayStandAlone({ path, functionName }: Subject): boolean {
    const field = describe(path, this.context);
    return !functionName && (!field || field.isOpen || field.type === 'boolean');
  }

  protected compared(left: Operand, sign: Sign, right: Operand): Filter {
    if (isLiteral(left))
      return isLiteral(right) ? this.constant(left, sign, right) : this.compared(right, MIRRORED[sign], left);
    const comparison = sign === 'ne' ? 'eq' : sign;
    if (isLiteral(right))
      return term(left.name, comparing(comparison, right), sign === 'ne', left.start, left.end);
    if (right.name === undefined || right.functionName) this.unsupported('This comparison', right);
    const other = literal(right.name ?? '', 'untyped', right.start, right.end);
    return term(left.name, { op: 'compare', comparison, other }, sign === 'ne', left.start, left.end);
  }

  /** Compares two values. Generated filters often start with `1 = 1`. */
  private constant(left: Literal, sign: Sign, right: Literal): Filter {
    const isPlain =
      left.form === right.form &&
      (left.form !== 'number' || /^(?:0|[1-9]\d*) (?:0|[1-9]\d*)$/.test(`${left.text} ${right.text}`));
    if ((sign !== 'eq' && sign !== 'ne') || !isPlain || left.form === 'date')
      this.unsupported('Comparing these two values', left);
    return (left.text === right.text) === (sign === 'eq') ? EVERYTHING : NOTHING;
  }

  protected apply(operator: Operator, subject: Subject, values: readonly Literal[], negated = false): Filter {
    return applyOperator(
      negated ? not(operator) : operator,
      subject.name,
      values,
      this.context,
      subject.path,
      subject,
    );
  }

  protected unsupported(what: string, { start = this.at }: Span): never {
    return this.refuse(
      new Refusal('unsupported', `${what} is not supported.`),
      start,
      Math.max(this.at, start + 1),
    );
  }

  protected value(): Literal {
    this.peek();
    const start = this.at;
    const operand = this.operandOf('a value');
    if (isLiteral(operand)) return operand;
    this.at = start;
    return this.expected('a value, with text in quotes');
  }

  /** Values with commas between them, in round or square brackets or in none. */
  protected values(): Literal[] {
    let closing: string | undefined;
    if (this.take('(', 'bracket')) closing = ')';
    else if (this.take('[', 'bracket')) closing = ']';
    const values = [this.value()];
    while (this.take(',') && !(closing && this.peek() === closing.charCodeAt(0))) values.push(this.value());
    if (closing) this.close(closing);
    return values;
  }

  protected operandOf(what: string): Operand {
    const code = this.peek();
    const start = this.at;
    if (quoteOf(code) !== END) return this.quotedOperand(quoteOf(code) === DOUBLE_QUOTE);
    const guid = this.code(8) === MINUS && this.takeMatch(GUID, 'value');
    if (guid) return literal(guid[0], 'string', start, this.at);
    if (!isWordCharacter(code) || isDigit(code) || code === UNICODE_MINUS)
      return this.bareValue() ?? this.otherOperand(what);
    const word = this.path();
    const lower = word.length <= 5 ? word.toLowerCase() : '';
    if (lower !== 'null' && lower !== 'true' && lower !== 'false') return this.named(word, start);
    this.mark('value', start);
    return literal(lower, lower === 'null' ? 'null' : 'boolean', start, this.at);
  }

  protected quotedOperand(_isDouble: boolean): Operand {
    return this.quoted('doubling', 'string');
  }

  protected otherOperand(what: string): Operand {
    return this.expected(what);
  }

  protected named(word: string, start: number): Operand {
    this.mark('field', start);
    const name = word.includes('/') ? word.replaceAll('/', '.') : word;
    return { name, path: name, start, end: this.at };
  }

  /** Names with dots or slashes between them. */
  protected path(): string {
    const { text, at: start } = this;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!(isWordCharacter(code) || code === DOT || code === SLASH || code === DOLLAR || code === AT_SIGN))
        break;
    }
    this.at = at;
    return text.slice(start, at);
  }

  /** A number, or a date or time with no quotes. */
  private bareValue(): Literal | undefined {
    const start = this.at;
    BARE_VALUE.lastIndex = start;
    if (!BARE_VALUE.test(this.text)) return undefined;
    this.at = BARE_VALUE.lastIndex;
    this.skipLostPlus(start);
    this.mark('value', start);
    const text = this.text.slice(start, this.at);
    const number = DIGITS.test(text) ? text : NUMBER.exec(text)?.[1];
    if (number) return literal(number, 'number', start, this.at);
    return literal(text, /^\d{4}-/.test(text) ? 'date' : 'string', start, this.at);
  }
}
