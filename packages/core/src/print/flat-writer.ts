import type { Condition } from '../query/condition.ts';
import { allOf, anyOf, NEVER } from '../query/logic.ts';
import type { FlatConvention, Pair, WrittenClause } from '../syntaxes/flat/convention.ts';
import { takesList } from '../syntaxes/operator-table.ts';
import type { Operator } from '../syntaxes/operators.ts';
import { plain } from '../syntaxes/operators.ts';
import { percentEncoded } from '../syntaxes/requests/percent.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import type { Argument } from './arguments.ts';
import { argumentsFor, commaList } from './arguments.ts';
import { isSameCondition } from './same-condition.ts';
import type { Writer } from './writer.ts';

export function queryString(pairs: readonly Pair[]): string {
  const readable = (text: string): string => percentEncoded(text).replace(/%5B|%5D/g, decodeURIComponent);
  return pairs.map(([key, value]) => `${readable(key)}=${percentEncoded(value)}`).join('&');
}

/** How a convention writes one condition as a parameter. */
export function clauseWriter({
  convention: table,
  keys,
}: Syntax): (clause: WrittenClause) => Pair | undefined {
  const { write, read, separator = '', keys: own } = table as FlatConvention;
  const byDefault = ({ name, operator, text, not }: WrittenClause): Pair | undefined => {
    if (read || not) return undefined;
    return [operator === undefined ? name : name + separator + operator, text];
  };
  return (clause) => {
    const pair = (write ?? byDefault)(clause);
    return pair && own.filter ? [keys.filter[0] ?? pair[0], pair[1]] : pair;
  };
}

function argumentText(operator: Operator, values: readonly Argument[]): string {
  if (takesList(operator)) return commaList(values);
  return values.length > 0 ? String(values[0]) : 'true';
}

export function flatWriter(
  syntax: Syntax,
  readBack: (text: string) => Condition | undefined,
): Writer<readonly Pair[]> {
  const convention = syntax.convention as FlatConvention;
  const write = clauseWriter(syntax);
  const operators = [
    [undefined, convention.plain ?? plain] as const,
    ...Object.entries(convention.operators),
  ];
  const read = (pairs: readonly Pair[]): Condition => readBack(queryString(pairs)) ?? NEVER;
  // Joined parameters are read back, because they affect each other: repeats make a list, and some share a related
  // row.
  const ifItReadsAs = (
    pairs: readonly Pair[] | undefined,
    expected: Condition,
  ): readonly Pair[] | undefined =>
    pairs && isSameCondition(readBack(queryString(pairs)), expected) ? pairs : undefined;
  return {
    spellings: ({ predicate, negated, name, crossesMany }) =>
      (negated ? [false, true] : [false]).flatMap((not) =>
        operators.flatMap(([word, operator]) =>
          argumentsFor(operator, predicate).map((values) => {
            const text = argumentText(operator, values);
            const pair = write({ name, operator: word, values: values.map(String), text, not, crossesMany });
            return pair && [pair];
          }),
        ),
      ),
    and: (members) => ifItReadsAs(members.flat(), allOf(members.map(read))),
    or: (members) =>
      ifItReadsAs(convention.writeAny?.(members), anyOf(members.map(read))) ??
      ifItReadsAs(members.flat(), anyOf(members.map(read))),
    always: [],
    finish: queryString,
  };
}
