import { invalid, Refusal } from '../../../errors/refusal.ts';
import { resolveName } from '../../../schema/resolve.ts';
import { escapeLike } from '../../../text/like.ts';
import type { ReadContext } from '../../context.ts';
import type { Sign, Subject } from '../../expressions/comparison-reader.ts';
import { DROPPED, type Filter, type Literal, negation, term } from '../../filter.ts';
import { isCaseFunction, possibleValues } from './functions.ts';

// Translates `indexof` and `substring` into LIKE patterns, with one `_` for each character before the position.

export interface PositionCall extends Subject {
  /** The first argument: a field, perhaps inside `tolower` or `toupper`. */
  readonly of: Subject;
  /** The other arguments. */
  readonly given: readonly Literal[];
}

export function isPositionCall(subject: Subject): subject is PositionCall {
  return 'given' in subject;
}

/** Whether the name leads to a collection that no lambda has opened. Each pattern could then match another value. */
export function hasSeveralValues(
  { name, path }: Subject,
  lambdaPath: string | undefined,
  { schema }: ReadContext,
): boolean {
  const collectionsIn = (dotted: string): number => {
    const target = resolveName(schema, dotted, false);
    if (target instanceof Refusal) return 0;
    const own = target.field?.ref.array || target.relation?.ref.many;
    return target.hops.filter((hop) => hop.ref.many).length + (own ? 1 : 0);
  };
  return name !== undefined && collectionsIn(path) > (lambdaPath ? collectionsIn(lambdaPath) : 0);
}

function wholeNumber(given: Literal, least: number, { report }: ReadContext): number | undefined {
  const number = /^-?\d+$/.test(given.text) ? Number(given.text) : Number.NaN;
  if (!(number >= least)) return report.add(invalid(given.text, 'is not a position or a length.'), given);
  report.limit('patternLength', number, given);
  return number;
}

function all(...filters: Filter[]): Filter {
  return { type: 'and', builtIn: true, filters };
}

function matching({ of }: PositionCall, pattern: string, at: Literal): Filter {
  const value = { ...at, form: 'string', text: pattern } as const;
  return term(of.name, { op: 'like', value, ignoreCase: isCaseFunction(of) }, false, of.start, of.end);
}

/** No row, but the name is still checked. */
function never(call: PositionCall, at: Literal): Filter {
  return all(matching(call, '%', at), { type: 'or', filters: [] });
}

function indexTest(call: PositionCall, sign: Sign, value: Literal, context: ReadContext): Filter {
  const sought = call.given[0] as Literal;
  const index = wholeNumber(value, -Infinity, context);
  if (index === undefined) return DROPPED;
  context.report.limit('conditions', index, value);
  const isPossible = possibleValues(call.of, [sought]).length > 0;
  const after = (start: string): Filter =>
    isPossible ? matching(call, `${start}${escapeLike(sought.text)}%`, sought) : never(call, sought);
  const present = matching(call, '%', sought);
  const notBefore = (end: number): Filter[] =>
    Array.from({ length: end }, (_, position) => negation(after('_'.repeat(position))));
  const atLeast = (least: number): Filter => (least < 0 ? present : all(after('%'), ...notBefore(least)));

  if (sign === 'gt' || sign === 'gte') return atLeast(sign === 'gt' ? index + 1 : index);
  if (sign !== 'eq') return all(present, negation(atLeast(sign === 'lte' ? index + 1 : index)));
  if (index >= 0) return all(after('_'.repeat(index)), ...notBefore(index));
  return index === -1 ? all(present, negation(after('%'))) : never(call, sought);
}

function substringTest(call: PositionCall, value: Literal, context: ReadContext): Filter {
  const numbers = call.given.map((each) => wholeNumber(each, 0, context));
  if (numbers.includes(undefined)) return DROPPED;
  const [from = 0, length = Infinity] = numbers;
  const characters = [...value.text].length;
  if (characters > length || possibleValues(call.of, [value]).length === 0) return never(call, value);
  const start = '_'.repeat(from);
  if (characters > 0)
    return matching(call, start + escapeLike(value.text) + (characters === length ? '%' : ''), value);
  // Past the end of a text, its substring is empty.
  const present = matching(call, '%', value);
  return length === 0 ? present : all(present, negation(matching(call, `${start}_%`, value)));
}

export function positionTest(call: PositionCall, sign: Sign, value: Literal, context: ReadContext): Filter {
  if (sign === 'ne') return negation(positionTest(call, 'eq', value, context));
  const { functionName, given } = call;
  const isIndex = functionName === 'indexof';
  if (isIndex && given.length === 1 && given[0]?.form === 'string')
    return indexTest(call, sign, value, context);
  if (!isIndex && given.length <= 2 && sign === 'eq') return substringTest(call, value, context);
  return (
    context.report.add(new Refusal('unsupported', `This use of ${functionName}() is not supported.`), call) ??
    DROPPED
  );
}
