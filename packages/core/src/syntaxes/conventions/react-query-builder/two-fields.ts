import { Refusal } from '../../../errors/refusal.ts';
import { describe } from '../../describe.ts';
import { type Comparison, DROPPED, type Filter, type Literal, term } from '../../filter.ts';
import type { Operator } from '../../operators.ts';
import type { Branch } from '../../trees/branch.ts';

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  '=': 'eq',
  '!=': 'eq',
  '<': 'lt',
  '<=': 'lte',
  '>': 'gt',
  '>=': 'gte',
};

/** A rule whose values are the names of other fields. */
export function compareFields(
  name: string | undefined,
  word: string,
  { takes, negated = false }: Operator,
  others: readonly Literal[],
  branch: Branch,
): Filter {
  const compare = (comparison: Comparison, other: Literal): Filter =>
    term(name, { op: 'compare', comparison, other }, negated);
  const [first, second] = others as [Literal, Literal];
  // Through a to-many relation, each of several comparisons would find a row of its own.
  const isOneRow = !name?.includes('.') || !describe(branch.path, branch.context)?.hasMany;
  if (takes === 'list' && isOneRow) {
    const filters = others.map((other) => compare('eq', other));
    return { type: negated ? 'and' : 'or', filters, builtIn: true };
  }
  if (takes === 'pair' && isOneRow) {
    const filters = [compare('gte', first), compare('lte', second)];
    return { type: negated ? 'or' : 'and', filters, builtIn: true };
  }
  const comparison = Object.hasOwn(COMPARISONS, word) ? COMPARISONS[word] : undefined;
  if (comparison) return compare(comparison, first);
  return (
    branch.here().add(new Refusal('unsupported', 'This operator cannot compare these two fields.')) ?? DROPPED
  );
}
