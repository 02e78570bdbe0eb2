import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Span } from '../../../errors/report.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Target } from '../../../schema/schema.ts';
import type { ReadContext } from '../../context.ts';
import { holdsText } from '../../describe.ts';
import { type Filter, type Literal, literal, negation } from '../../filter.ts';
import { applyOperator, type OperatorTable, takesList } from '../../operator-table.ts';
import { eq, missing, not, type Operator } from '../../operators.ts';
import { skipsBlank } from '../../requests/values.ts';

type Quantifier = '$any' | '$all' | '$none';

/** One condition on one column: `$or:$none:$not:$ilike:top`. */
export interface Statement {
  readonly name: string;
  readonly param: string;
  readonly join: '$and' | '$or' | undefined;
  readonly quantifier: Quantifier | undefined;
  /** The condition, on the part of the name that is left inside a relation's group. */
  build(name: string): Filter;
}

/** The words before a value. */
interface Prefixes {
  join?: Statement['join'];
  quantifier?: Quantifier;
  isNegated?: boolean;
  word?: string;
  /** Undefined where no colon follows the last word. */
  value: string | undefined;
}

const WORD = /^(\$[a-z]+)(:|$)/i;
const WHOLE_NUMBER = /^\d+$/;
const COMPARING = ['$eq', '$gt', '$gte', '$lt', '$lte', '$in', '$btw'];

/** The words come in any order, each kind once. */
function prefixesOf(text: string, table: OperatorTable): Prefixes | Refusal {
  const found: Prefixes = { value: text };
  while (found.value !== undefined) {
    const [whole = '', given, colon] = WORD.exec(found.value) ?? [];
    if (given === undefined) break;
    const word = given.toLowerCase();
    let isRepeated: unknown;
    if (word === '$and' || word === '$or') {
      isRepeated = found.join;
      found.join = word;
    } else if (word === '$any' || word === '$all' || word === '$none') {
      isRepeated = found.quantifier;
      found.quantifier = word;
    } else if (word === '$not') {
      isRepeated = found.isNegated;
      found.isNegated = true;
    } else if (table.find(word)) {
      isRepeated = found.word && !(found.word === '$eq' && word === '$null');
      found.word = word;
    } else if (colon && !found.word) {
      return table.unknown(given);
    } else {
      break;
    }
    if (isRepeated) return invalid(text, `cannot have ${word} as well as the words before it.`);
    found.value = colon ? found.value.slice(whole.length) : undefined;
  }
  return found;
}

/** `home.(size.height)` is how the original writes an embedded column of a relation. */
export function columnOf(text: string): string | Refusal {
  if (text.includes('~'))
    return new Refusal('unsupported', `Joining columns with "~" is not supported: ${quote(text)}.`);
  return text.endsWith(')') ? text.slice(0, -1).replace('.(', '.') : text;
}

function operatorOf({ word, value, quantifier, isNegated }: Prefixes, table: OperatorTable): Operator {
  // A quantifier on its own asks whether there is any such row.
  if (quantifier && !word && !isNegated && value === undefined) return not(missing);
  const operator = table.find(word ?? '') ?? eq;
  return isNegated ? not(operator) : operator;
}

function valuesOf(operator: Operator, value: string, name: string, context: ReadContext): Literal[] {
  if (operator.takes === 'nothing') return [];
  if (!takesList(operator)) return [literal(value)];
  if (value === '' && !holdsText(name, context)) return [];
  // There are no quotes in a list, and only a range keeps the spaces round its values.
  const items = value.split(',', context.report.limits.values + 1);
  context.report.limit('values', items.length);
  return items.map((item) => literal(operator.takes === 'pair' ? item : item.trim()));
}

/** The original compares the length of an array column, where every other syntax compares its elements. */
function mayMeanLength(
  word: string,
  values: readonly Literal[],
  name: string,
  context: ReadContext,
): boolean {
  if (!COMPARING.includes(word) || !values.every(({ text }) => WHOLE_NUMBER.test(text))) return false;
  const target = resolveName(context.schema, name, false);
  if (target instanceof Refusal || target.count) return false;
  return target.field?.ref.array === true && target.field.ref.path.length === 0;
}

/** Whether a name is inside a relation, to whose rows a quantifier can apply. */
function hasGroup({ hops, field, count }: Target): boolean {
  return hops.some((hop) => hop.ref.many) || (hops.length > 0 && field !== undefined && !count);
}

/** Reads the value that is given for a column. Undefined after a fault. */
export function readStatement(
  column: string,
  text: string,
  table: OperatorTable,
  context: ReadContext,
  at?: Span,
): Statement | undefined {
  const { report, schema } = context;
  const name = columnOf(column);
  if (name instanceof Refusal) return report.add(name, at);
  const prefixes = prefixesOf(text, table);
  if (prefixes instanceof Refusal) return report.add(prefixes, at);

  const { join, word = '$eq', value } = prefixes;
  const operator = operatorOf(prefixes, table);
  if (operator.takes === 'nothing' && value && value !== 'true')
    return report.add(invalid(text, 'has a value after $null. Write $null or $not:$null.'), at);
  if (operator.takes !== 'nothing' && value === undefined)
    return report.add(invalid(text, 'needs a colon and a value.'), at);
  // A blank is a value here, but as a pattern or a list it may match every row, which `requireFilter` forbids.
  if (value === '' && word !== '$eq' && operator.takes !== 'nothing') skipsBlank(value, context);
  const values = valuesOf(operator, value ?? '', name, context);
  if (values.length > 0 && mayMeanLength(word, values, name, context)) {
    const message = `${quote(name)} is an array. Use $contains for its elements, or ${quote(`${name}._count`)} for its length.`;
    return report.add(new Refusal('unsupported', message), at);
  }

  const param = report.param ?? '';
  const build = (inside: string): Filter => {
    report.param = param;
    return applyOperator(operator, inside, values, context, name, at);
  };
  const { quantifier } = prefixes;
  const target = quantifier && resolveName(schema, name, false);
  if (!target || target instanceof Refusal || hasGroup(target))
    return { name, param, join, quantifier, build };
  const plain = { name, param, join, quantifier: undefined };
  if (quantifier === '$any') return { ...plain, build };
  if (quantifier === '$none' && target.relation && !target.count)
    return { ...plain, build: (inside) => negation(build(inside)) };
  const message = `${quantifier} needs a field of a relation, which ${quote(name)} is not.`;
  return report.add(new Refusal('operator_not_allowed', message), at);
}
