import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import { describe } from '../../describe.ts';
import { DROPPED, EVERYTHING, type Filter, joined, type Literal, negation } from '../../filter.ts';
import { applyOperator, blank, type OperatorTable, valuesFor } from '../../operator-table.ts';
import type { Operator } from '../../operators.ts';
import { embeddedJson } from '../../requests/embedded-json.ts';
import { type Input, Params } from '../../requests/params.ts';
import { booleanOf, literalsOf, membersOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { compareFields } from './two-fields.ts';
import { endsOf, inOrder, listValues } from './values.ts';

// `disabled` only locks the editor, and the others here say nothing of rows.
const COMMON_KEYS = ['id', 'path', 'disabled', 'muted'];
export const GROUP_KEYS: readonly string[] = /* @__PURE__ */ COMMON_KEYS.concat('combinator', 'rules', 'not');
const RULE_KEYS = /* @__PURE__ */ COMMON_KEYS.concat(
  'field',
  'operator',
  'value',
  'valueSource',
  'match',
  'lhs',
  'meta',
  'combinatorPreceding',
);

/** What a selector holds until the user has chosen. */
const PLACEHOLDER = '~';

function flagOf(node: Params, key: string, branch: Branch): boolean {
  return booleanOf(node.get(key) ?? false, branch.at(key).here()) === true;
}

function unsupported(what: string, branch: Branch): Filter {
  return branch.here().add(new Refusal('unsupported', `${what} is not supported.`)) ?? DROPPED;
}

function combinatorOf(input: Input, branch: Branch): 'and' | 'or' {
  const report = branch.here();
  const word = textOf(input, report)?.toLowerCase() ?? 'and';
  if (word === 'xor') unsupported('"xor"', branch);
  else if (word !== 'and' && word !== 'or') report.add(invalid(word, 'is not one of: and, or.'));
  return word === 'or' ? 'or' : 'and';
}

/** Reads one query. A rule or a group that takes no part in it is read as undefined. */
class QueryReader {
  /** The fields of those rules. They are checked too, apart from the groups that they stood in. */
  readonly skipped: Filter[] = [];
  private readonly table: OperatorTable;

  constructor(table: OperatorTable) {
    this.table = table;
  }

  group(input: Input, branch: Branch, inMuted: boolean): Filter | undefined {
    const group = branch.object(input, GROUP_KEYS);
    if (!group) return DROPPED;
    const isMuted = inMuted || flagOf(group, 'muted', branch);
    const list = branch.at('rules');
    const given = embeddedJson(group.get('rules') ?? null, list.here());
    if (given === undefined) return DROPPED;
    // In brackets, an empty list is a blank.
    const members = given === '' ? [] : membersOf(given);
    if (!members) return refuseValue('Expected a list of rules here.', list.here()) ?? DROPPED;

    const combinator = group.get('combinator');
    const filter =
      combinator === undefined
        ? this.alternating(members, list, isMuted)
        : this.combined(combinatorOf(combinator, branch.at('combinator')), members, list, isMuted);
    if (isMuted) return undefined;
    // As in the library's exports, a group with no rules holds, whatever its combinator.
    return flagOf(group, 'not', branch) ? negation(filter ?? EVERYTHING) : (filter ?? EVERYTHING);
  }

  private combined(type: 'and' | 'or', members: Input[], list: Branch, isMuted: boolean): Filter | undefined {
    const filters = members.flatMap(
      (member, index) => this.member(member, list.at(String(index)), isMuted) ?? [],
    );
    return filters.length > 0 ? joined(type, filters) : undefined;
  }

  /** Rules with "and" or "or" between them. AND binds tighter. */
  private alternating(members: Input[], list: Branch, isMuted: boolean): Filter | undefined {
    const isInTurn = members.every((member, index) => (typeof member === 'string') === (index % 2 === 1));
    if (!isInTurn || typeof members.at(-1) === 'string')
      return (
        refuseValue('Give the group a combinator, or put one between each two rules.', list.here()) ?? DROPPED
      );
    const runs: Filter[][] = [[]];
    for (const [index, member] of members.entries()) {
      const branch = list.at(String(index));
      const filter = index % 2 === 0 ? this.member(member, branch, isMuted) : undefined;
      if (filter) runs.at(-1)?.push(filter);
      if (index % 2 === 1 && combinatorOf(member, branch) === 'or') runs.push([]);
    }
    const alternatives = runs.filter((run) => run.length > 0).map((run) => joined('and', run));
    return alternatives.length > 0 ? joined('or', alternatives) : undefined;
  }

  private member(input: Input, branch: Branch, isMuted: boolean): Filter | undefined {
    const isGroup = input instanceof Params && input.has('rules');
    const filter = isGroup ? this.group(input, branch.nested(), isMuted) : this.rule(input, branch, isMuted);
    return filter && branch.tagged(filter);
  }

  private rule(input: Input, outer: Branch, inMuted: boolean): Filter | undefined {
    const rule = outer.object(input, RULE_KEYS);
    if (!rule) return DROPPED;
    const [field, word] = ['field', 'operator'].map((key) => textOf(rule.get(key) ?? '', outer.here()));
    if (field === undefined || word === undefined) return DROPPED;
    const isMuted = inMuted || flagOf(rule, 'muted', outer);
    if (field === PLACEHOLDER) return isMuted ? undefined : this.unfinished(outer);
    // In the subquery of an array, a rule with no field tests the element.
    const isElement =
      field === '' && outer.path !== '' && describe(outer.path, outer.context)?.isRelation === false;
    const name = isElement ? undefined : field;
    const branch = isElement ? outer : outer.inField(field);

    const filter = isMuted ? undefined : this.condition(rule, name, word, branch);
    if (!filter) branch.here().limit('conditions', this.skipped.push(branch.tagged(blank(branch.path))));
    return filter;
  }

  private condition(
    rule: Params,
    name: string | undefined,
    word: string,
    branch: Branch,
  ): Filter | undefined {
    const { context, path } = branch;
    const value = rule.get('value');
    const match = rule.get('match') ?? null;
    if ((rule.get('lhs') ?? null) !== null) return unsupported('An expression', branch);
    if (match !== null) return this.subquery(name, match, value ?? null, branch);
    if (word === PLACEHOLDER) return this.unfinished(branch);

    const report = branch.here();
    const operator = this.table.find(word);
    if (!operator) return report.add(this.table.unknown(word)) ?? DROPPED;
    if (operator.takes === 'nothing') return applyOperator(operator, name, [], context, path);
    if (value === undefined) return refuseValue('This rule has no value.', report) ?? DROPPED;
    const source = textOf(rule.get('valueSource') ?? 'value', report) ?? '';
    if (source !== 'value' && source !== 'field')
      return unsupported(`The value source ${quote(source)}`, branch);

    const ends = operator.takes === 'pair' ? endsOf(value, report) : [];
    if (!ends) return this.unfinished(branch);
    const values = valuesOf(operator, value, ends, branch);
    if (!values) return DROPPED;
    if (source === 'field' && values.length > 0) return compareFields(name, word, operator, values, branch);
    return applyOperator(
      operator,
      name,
      operator.takes === 'pair' ? inOrder(values, branch) : values,
      context,
      path,
    );
  }

  /** A rule with `match` tests the elements of an array, or the rows of a relation, with a query of its own. */
  private subquery(name: string | undefined, input: Input, query: Input, branch: Branch): Filter {
    const match = branch.at('match').object(input, ['mode', 'threshold']);
    if (!match) return DROPPED;
    const [given, threshold] = ['mode', 'threshold'].map(
      (key) => textOf(match.get(key) ?? '', branch.here()) ?? '',
    );
    const mode = given?.toLowerCase();
    const isSome = mode === 'some' || (mode === 'atleast' && threshold === '1');
    const isNone = mode === 'none' || (mode === 'atmost' && threshold === '0');
    if (name === undefined || !(isSome || isNone || mode === 'all'))
      return unsupported(`This use of the match mode ${quote(given ?? '')}`, branch);
    const inner = this.group(query, branch.at('value').nested(), false) ?? EVERYTHING;
    const some: Filter = { type: 'some', name, filter: mode === 'all' ? negation(inner) : inner };
    return isSome ? some : negation(some);
  }

  /** The library leaves such a rule out. That would widen a delete, so `requireFilter` refuses it. */
  private unfinished(branch: Branch): undefined {
    const refusal = new Refusal('invalid_value', 'This rule is unfinished. Complete it, or remove it.');
    return branch.context.requireFilter ? branch.here().add(refusal) : branch.here().warn(refusal);
  }
}

function valuesOf(operator: Operator, value: Input, ends: Input[], branch: Branch): Literal[] | undefined {
  if (operator.takes === 'pair') return literalsOf(ends, branch.here());
  if (operator.takes === 'list') return listValues(value, branch.here());
  return valuesFor(operator, value, branch.context);
}

export function readQuery(input: Input, branch: Branch, table: OperatorTable): Filter {
  const reader = new QueryReader(table);
  const filter = reader.group(input, branch, false) ?? EVERYTHING;
  return joined('and', [filter, ...reader.skipped]);
}
