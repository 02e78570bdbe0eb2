import { Refusal } from '../errors/refusal.ts';
import type { Condition } from '../query/condition.ts';
import { extraCostOf } from '../query/derived.ts';
import { isFullText } from '../query/full-text.ts';
import { ALWAYS, allOf, anyOf, atLeast, NEVER, negate } from '../query/logic.ts';
import { withoutNamedFilters } from '../query/named-filters.ts';
import { walk } from '../query/walk.ts';
import { type Filter, freeText, type Term, type Within } from '../syntaxes/filter.ts';
import type { Binding } from './binding.ts';
import { withOtherFields, withWordsTogether } from './full-text.ts';
import { bindNamedFilter } from './named-filters.ts';
import { type Nesting, rowOf } from './nesting.ts';
import { plainWords } from './plain-words.ts';
import { bindTerm } from './terms.ts';
import { enterGroup } from './within.ts';

// A bare word counts as one condition, but becomes one test for each default field. This many tests are allowed per
// condition.
const TESTS_PER_CONDITION = 4;

/** Checks a syntax tree against the schema. Faults go to the report, and a faulty or ignored condition is left out. */
export function bind(filter: Filter, binding: Binding): Condition {
  const condition = bindNode(filter, rowOf(binding.schema), binding) ?? ALWAYS;
  checkSize(condition, binding);
  return condition;
}

/** Stops if a condition, which is all that has been bound, has too many tests. */
export function checkSize(condition: Condition, binding: Binding): void {
  const { report, terms } = binding;
  const most = report.limits.conditions;
  if (terms > most || binding.leaves > most * TESTS_PER_CONDITION) {
    // Equalities that merge into one list count as one condition, so the finished tree is counted.
    let leaves = 0;
    const count = (node: Condition): void => {
      if ('conditions' in node) leaves += node.conditions.length - 1;
      else if ('field' in node) leaves += extraCostOf(node.field);
      if (isFullText(node) && node.otherwise) walk(withOtherFields(node), count);
      if (node.kind === 'compare') leaves += extraCostOf(node.other);
    };
    walk(withoutNamedFilters(condition), count);
    if (leaves >= (terms > most ? most : most * TESTS_PER_CONDITION)) report.exceeded('conditions');
  }
}

export function bindNode(filter: Filter, nesting: Nesting, binding: Binding): Condition | undefined {
  switch (filter.type) {
    case 'term':
      return bindReportedTerm(filter, nesting, binding);
    case 'and':
    case 'or':
    case 'atLeast':
      return bindGroup(filter, nesting, binding);
    case 'not': {
      const inner = bindNode(filter.filter, { ...nesting, negative: !nesting.negative }, binding);
      return inner && negate(inner);
    }
    case 'within':
    case 'some':
      return bindWithin(filter, nesting, binding);
    case 'boost':
      return bindNode(filter.filter, nesting, binding);
    case 'optional':
      return bindNode(filter.filter, nesting, binding) && ALWAYS;
    case 'param': {
      const outer = binding.report.param;
      binding.report.param = filter.param;
      const inner = bindNode(filter.filter, nesting, binding);
      binding.report.param = outer;
      return inner;
    }
    case 'dropped':
      return undefined;
  }
}

function bindGroup(
  group: Extract<Filter, { filters: unknown }>,
  nesting: Nesting,
  binding: Binding,
): Condition | undefined {
  const { type, filters } = group;
  // NOT (a AND b) is an OR too.
  if (
    (binding.schema.features.or === false || binding.included?.features.or === false) &&
    !binding.trusted &&
    filters.length > 1 &&
    !('builtIn' in group) &&
    (type !== 'and' || nesting.negative)
  ) {
    binding.report.add(
      new Refusal('operator_not_allowed', 'OR is not allowed here.'),
      type === 'atLeast' ? {} : group,
    );
  }
  const conditions: Condition[] = [];
  for (const member of filters) {
    const condition = bindNode(member, nesting, binding);
    if (condition) conditions.push(condition);
  }
  if (conditions.length === 0 && filters.length > 0) return undefined;
  if (type === 'atLeast') return atLeast(group.count, conditions);
  if (type === 'or') return anyOf(conditions);
  return nesting.schema.fullText ? withWordsTogether(allOf(conditions)) : allOf(conditions);
}

function bindReportedTerm(term: Term, nesting: Nesting, binding: Binding): Condition | undefined {
  const onField = bindTerm(term, nesting, binding);
  if (!Array.isArray(onField)) return onField;
  const isUnknown = onField[0]?.refusal.code === 'unknown_field' && onField[0].at === undefined;
  const result = (isUnknown && bindNamedFilter(term, nesting, binding, bind)) || onField;
  if (!Array.isArray(result)) return result;
  for (const { refusal, at } of result)
    binding.report.add(refusal, at ?? (term.name ? term : nesting.prefixAt));
  return asPlainWords(term, result[0]?.refusal, nesting, binding);
}

/** Under `lenient`, what could not be understood is looked for as words. */
function asPlainWords(
  filter: Filter,
  cause: Refusal | undefined,
  nesting: Nesting,
  binding: Binding,
): Condition | undefined {
  const { report } = binding;
  if (!report.lenient || (report.ignoresUnknown && cause?.code === 'unknown_field')) return undefined;
  const words = freeText(plainWords(filter).replace(/[\0\p{Cs}]/gu, ' '));
  const terms = words.type === 'and' ? words.filters : [words];
  const row = rowOf(nesting.schema, nesting.relations);
  const conditions = terms.map((word) => (nesting.element ? NEVER : bindTerm(word as Term, row, binding)));
  return allOf(conditions.map((condition) => (Array.isArray(condition) ? NEVER : condition)));
}

function bindWithin(group: Within, nesting: Nesting, binding: Binding): Condition | undefined {
  const entered = enterGroup(group, nesting, binding);
  if (entered instanceof Refusal) {
    binding.report.add(entered, group);
    return asPlainWords(group, entered, nesting, binding);
  }
  const where = bindNode(group.filter, entered.nesting, binding);
  return where && entered.leave(where);
}
