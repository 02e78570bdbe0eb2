import type { Pair } from '../syntaxes/flat/convention.ts';
import { takesList } from '../syntaxes/operator-table.ts';
import type { Operator } from '../syntaxes/operators.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import type { RuleConvention } from '../syntaxes/trees/rules.ts';
import type { TreeConvention } from '../syntaxes/trees/tree-syntax.ts';
import { type Argument, argumentsFor, commaList } from './arguments.ts';
import type { LeafToWrite, Writer } from './writer.ts';

export type Json = Argument | readonly Json[] | Tree;
export interface Tree {
  readonly [key: string]: Json;
}

/** A tree as bracket parameters. An empty object or list becomes a parameter with no value. */
export function bracketPairs(value: Json, key = ''): Pair[] {
  if (typeof value !== 'object' || value === null) return [[key, String(value)]];
  const entries = Object.entries(value);
  if (entries.length === 0) return key === '' ? [] : [[key, '']];
  return entries.flatMap(([name, inner]) => bracketPairs(inner, key === '' ? name : `${key}[${name}]`));
}

/** Puts a filter under the syntax's key, where it has one. */
export function underKey({ keys }: Syntax, filter: Json): Tree {
  const [key] = keys.filter;
  if (key === undefined) return filter as Tree;
  return Object.keys(filter as object).length === 0 ? {} : { [key]: filter };
}

export function operatorSpellings(
  operators: Readonly<Record<string, Operator>>,
  { predicate }: LeafToWrite,
  listsAsText: boolean,
): [word: string, value: Json][] {
  return Object.entries(operators).flatMap(([word, operator]) =>
    argumentsFor(operator, predicate).map((values): [string, Json] => {
      if (!takesList(operator)) return [word, values[0] ?? null];
      return [word, listsAsText ? commaList(values) : values];
    }),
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
  /** For a convention with no list of ANDed members: all operators on one field go into that field's object. */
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
        operatorSpellings(operators, leaf, shallow).map(([word, value]) =>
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
      operatorSpellings(operators, leaf, false).map(([word, value]) => ({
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
