import { Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import type { ScoreTerm } from '../query/sort.ts';
import type { Filter } from '../syntaxes/filter.ts';
import { bindNode } from './bind.ts';
import { Binding } from './binding.ts';
import { type Nesting, rowOf } from './nesting.ts';
import { enterGroup } from './within.ts';

const POINTS_PER_BOOST = 1e6;
const HIGHEST_BOOST = 1e6;

/** The positive conditions of a filter that has been bound without fault, each with the product of its boosts. */
export function scoreTerms(tree: Filter, { schema, options, report }: Binding): ScoreTerm[] {
  // A binding of its own, so that nothing is counted or reported twice.
  const binding = new Binding(schema, options);
  const terms: ScoreTerm[] = [];

  function add(condition: Condition | undefined, boost: number): void {
    const points = Math.round(boost * POINTS_PER_BOOST);
    if (!condition || condition.kind === 'constant' || points === 0) return;
    // Equalities that merged into one list still score one by one.
    report.limit('conditions', terms.push({ condition, points }));
  }

  function visit(filter: Filter, nesting: Nesting, boost: number): void {
    if ('filters' in filter) {
      for (const member of filter.filters) visit(member, nesting, boost);
    } else if (filter.type === 'term') {
      if (!nesting.negative && !filter.negated) add(bindNode(filter, nesting, binding), boost);
    } else if ('name' in filter) {
      const entered = enterGroup(filter, nesting, binding);
      if (!(entered instanceof Refusal) && entered.isSameRow) visit(filter.filter, entered.nesting, boost);
      else if (!nesting.negative) add(bindNode(filter, nesting, binding), boost);
    } else if (filter.type === 'not') {
      visit(filter.filter, { ...nesting, negative: !nesting.negative }, boost);
    } else if (filter.type !== 'dropped') {
      visit(
        filter.filter,
        nesting,
        filter.type === 'boost' ? Math.min(boost * filter.boost, HIGHEST_BOOST) : boost,
      );
    }
  }

  visit(tree, rowOf(schema), 1);
  return terms;
}
