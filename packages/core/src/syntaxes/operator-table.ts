import { nearest } from '../errors/nearest.ts';
import { quote, Refusal } from '../errors/refusal.ts';
import type { Span } from '../errors/report.ts';
import type { ReadContext } from './context.ts';
import { DROPPED, type Filter, type Literal } from './filter.ts';
import type { Operator } from './operators.ts';
import type { Input } from './requests/params.ts';
import { listOf, literalOf } from './requests/values.ts';

export type Operators = Readonly<Record<string, Operator>>;

/** A convention's operators, in any letter case. */
export class OperatorTable {
  private readonly byName: Map<string, Operator>;
  private readonly names: readonly string[];

  constructor(operators: Operators) {
    const entries = Object.entries(operators);
    this.names = Object.keys(operators);
    this.byName = new Map([
      ...entries.map(([name, operator]) => [name.toLowerCase(), operator] as const),
      ...entries,
    ]);
  }

  find(name: string): Operator | undefined {
    return this.byName.get(name) ?? this.byName.get(name.toLowerCase());
  }

  unknown(name: string): Refusal {
    return new Refusal('unknown_operator', `Unknown operator ${quote(name)}.`, nearest(name, this.names));
  }
}

export function takesList({ takes }: Operator): boolean {
  return takes === 'list' || takes === 'pair';
}

/** The values that an operator takes from a request. Undefined after a fault. */
export function valuesFor(operator: Operator, input: Input, { report }: ReadContext): Literal[] | undefined {
  if (operator.takes === 'nothing') return [];
  if (takesList(operator)) return listOf(input, report);
  const value = literalOf(input, report);
  return value && [value];
}

export function applyOperator(
  operator: Operator,
  name: string | undefined,
  values: readonly Literal[] | undefined,
  context: ReadContext,
  path = name ?? '',
  at?: Span,
): Filter {
  if (!values) return DROPPED;
  const { negated = false, ignoreCase = false } = operator;
  return operator.build(values, { name, path, negated, ignoreCase, context, start: at?.start, end: at?.end });
}

/** Stands for a skipped blank. The name is still checked, so that a mistyped one does not go unseen. */
export function blank(name: string): Filter {
  return { type: 'within', name, filter: DROPPED };
}
