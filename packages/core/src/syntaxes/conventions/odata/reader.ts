import { invalid, quote } from '../../../errors/refusal.ts';
import { describe } from '../../describe.ts';
import {
  ComparisonReader,
  isLiteral,
  type Operand,
  type Sign,
  type Subject,
} from '../../expressions/comparison-reader.ts';
import { END, OPEN_PAREN, quoteOf } from '../../expressions/scanner.ts';
import { EVERYTHING, type Filter, type Literal, literal, negation } from '../../filter.ts';
import {
  contains,
  endsWith,
  eq,
  ignoringCase,
  type Operator,
  oneOf,
  regex,
  startsWith,
} from '../../operators.ts';
import {
  asDatePart,
  asPeriod,
  DATE_PARTS,
  inCase,
  isCaseFunction,
  lengthTest,
  possibleValues,
} from './functions.ts';
import { hasSeveralValues, isPositionCall, type PositionCall, positionTest } from './positions.ts';

const TESTS: Readonly<Record<string, Operator>> = {
  contains,
  substringof: contains,
  startswith: startsWith,
  endswith: endsWith,
  matchespattern: regex,
};
const FUNCTIONS = ['tolower', 'toupper', 'length', 'year', 'date', ...DATE_PARTS];
const ARITHMETIC = /(?:add|sub|mul|divby|div|mod|has)(?=[\s(])/iy;
const TRUTH = /\s*(eq|ne)\s+(true|false)\b/iy;
// A word that is surely a field, and need not be scanned again as a value.
const PLAIN_NAME = /^(?!(?:null|true|false|inf|nan)$)[a-z]\w*$/i;
const LAMBDA = /^(.+)[/.](any|all)$/is;
const TYPED_STRINGS: Readonly<Record<string, Literal['form']>> = {
  datetime: 'date',
  datetimeoffset: 'date',
  guid: 'string',
};

interface Lambda {
  readonly variable: string;
  readonly path: string;
}

export class ODataReader extends ComparisonReader {
  private readonly lambdas: Lambda[] = [];

  protected takeSign(): Sign | undefined {
    const sign = this.takeWordSign();
    if (!sign) this.refuseArithmetic();
    return sign;
  }

  private refuseArithmetic(): void {
    const code = this.peek() | 32;
    const start = this.at;
    // This runs after every condition, so the regex is tried only on a word that starts with ad, d, h, m or s.
    const word =
      ((code === 97 && (this.code(1) | 32) === 100) ||
        code === 100 ||
        code === 104 ||
        code === 109 ||
        code === 115) &&
      this.takeMatch(ARITHMETIC, 'operator');
    if (word) this.unsupported(`The operator ${quote(word[0])}`, { start });
  }

  protected override group(closing: string): Filter {
    const filter = this.withTruth(super.group(closing));
    const start = this.at;
    return this.takeSign() ? this.unsupported('Comparing an expression in brackets', { start }) : filter;
  }

  /** `contains(…) eq false`. */
  private withTruth(filter: Filter): Filter {
    const match = this.takeMatch(TRUTH, 'operator');
    if (!match) return filter;
    const [, sign, truth] = match;
    return (sign?.toLowerCase() === 'eq') !== (truth?.toLowerCase() === 'true') ? negation(filter) : filter;
  }

  protected override condition(): Filter {
    const start = this.at;
    const word = this.path();
    const isName = this.code() === 32 && PLAIN_NAME.test(word);
    if (this.code() === OPEN_PAREN) {
      const name = word.toLowerCase();
      const [, collection, quantifier] = LAMBDA.exec(word) ?? [];
      if (collection && quantifier)
        return this.withTruth(this.lambda(collection, quantifier.toLowerCase() === 'all', start));
      if (Object.hasOwn(TESTS, name)) return this.withTruth(this.textTest(name, start));
    }
    if (!isName) this.at = start;
    const filter = isName ? this.conditionAfter(this.subject(word, start, this.at)) : super.condition();
    this.refuseArithmetic();
    return filter;
  }

  private lambda(collection: string, isAll: boolean, start: number): Filter {
    const end = this.at;
    const { name, path } = this.subject(collection, start, start + collection.length);
    if (name === undefined) this.unsupported('A lambda on a variable', { start });
    this.mark('operator', start + collection.length, end);
    this.enter(this.at);
    this.advance(1, 'bracket');
    let inner = EVERYTHING;
    if (isAll || !this.seesEnd()) {
      const variable =
        this.takeMatch(/\s*[\p{L}_][\p{L}\p{N}_]*/uy, 'value')?.[0].trim() ?? this.expected('a variable');
      if (!this.take(':')) this.expected('":"');
      this.awaitCondition(start);
      this.lambdas.push({ variable, path });
      inner = this.expression();
      this.lambdas.pop();
    }
    this.close(')');
    this.leave();
    const some: Filter = {
      type: 'some',
      name: name ?? '',
      filter: isAll ? negation(inner) : inner,
      start,
      end: start + collection.length,
    };
    return isAll ? negation(some) : some;
  }

  private textTest(name: string, start: number): Filter {
    this.mark('operator', start);
    this.advance(1, 'bracket');
    const first = this.operandOf('a field');
    if (!this.take(',')) this.expected('","');
    const second = this.operandOf('a value');
    this.close(')');
    const [subject, value] = name === 'substringof' ? [second, first] : [first, second];
    const operator = TESTS[name] as Operator;
    if (
      isLiteral(subject) ||
      !isLiteral(value) ||
      (subject.functionName && (!isCaseFunction(subject) || operator === regex))
    ) {
      return this.unsupported(`${name}() of anything but a field and a text`, { start });
    }
    if (!subject.functionName) return this.apply(operator, subject, [value]);
    return possibleValues(subject, [value]).length > 0
      ? this.apply(ignoringCase(operator), subject, [value])
      : this.apply(eq, subject, []);
  }

  protected otherTest(subject: Subject): Filter | undefined {
    if (!this.takeWord('in', 'operator')) return undefined;
    const code = this.peek();
    if (code !== OPEN_PAREN && this.text[this.at] !== '[')
      return code === END ? this.expected('a list') : this.unsupported('"in" with anything but a list', {});
    const values = this.values();
    if (isCaseFunction(subject))
      return this.apply(ignoringCase(oneOf), subject, possibleValues(subject, values));
    return subject.functionName
      ? { type: 'or', filters: values.map((value) => this.compared(subject, 'eq', value)) }
      : this.apply(oneOf, subject, values);
  }

  protected override conditionAfter(left: Operand): Filter {
    this.peek();
    return isLiteral(left) && this.seesWord('in')
      ? this.unsupported('"in" after a value', left)
      : super.conditionAfter(left);
  }

  protected override compared(left: Operand, sign: Sign, right: Operand): Filter {
    if (isLiteral(left) || !left.functionName) return super.compared(left, sign, right);
    if (!isLiteral(right)) return this.unsupported(`Comparing ${left.functionName}() with a field`, left);
    const { functionName, ...plain } = left;
    if (right.form === 'null') return super.compared(plain, sign, right);
    if (isPositionCall(left)) return positionTest(left, sign, right, this.context);
    if (isCaseFunction(left)) {
      if (sign !== 'eq' && sign !== 'ne') this.unsupported(`Ordering by ${functionName}()`, left);
      return this.apply(ignoringCase(eq), left, possibleValues(left, [right]), sign === 'ne');
    }
    if (functionName !== 'length') {
      const period = asPeriod(left, right, this.context);
      return period
        ? super.compared(plain, sign, period)
        : this.refuse(
            invalid(right.text, `cannot be compared with ${functionName}() of this field.`),
            right.start ?? 0,
            right.end,
          );
    }
    if (describe(left.path, this.context)?.isArray && left.name !== undefined) {
      return super.compared({ ...plain, name: `${left.name}._count` }, sign, right);
    }
    if (!/^\d+$/.test(right.text))
      this.refuse(invalid(right.text, 'is not a length.'), right.start ?? 0, right.end);
    return lengthTest(left, sign, right, this.context);
  }

  protected override otherOperand(what: string): Operand {
    const start = this.at;
    if ('$@'.includes(this.text[start] ?? ' ')) return this.named(this.path(), start);
    if (!'[{(-'.includes(this.text[start] ?? ' ')) return super.otherOperand(what);
    return this.unsupported('An array, an object or an expression as a value', { start });
  }

  protected override named(word: string, start: number): Operand {
    if (this.code() === OPEN_PAREN) return this.call(word.toLowerCase(), start);
    if (quoteOf(this.code()) === END)
      return /^(?:INF|NaN)$/.test(word)
        ? literal(word, 'number', start, this.at)
        : this.subject(word, start, this.at);
    // A word just before a string is its type, as in `guid'…'`. A type with a dot is an enum.
    const form = word.includes('.')
      ? 'string'
      : Object.hasOwn(TYPED_STRINGS, word.toLowerCase()) && TYPED_STRINGS[word.toLowerCase()];
    const { text } = this.quoted('doubling', 'string');
    return form
      ? literal(text, form, start, this.at)
      : this.unsupported(`A value of the type ${quote(word)}`, { start });
  }

  /** `indexof(f,'text')`, or `substring(f,from)` with perhaps a length. */
  private positionCall(name: string, start: number): PositionCall {
    this.mark('operator', start);
    this.enter(this.at);
    this.advance(1, 'bracket');
    const text = this.operandOf('a field');
    const given: Operand[] = [];
    while (this.take(',')) given.push(this.operandOf('a value'));
    if (given.length === 0) this.expected('","');
    this.close(')');
    this.leave();
    if (isLiteral(text) || (text.functionName && !isCaseFunction(text)) || !given.every(isLiteral))
      return this.unsupported(`${name}() of anything but a field and values`, { start });
    if (hasSeveralValues(text, this.lambdas.at(-1)?.path, this.context))
      this.unsupported(`${name}() of a collection, outside any() or all(),`, { start });
    return { ...text, functionName: name, of: text, given };
  }

  private call(name: string, start: number): Operand {
    if (name === 'indexof' || name === 'substring') return this.positionCall(name, start);
    if (name !== 'now' && !FUNCTIONS.includes(name))
      this.unsupported(`The function ${quote(name)}`, { start });
    this.mark('operator', start);
    this.enter(this.at);
    this.advance(1, 'bracket');
    const argument = name === 'now' ? undefined : this.operandOf('a field');
    this.close(')');
    this.leave();
    if (!argument) return literal('now', 'date', start, this.at);
    if (!isLiteral(argument) && !argument.functionName) {
      if (!DATE_PARTS.includes(name)) return { ...argument, functionName: name };
      return (
        asDatePart(argument, name, this.context) ?? this.unsupported(`${name}() of this field`, { start })
      );
    }
    const isOfText = isLiteral(argument) && argument.form === 'string' && name.startsWith('to');
    return isOfText
      ? { ...argument, text: inCase(name, argument.text) }
      : this.unsupported(`${name}() of anything but a field`, { start });
  }

  /** Inside a lambda, a name must start with its variable, and is then relative to the collection. */
  private subject(word: string, start: number, end: number): Subject {
    this.mark('field', start, end);
    let name = word.includes('/') ? word.replaceAll('/', '.') : word;
    const lambda = this.lambdas.at(-1);
    if (name.includes('$') || name.includes('@')) {
      name = name.replace(/\.\$count$/i, '._count').replace(lambda ? /^$/ : /^\$it\./, '');
      if (/[$@]/.test(name)) this.unsupported(quote(word), { start });
    }
    if (!lambda) return { name, path: name, start, end };
    if (name === lambda.variable) return { name: undefined, path: lambda.path, start, end };
    if (!name.startsWith(`${lambda.variable}.`))
      this.unsupported(`Inside a lambda, a field that is not of ${quote(lambda.variable)}`, { start });
    name = name.slice(lambda.variable.length + 1);
    return { name, path: `${lambda.path}.${name}`, start, end };
  }
}
