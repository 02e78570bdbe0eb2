import { eachSpelling } from '../bind/loose-text.ts';
import { present } from '../bind/outcome.ts';
import type { Condition, FieldRef } from '../query/condition.ts';
import { ALWAYS, isAlways } from '../query/logic.ts';
import { countApostrophes } from '../text/apostrophes.ts';
import type { LikePart } from '../text/like.ts';
import { ANY_RUN, likeParts, ONE_CHARACTER } from '../text/like.ts';
import type { Predicate } from './writer.ts';

/** A condition that is written as one field with one operator. */
export interface FieldPredicate {
  readonly name: string;
  readonly type: FieldRef['type'];
  readonly predicate: Predicate;
  readonly isCollection: boolean;
}

function counted(name: string, { min, max }: { min: number; max: number | undefined }): FieldPredicate {
  const bound = (value: number | undefined): { value: number; inclusive: true } | undefined =>
    value === undefined ? undefined : { value, inclusive: true };
  const predicate: Predicate =
    min === max
      ? { kind: 'in', values: [min], ignoreCase: false }
      : { kind: 'range', lower: bound(min || undefined), upper: bound(max) };
  return { name: `${name}._count`, type: 'integer', predicate, isCollection: false };
}

/** The ways to write a condition that is not negated as one field with one operator, best first. */
export function fieldPredicatesOf(condition: Condition): FieldPredicate[] {
  if (condition.kind === 'related' || condition.kind === 'count') {
    const { name, many, to } = condition.relation;
    if (!isAlways(condition.where)) return [];
    if (condition.kind === 'count') return [counted(name, condition)];
    const exists: FieldPredicate = { name, type: to.type, predicate: { kind: 'exists' }, isCollection: many };
    return many ? [exists, counted(name, { min: 1, max: undefined })] : [exists];
  }
  if (!('field' in condition) || condition.kind === 'bit') return [];
  const { name, type } = condition.field;
  if (condition.kind === 'element')
    return 'negated' in condition.where && !condition.where.negated ? fieldPredicatesOf(condition.where) : [];
  if (condition.kind === 'length') {
    const isExistence = condition.min === 1 && condition.max === undefined;
    return [
      ...(isExistence ? [{ name, type, predicate: { kind: 'exists' } as const, isCollection: true }] : []),
      counted(name, condition),
    ];
  }
  const predicate: Predicate =
    condition.kind === 'compare' ? { ...condition, other: condition.other.name } : condition;
  return [{ name, type, predicate, isCollection: false }];
}

/**
 * Merges equalities on one field, and any test for a missing value, into one list. An open JSON path has an equality
 * for each type.
 */
export function asOneList(members: readonly Condition[]): FieldPredicate | undefined {
  const first = members.find((member) => member.kind === 'in');
  if (!first) return undefined;
  const values = members.flatMap((member): (string | number | boolean | null | undefined)[] => {
    if (!('field' in member) || member.field.name !== first.field.name) return [undefined];
    if (member.kind === 'in' && !member.negated)
      return member.field.open ? member.values.map(String) : [...member.values];
    return [member.kind === 'exists' && member.negated ? null : undefined];
  });
  if (values.includes(undefined)) return undefined;
  const ignoreCase = members.some((member) => member.kind === 'in' && member.ignoreCase);
  const predicate: Predicate = { kind: 'in', values: [...new Set(values as (string | null)[])], ignoreCase };
  return { name: first.field.name, type: first.field.type, predicate, isCollection: false };
}

/** Each one doubles the patterns that are written. */
const MOST_PRINTED_APOSTROPHES = 6;

function regexSource(part: LikePart): string {
  if (part === ANY_RUN) return '.*';
  if (part === ONE_CHARACTER) return '.';
  return part.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/**
 * Equivalent conditions, for a syntax that lacks this one's operator. They avoid `allOf` and `anyOf`, which would
 * merge them back.
 */
export function restatements(condition: Condition, isElement: boolean): Condition[] {
  if (condition.kind === 'range' && condition.lower && condition.upper && !isElement) {
    return [
      {
        kind: 'and',
        conditions: [
          { ...condition, upper: undefined },
          { ...condition, lower: undefined },
        ],
      },
    ];
  }
  if (
    (condition.kind === 'count' || condition.kind === 'length') &&
    condition.min > 0 &&
    condition.max !== undefined
  ) {
    return [
      {
        kind: 'and',
        conditions: [
          { ...condition, max: undefined },
          { ...condition, min: 0 },
        ],
      },
    ];
  }
  if (condition.kind === 'in' && condition.values.length > 1) {
    return [{ kind: 'or', conditions: condition.values.map((value) => ({ ...condition, values: [value] })) }];
  }
  if ((condition.kind !== 'in' && condition.kind !== 'like') || condition.field.type !== 'text') return [];
  const parts = condition.kind === 'in' ? [String(condition.values[0])] : likeParts(condition.pattern);
  const body = parts.map(regexSource);
  const [start, end] = [
    parts[0] === ANY_RUN ? body.shift() && '' : '^',
    parts.at(-1) === ANY_RUN ? body.pop() && '' : '$',
  ];
  const { field, ignoreCase } = condition;
  const source = start + body.join('') + end;
  const regex: Condition = { kind: 'regex', field, negated: false, source, ignoreCase };
  if (condition.kind !== 'like' || !condition.anyApostrophe) return [regex];
  const withEither: Condition = { ...regex, source: source.replace(/['’]/g, "['’]") };
  return countApostrophes(source) > MOST_PRINTED_APOSTROPHES
    ? [withEither]
    : [eachSpelling(condition), withEither];
}

/**
 * The negation of a range with one bound, in two parts: the values on the other side, and the test that there is a
 * value.
 */
export function oppositeRangeOf(condition: Condition): { side: Condition; presence: Condition } | undefined {
  if (condition.kind !== 'range' || (condition.lower && condition.upper)) return undefined;
  const { lower, upper, field } = condition;
  const side = {
    ...condition,
    lower: upper && { ...upper, inclusive: !upper.inclusive },
    upper: lower && { ...lower, inclusive: !lower.inclusive },
  };
  return { side, presence: field.nullable ? present(field) : ALWAYS };
}
