import type { Condition, ConstantCondition, InCondition, RelationRef, Value } from './condition.ts';

/**
 * The condition that every row meets.
 *
 * @example
 * ```ts
 * allOf([ALWAYS, query.where]); // the same as query.where
 * ```
 */
export const ALWAYS: ConstantCondition = { kind: 'constant', value: true };
/**
 * The condition that no row meets.
 *
 * @example
 * ```ts
 * anyOf([NEVER, query.where]); // the same as query.where
 * ```
 */
export const NEVER: ConstantCondition = { kind: 'constant', value: false };

/**
 * The condition that holds of exactly the other rows.
 *
 * @example
 * ```ts
 * negate(parse('weight:>1', products).where); // kind 'range', negated: true of a missing weight too
 * ```
 */
export function negate(condition: Condition): Condition {
  switch (condition.kind) {
    case 'constant':
      return condition.value ? NEVER : ALWAYS;
    case 'and':
    case 'or':
      return { kind: condition.kind === 'and' ? 'or' : 'and', conditions: condition.conditions.map(negate) };
    case 'atLeast': {
      const conditions = condition.conditions.map(negate);
      return { kind: 'atLeast', count: conditions.length - condition.count + 1, conditions };
    }
    default:
      return { ...condition, negated: !condition.negated };
  }
}

/**
 * AND, with constants folded, groups flattened and exclusions merged into lists.
 *
 * @example
 * ```ts
 * allOf([query.where, parse('inStock:true', products).where]);
 * ```
 */
export function allOf(conditions: readonly Condition[]): Condition {
  return group('and', conditions);
}

/**
 * OR, with constants folded, groups flattened and equalities merged into lists.
 *
 * @example
 * ```ts
 * anyOf([parse('id:1', products).where, parse('id:2', products).where]); // kind 'in', values [1, 2]
 * ```
 */
export function anyOf(conditions: readonly Condition[]): Condition {
  return group('or', conditions);
}

export function atLeast(count: number, candidates: readonly Condition[]): Condition {
  const conditions = candidates.filter((condition) => condition.kind !== 'constant');
  const needed =
    count - candidates.filter((condition) => condition.kind === 'constant' && condition.value).length;
  if (needed <= 0) return ALWAYS;
  if (needed > conditions.length) return NEVER;
  if (needed === 1) return anyOf(conditions);
  return needed === conditions.length ? allOf(conditions) : { kind: 'atLeast', count: needed, conditions };
}

export function isNever(condition: Condition): boolean {
  return condition.kind === 'constant' && !condition.value;
}

export function isAlways(condition: Condition): boolean {
  return condition.kind === 'constant' && condition.value;
}

export function related(relation: RelationRef, where: Condition): Condition {
  return isNever(where) ? NEVER : { kind: 'related', relation, where, negated: false };
}

function group(kind: 'and' | 'or', given: readonly Condition[]): Condition {
  if (given.length === 1) return given[0] as Condition;
  const isAnd = kind === 'and';
  const isTidy = given.every((condition) => condition.kind !== 'constant' && condition.kind !== kind);
  if (!isTidy && given.some(isAnd ? isNever : isAlways)) return isAnd ? NEVER : ALWAYS;
  const members = isTidy ? given : flattened(given, kind);
  const conditions = mayMerge(members, isAnd) ? merged(members, isAnd) : members;
  if (conditions.length > 1) return { kind, conditions };
  return conditions[0] ?? (isAnd ? ALWAYS : NEVER);
}

function flattened(given: readonly Condition[], kind: 'and' | 'or'): Condition[] {
  const conditions: Condition[] = [];
  for (const condition of given) {
    if (condition.kind === kind) for (const member of condition.conditions) conditions.push(member);
    else if (condition.kind !== 'constant') conditions.push(condition);
  }
  return conditions;
}

/** Most groups are short and have nothing to merge, which is quicker to see in a list than in a map. */
function mayMerge(conditions: readonly Condition[], isAnd: boolean): boolean {
  let keys: string[] | undefined;
  for (const condition of conditions) {
    const key = mergeKey(condition, isAnd);
    if (key === undefined) continue;
    if (!keys) keys = [key];
    else if (keys.includes(key) || keys.push(key) > 8) return true;
  }
  return false;
}

/** Members of one group that have the same key can be merged into one condition. */
function mergeKey(condition: Condition, isAnd: boolean): string | undefined {
  if (condition.kind === 'in' && condition.negated === isAnd) {
    const { field, ignoreCase } = condition;
    // In two queries that are combined, one name may stand for different filters.
    if (field.conditionOf) return undefined;
    if (!ignoreCase && !field.open) return field.name;
    return `${field.name}\0${field.type}${ignoreCase}${field.ignoreAccents}`;
  }
  if (condition.kind === 'element' && condition.negated === isAnd) return `${condition.field.name}\0[]`;
  // A to-one relation has at most one row, so two conditions on it test the same row.
  if (condition.kind === 'related' && (condition.negated === isAnd || !condition.relation.many)) {
    return `${condition.relation.name}\0${condition.negated}`;
  }
  return undefined;
}

function merged(conditions: readonly Condition[], isAnd: boolean): Condition[] {
  const first = mergeKey(conditions[0] as Condition, isAnd);
  if (conditions.every((condition) => mergeKey(condition, isAnd) === first))
    return [mergedRun(conditions, isAnd)];
  const runs: Condition[][] = [];
  const byKey = new Map<string, Condition[]>();
  for (const condition of conditions) {
    const key = mergeKey(condition, isAnd);
    const run = key === undefined ? undefined : byKey.get(key);
    if (run) {
      run.push(condition);
    } else {
      const fresh = [condition];
      runs.push(fresh);
      if (key !== undefined) byKey.set(key, fresh);
    }
  }
  return runs.map((run) => (run.length > 1 ? mergedRun(run, isAnd) : (run[0] as Condition)));
}

function mergedRun(run: readonly Condition[], isAnd: boolean): Condition {
  const first = run[0] as Condition;
  if (first.kind === 'related' || first.kind === 'element') {
    const wheres = (run as (typeof first)[]).map((member) => member.where);
    return { ...first, where: first.negated === isAnd ? anyOf(wheres) : allOf(wheres) };
  }
  const values: Value[] = [];
  for (const member of run as InCondition[]) for (const value of member.values) values.push(value);
  const { field, ignoreCase, negated } = first as InCondition;
  return { kind: 'in', field, negated, values, ignoreCase };
}
