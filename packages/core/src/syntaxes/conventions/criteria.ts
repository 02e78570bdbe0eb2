import { invalid } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { ExpressionReader, readExpression } from '../expressions/reader.ts';
import type { Literal } from '../filter.ts';
import { DROPPED, type Filter, joined, negation } from '../filter.ts';
import { applyOperator, OperatorTable, valuesFor } from '../operator-table.ts';
import {
  between,
  contains,
  endsWith,
  eq,
  gt,
  gte,
  isNull,
  lt,
  lte,
  not,
  oneOf,
  startsWith,
} from '../operators.ts';
import type { RequestContext, SyntaxOptions } from '../requests/keys.ts';
import { type Input, Params } from '../requests/params.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { eachOf, membersOf, refuseValue, textOf, wholeNumberOf } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';
import { Branch } from '../trees/branch.ts';
import type { RuleConvention } from '../trees/rules.ts';

const RULE_KEYS = ['field', 'comparator', 'value', 'index'];

/** `1 AND (2 OR 3)`, over the numbered rules. */
class NumberReader extends ExpressionReader {
  private readonly rules: ReadonlyMap<string, Filter>;
  private readonly unused: Set<string>;

  constructor(text: string, report: Report, rules: ReadonlyMap<string, Filter>, unused: Set<string>) {
    super(text, report);
    this.rules = rules;
    this.unused = unused;
  }

  protected condition(): Filter {
    const start = this.at;
    const number = this.takeMatch(/\d+/y, 'value')?.[0] ?? this.expected('the number of a rule');
    this.unused.delete(number);
    return this.rules.get(number) ?? this.refuse(invalid(number, 'is not the number of a rule.'), start);
  }
}

function readNode(input: Input, branch: Branch, table: OperatorTable): Filter {
  const { context } = branch;
  if (input instanceof Params && (input.has('field') || input.has('comparator'))) {
    branch.object(input, RULE_KEYS);
    const [name, comparator] = ['field', 'comparator'].map(
      (key) => textOf(input.get(key) ?? '', branch.here()) ?? '',
    );
    const operator = table.find(comparator ?? '') ?? context.report.add(table.unknown(comparator ?? ''));
    const value = input.get('value');
    if (!operator) return DROPPED;
    if (value === undefined && operator.takes !== 'flag')
      refuseValue('This rule has no value.', context.report);
    let values: Literal[] | undefined;
    if (operator.takes === 'flag' && (value ?? '') === '') values = [];
    else if (value !== undefined) values = valuesFor(operator, value, context);
    return branch.tagged(applyOperator(operator, name, values, context));
  }
  const groups = (branch.object(input)?.entries ?? []).map(([key, value]): Filter => {
    const type = key.toLowerCase();
    if (type !== 'and' && type !== 'or' && type !== 'not')
      return branch.unknownKey(key, ['and', 'or', 'not']);
    const inner = branch.at(key).nested();
    const filters = eachOf(value).map((member, index) =>
      readNode(member, membersOf(value) ? inner.at(String(index)) : inner, table),
    );
    return type === 'not' ? negation(joined('and', filters)) : { type, filters };
  });
  return joined('and', groups);
}

function readNumbered(params: Params, branch: Branch, table: OperatorTable): Filter {
  const rules = new Map<string, Filter>();
  eachOf(params.get('criteria') ?? []).forEach((rule, index) => {
    const inner = branch.at('criteria').at(String(index));
    const number = String(
      wholeNumberOf((rule instanceof Params ? rule.get('index') : undefined) ?? index + 1, 0, inner.here()),
    );
    if (rules.has(number)) refuseValue(`Two rules have the number ${number}.`, inner.here());
    rules.set(number, readNode(rule, inner, table));
  });
  const report = branch.at('expression').here();
  const text = textOf(params.get('expression') ?? '', report) ?? '';
  if (text.trim() === '') return joined('and', [...rules.values()]);
  const unused = new Set(rules.keys());
  const filter = readExpression(
    text,
    report,
    (repaired) => new NumberReader(repaired, report, rules, unused),
  );
  for (const number of unused)
    refuseValue(`The expression leaves out rule ${number}. Use it, or remove it.`, report);
  return filter;
}

/**
 * JSON rules of a field, a comparator and a value: nested, or numbered with an expression.
 *
 * @example
 * ```ts
 * parseRequest({ not: { field: 'price', comparator: 'GREATERTHAN', value: 100 } }, products, { syntax: criteria() });
 * ```
 */
export function criteria(options?: SyntaxOptions): Syntax {
  const convention: RuleConvention = {
    name: 'criteria',
    engine: 'rules',
    operators: {
      EQUALS: eq,
      NOTEQUALS: not(eq),
      GREATERTHAN: gt,
      GREATERTHANOREQUAL: gte,
      LESSTHAN: lt,
      LESSTHANOREQUAL: lte,
      STARTSWITH: startsWith,
      ENDSWITH: endsWith,
      CONTAINS: contains,
      IN: oneOf,
      BETWEEN: between,
      ISNULL: isNull,
    },
    rule: { field: 'field', operator: 'comparator', value: 'value' },
    logic: { and: 'and', or: 'or', not: 'not' },
    keys: {},
  };
  const table = new OperatorTable(convention.operators);
  const readRest = (params: Params, context: RequestContext): Filter => {
    const root = new Branch(context, '');
    const nested = new Params(params.entries.filter(([key]) => key !== 'criteria' && key !== 'expression'));
    return joined('and', [
      readNode(nested, root, table),
      ...(nested.size < params.size ? [readNumbered(params, root, table)] : []),
    ]);
  };
  return requestSyntax(
    convention,
    { readRest: (params, context) => readRest(new Params(params), context) },
    options,
  );
}
