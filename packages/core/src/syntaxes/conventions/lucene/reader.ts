import type { Report } from '../../../errors/report.ts';
import { readExpression } from '../../expressions/reader.ts';
import {
  CASE_BIT,
  CLOSE_PAREN,
  DOUBLE_QUOTE,
  END,
  isDigit,
  isSpace,
  LOWER_A,
  LOWER_O,
  OPEN_PAREN,
  quoteOf,
} from '../../expressions/scanner.ts';
import { EVERYTHING, EXISTS, type Filter, joined, negation, term } from '../../filter.ts';
import { LuceneValueReader } from './value-reader.ts';

const [BANG, AMPERSAND, PLUS, MINUS, DOT, SLASH, COLON, LESS, GREATER, PIPE] = [
  33, 38, 43, 45, 46, 47, 58, 60, 62, 124,
];

const UPPER_A = 65;
const UPPER_O = 79;
const UPPER_R = 82;
const LOWER_N = 110;

/** Lucene's operators, fields and groups. */
export class LuceneReader extends LuceneValueReader {
  private readonly adjacentIsOr: boolean;
  /** Inside `field:(…)`, where `-3` is a number and `10:30` a time. */
  private inFieldGroup = false;
  /** Inside `_exists_:(…)`, where a word is a name. */
  private listsNames = false;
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

  /** A keyword in capitals is always an operator. In any other case it is one only if a condition follows it. */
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
    return code === PIPE
      ? this.seesDouble(PIPE)
      : (code | CASE_BIT) === LOWER_O && this.seesKeyword('or', 'OR');
  }

  protected override takeOr(): boolean {
    return this.seesOr() && this.advance(2, 'keyword');
  }

  protected override takeAnd(): boolean {
    const code = this.peek();
    if (code === AMPERSAND) return this.seesDouble(code) && this.advance(2, 'keyword');
    return (code | CASE_BIT) === LOWER_A && this.seesKeyword('and', 'AND') && this.advance(3, 'keyword');
  }

  protected override takeNot(): boolean {
    const code = this.peek();
    if (code === BANG || (code === MINUS && this.seesSign(MINUS))) return this.advance(1, 'keyword');
    return (code | CASE_BIT) === LOWER_N && this.seesKeyword('not', 'NOT') && this.advance(3, 'keyword');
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
    if (code === UPPER_A) return this.text.startsWith('AND', this.at) && this.endsKeyword(this.code(3));
    return code === UPPER_O && this.code(1) === UPPER_R && this.endsKeyword(this.code(2));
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
      if (isRequired) required.push(clause);
      else if (clause.type === 'not' && !isGroup) excluded.push(clause);
      else plain.push(clause);
    } while (!this.seesEnd());
    const optional = required.length > 0 ? plain.map((filter): Filter => ({ type: 'optional', filter })) : [];
    const either = required.length === 0 && plain.length > 0 ? [joined('or', plain)] : [];
    return joined('and', [...required, ...either, ...optional, ...excluded]);
  }

  protected override operand(): Filter {
    if (this.peek() === PLUS && this.seesSign(PLUS)) this.advance(1, 'keyword');
    return this.boosted(super.operand());
  }

  protected condition(): Filter {
    const code = this.peek();
    const start = this.at;
    const mayBeName = code !== SLASH && !(this.inFieldGroup && (isDigit(code) || code === MINUS));
    const marked = this.tokens?.length ?? 0;
    let name = '';
    if (mayBeName)
      name = quoteOf(code) === DOUBLE_QUOTE ? this.quoted('backslash', 'untyped').text : this.name();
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
}

export function readLucene(text: string, report: Report, defaultOperator: 'and' | 'or'): Filter {
  return readExpression(text, report, (repaired) => new LuceneReader(repaired, report, defaultOperator));
}
