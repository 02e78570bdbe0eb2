import type { Dialect, Query } from '@wherekit/core';
import {
  type CompareCondition,
  type Condition,
  type ElementCondition,
  type FullTextCondition,
  isFullText,
  withoutNamedFilters,
} from '@wherekit/core/adapter';
import { derivedSql } from './derived/expression.ts';
import { RULES } from './dialects/rules.ts';
import { hasPlaceSql, nearSql } from './geo.ts';
import { complement, opposite, scalarSql, unlessTrue } from './leaves.ts';
import { relatedCount, relatedExists } from './relations.ts';
import { columnOf, type Row, subjectOf } from './subjects.ts';
import {
  and,
  chained,
  compare,
  FALSE,
  type Fragment,
  list,
  type Operand,
  or,
  parameter,
  type Sql,
  sql,
  TRUE,
} from './tree.ts';

const derive: Row['derive'] = (value, type, row) => derivedSql(value, type, row, conditionSql);

export function rootRow({ schema }: Query, dialect: Dialect): Row {
  return tableRow(schema.table, dialect);
}

export function tableRow(table: string, dialect: Dialect): Row {
  return {
    rules: RULES[dialect],
    source: { alias: undefined, table },
    depth: 0,
    tables: { count: 0 },
    derive,
  };
}

/**
 * The query's filter as a tree of SQL, or undefined where it matches every row.
 *
 * @example
 * ```ts
 * whereSql(parse('', products), 'postgres'); // undefined
 * ```
 */
export function whereSql(query: Query, dialect: Dialect): Sql | undefined {
  const tree = conditionSql(query.where, rootRow(query, dialect));
  return tree === TRUE ? undefined : tree;
}

export function conditionSql(condition: Condition, row: Row): Sql {
  switch (condition.kind) {
    case 'constant':
      return condition.value ? TRUE : FALSE;
    case 'and':
      return and(condition.conditions.map((member) => conditionSql(member, row)));
    case 'or':
      return or(condition.conditions.map((member) => conditionSql(member, { ...row, isInOr: true })));
    case 'atLeast': {
      const met = condition.conditions.map(
        (member) => sql`CASE WHEN ${conditionSql(member, row)} THEN 1 ELSE 0 END`,
      );
      return compare(sum(met), '>=', parameter(condition.count, 'integer'));
    }
    case 'compare':
      return twoFieldsSql(condition, row);
    case 'near':
      return nearSql(condition, row);
    case 'element':
      return elementSql(condition, row);
    case 'length':
      return countBetween(
        row.rules.elements(columnOf(row, condition.field), condition.field).length,
        condition,
      );
    case 'related':
      return relatedExists(condition, (related) => conditionSql(condition.where, related), row);
    case 'count':
      return countBetween(
        relatedCount(condition.relation, (related) => conditionSql(condition.where, related), row),
        condition,
      );
    default:
      if (isFullText(condition)) return fullTextSql(condition, row);
      if (condition.field.conditionOf) return conditionSql(withoutNamedFilters(condition), row);
      return condition.field.type === 'geo'
        ? hasPlaceSql(condition.field, condition.negated, row)
        : scalarSql(condition, row);
  }
}

const COMPARATORS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' } as const;

export function sum(terms: readonly Fragment[]): Fragment {
  return chained(terms, (items) => sql`(${list(items, ' + ')})`);
}

function twoFieldsSql({ field, operator, other, negated }: CompareCondition, row: Row): Sql {
  const [left, right] = [field, other].map((side) =>
    row.rules.comparable(subjectOf(row, side).operand, side, operator === 'eq'),
  );
  const test = compare(left as Operand, COMPARATORS[operator], right as Operand);
  if (field.derived || other.derived) return negated ? unlessTrue(test) : test;
  const nullable = [field, other].filter((side) => side.nullable).map((side) => columnOf(row, side));
  return negated ? complement(test, nullable) : test;
}

function fullTextSql({ field, phrases, negated }: FullTextCondition, { rules, source }: Row): Sql {
  const test = rules.fullText.matches(field.fullText, phrases, source);
  return negated ? unlessTrue(test) : test;
}

function elementSql({ field, where, negated }: ElementCondition, row: Row): Sql {
  const { item, some, hasAny, lead } = row.rules.elements(columnOf(row, field), field);
  const direct = where.kind === 'in' && !where.negated && !where.ignoreCase && hasAny?.(where.values);
  if (direct) return negated ? unlessTrue(direct) : direct;
  const test = some(conditionSql(where, { ...row, item }));
  return negated ? opposite(test) : and([lead?.(where) ?? TRUE, test]);
}

function countBetween(
  left: Operand,
  bounds: { min: number; max: number | undefined; negated: boolean },
): Sql {
  const { min, max, negated } = bounds;
  // A bound just past the largest integer would not fit the type of an array's length.
  const low = parameter(Math.min(min, 2 ** 31 - 1), 'integer');
  const test: Sql =
    max === undefined
      ? compare(left, '>=', low)
      : { kind: 'between', left, low, high: parameter(max, 'integer') };
  return negated ? opposite(test) : test;
}
