import {
  ComparisonReader,
  type Operand,
  type Sign,
  type Subject,
} from '../../expressions/comparison-reader.ts';
import type { Filter } from '../../filter.ts';
import type { Operators } from '../../operator-table.ts';
import { between, contains, endsWith, ignoringCase, is, like, oneOf, startsWith } from '../../operators.ts';

export const INFIX_WORDS: Operators = {
  IN: oneOf,
  BETWEEN: between,
  LIKE: like,
  ILIKE: /* @__PURE__ */ ignoringCase(like),
  STARTSWITH: startsWith,
  ENDSWITH: endsWith,
  CONTAINS: contains,
};

const SIGN = /<>|[<>!=]=|[<>=]/y;
const SIGNS: Readonly<Record<string, Sign>> = {
  '=': 'eq',
  '==': 'eq',
  '!=': 'ne',
  '<>': 'ne',
  '<': 'lt',
  '<=': 'lte',
  '>': 'gt',
  '>=': 'gte',
};

export class InfixReader extends ComparisonReader {
  protected takeSign(): Sign | undefined {
    this.peek();
    return SIGNS[this.takeMatch(SIGN, 'operator')?.[0] ?? ''];
  }

  /** As in SQL, double quotes are round a name. */
  protected override quotedOperand(isDouble: boolean): Operand {
    const quoted = super.quotedOperand(isDouble);
    return isDouble && 'text' in quoted
      ? { name: quoted.text, path: quoted.text, start: quoted.start, end: quoted.end }
      : quoted;
  }

  protected otherTest(subject: Subject): Filter | undefined {
    if (this.takeWord('is', 'operator')) {
      const negated = this.takeWord('not', 'operator');
      return this.apply(is, subject, [this.value()], negated);
    }
    const negated = this.takeWord('not', 'operator');
    const [, operator] =
      Object.entries(INFIX_WORDS).find(([word]) => this.takeWord(word.toLowerCase(), 'operator')) ?? [];
    if (!operator) return negated ? this.expected('IN, BETWEEN or LIKE') : undefined;
    if (operator.takes === 'list') return this.apply(operator, subject, this.values(), negated);
    const values = [this.value()];
    if (operator.takes === 'pair')
      values.push(this.takeWord('and', 'operator') ? this.value() : this.expected('AND'));
    return this.apply(operator, subject, values, negated);
  }
}
