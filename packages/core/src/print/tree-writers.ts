import type { Pair } from '../syntaxes/flat/convention.ts';
import { takesList } from '../syntaxes/operator-table.ts';
import type { Operator } from '../syntaxes/operators.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import type { RuleConvention } from '../syntaxes/trees/rules.ts';
import type { TreeConvention } from '../syntaxes/trees/tree-syntax.ts';
import { type Argument, argumentsFor, commaList, soleText, withWildcards } from './arguments.ts';
import type { Leaf, Writer } from './writer.ts';

export type Json = Argument | readonly Json[] | Tree;
export interface Tree {
  readonly [key: string]: Json;
}

/** A tree as bracket parameters. What is empty becomes a blank. */
export function bracketPairs(value: Json, key = ''): Pair[] {
  if (typeof value !== 'object' || value === null) return [[key, String(value)]];
  const entries = Object.entries(value);
  if (entries.length === 0) return key === '' ? [] : [[key, '']];
  return entries.flatMap(([name, inner]) => bracketPairs(inner, key === '' ? name : `${key}[${name}]`));
}

/** Puts a filter under the syntax's key, where it has one. */
function underKey({ keys }: Syntax, filter: Json): Tree {
  const [key] = keys.filter;
  return key === undefined
    ? (filter as Tree)
    : Object.keys(filter as object).length === 0
      ? {}
      : { [key]: filter };
}

function uses(
  operators: Readonly<Record<string, Operator>>,
  { shape }: Leaf,
  listsAsText: boolean,
): [word: string, value: Json][] {
  return Object.entries(operators).flatMap(([word, operator]) =>
    argumentsFor(operator, shape).map((values): [string, Json] => [
      word,
      takesList(operator) ? (listsAsText ? commaList(values) : values) : (values[0] ?? null),
    ]),
  );
}

export function treeWriter(syntax: Syntax): Writer<Tree> {
  const { operators, logic, modifiers = {}, shallow = false } = syntax.convention as TreeConvention;
  const { not } = logic;
  const names = Object.keys(modifiers);
  const settings = [
    {},
    ...names.flatMap((name) => [{ [name]: true }, { [name]: 'i' }]),
    Object.fromEntries(names.map((name) => [name, true])),
  ];
  const keyed = (members: readonly Tree[]): Tree | undefined => {
    const keys = members.flatMap(Object.keys);
    return new Set(keys).size === keys.length ? Object.assign({}, ...members) : undefined;
  };
  /** With no lists of groups, the operators on one field share its object. */
  const merged = (members: readonly Tree[]): Tree | undefined => {
    const fields = [...new Set(members.flatMap(Object.keys))].map((name) => {
      const parts = members
        .filter((member) => Object.hasOwn(member, name))
        .map((member) => member[name] as Tree);
      return [name, parts.length > 1 && name === logic.or ? undefined : keyed(parts)] as const;
    });
    return fields.every(([, tree]) => tree) ? (Object.fromEntries(fields) as Tree) : undefined;
  };
  const isOneCondition = (member: Tree): boolean =>
    Object.keys(member).length === 1 &&
    Object.keys(Object.values(member)[0] as Tree).length === 1 &&
    !(logic.or && logic.or in member);
  // A dotted name is written as nested objects, as these conventions' own clients do.
  const nested = (name: string, inner: Json): Tree =>
    (shallow ? [name] : name.split('.')).reduceRight((tree, key) => ({ [key]: tree }), inner) as Tree;
  return {
    spellings: (leaf) =>
      settings.flatMap((setting) =>
        uses(operators, leaf, shallow).map(([word, value]) =>
          nested(leaf.name, { [word]: value, ...setting }),
        ),
      ),
    and: (members) => (logic.and ? (keyed(members) ?? { [logic.and]: members }) : merged(members)),
    or(members) {
      const alternatives = shallow ? members.every(isOneCondition) && merged(members) : members;
      return logic.or && alternatives ? { [logic.or]: alternatives } : undefined;
    },
    ...(not && { not: (inner) => ({ [not]: inner }) }),
    ...(!shallow && { within: nested }),
    always: {},
    finish: (tree) => underKey(syntax, tree),
  };
}

export function ruleWriter(syntax: Syntax): Writer<Json> {
  const { operators, rule, logic } = syntax.convention as RuleConvention;
  return {
    spellings: (leaf) =>
      uses(operators, leaf, false).map(([word, value]) => ({
        [rule.field]: leaf.name,
        [rule.operator]: word,
        [rule.value]: value,
      })),
    and: (members) => (logic ? { [logic.and]: members } : members.flat()),
    or: (members) => logic && { [logic.or]: members },
    ...(logic && { not: (inner) => ({ [logic.not]: inner }) }),
    always: {},
    finish: (tree) =>
      underKey(syntax, logic || Object.keys(tree as object).length === 0 ? tree : [tree].flat()),
  };
}

function elasticClauses({ shape, path }: Leaf): (Tree | undefined)[] {
  const on = (clause: string, body: Json): Tree => ({ [clause]: { [path]: body } });
  const cased = (value: Argument): Tree => ({
    value,
    ...('ignoreCase' in shape && shape.ignoreCase && { case_insensitive: true }),
  });
  switch (shape.kind) {
    case 'exists':
      return [{ exists: { field: path } }];
    case 'in':
      return [
        shape.values.length === 1 ? on('term', cased(shape.values[0] ?? null)) : on('terms', shape.values),
      ];
    case 'range': {
      const { lower, upper } = shape;
      return [
        on('range', {
          ...(lower && { [lower.inclusive ? 'gte' : 'gt']: lower.value }),
          ...(upper && { [upper.inclusive ? 'lte' : 'lt']: upper.value }),
        }),
      ];
    }
    case 'like': {
      const wildcard = withWildcards(shape.pattern, '?', (text) => text.replace(/[*?\\]/g, '\\$&'));
      return [on('prefix', cased(soleText(shape.pattern) ?? '')), on('wildcard', cased(wildcard ?? ''))];
    }
    case 'regex':
      return [on('regexp', cased(shape.source.slice('^('.length, -')$'.length)))];
    case 'fuzzy':
      return [on('fuzzy', { value: shape.term, fuzziness: shape.distance })];
    case 'proximity':
      return [on('match_phrase', { query: shape.words.join(' '), slop: shape.distance })];
    case 'near':
      return [{ geo_distance: { distance: `${shape.meters}m`, [path]: { ...shape.center } } }];
    default:
      return [];
  }
}

export function elasticWriter(syntax: Syntax): Writer<Tree> {
  return {
    spellings: (leaf) => (leaf.negated ? [] : elasticClauses(leaf)),
    and: (must) => ({ bool: { must } }),
    or: (should) => ({ bool: { should } }),
    not: (inner) => ({ bool: { must_not: inner } }),
    atLeast: (count, should) => ({ bool: { should, minimum_should_match: count } }),
    within: (_, query, { path }) => ({ nested: { path, query } }),
    always: {},
    never: { match_none: {} },
    finish: (tree) => underKey(syntax, tree),
  };
}
