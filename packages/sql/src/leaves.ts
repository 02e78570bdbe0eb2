import {
  type InCondition,
  inColumnZone,
  inMilliseconds,
  type RangeCondition,
  type ScalarCondition,
} from '@wherekit/core/adapter';
import type { DialectRules, Subject } from './dialects/dialect.ts';
import { numberIs, orderedRange, unpadded } from './native-values.ts';
import { jsonOf, type Row, subjectOf } from './subjects.ts';
import {
  and,
  type Comparator,
  compare,
  FALSE,
  isNull,
  type Operand,
  or,
  parameter,
  type Sql,
  sql,
} from './tree.ts';

const OPPOSITES: Readonly<Record<Comparator, Comparator>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

/** SQL's own NOT, which leaves NULL as it is. */
export function opposite(test: Sql): Sql {
  if (test.kind === 'compare') return compare(test.left, OPPOSITES[test.operator], test.right);
  return 'negated' in test ? { ...test, negated: !test.negated } : { kind: 'not', item: test };
}

/** Matches every row that the test does not. The test may be NULL only if one of the `nullable` operands is. */
export function complement(test: Sql, nullable: readonly Operand[]): Sql {
  if (nullable.length === 0) return opposite(test);
  return or([opposite(test), ...nullable.map((operand) => isNull(operand))]);
}

/** Matches every row that the test does not, whatever makes the test NULL. */
export function unlessTrue(test: Sql): Sql {
  return sql`(${test}) IS NOT TRUE`;
}

export function scalarSql(condition: ScalarCondition, row: Row): Sql {
  const { field, negated } = condition;
  if (field.type === 'json') {
    const json = jsonOf(row, field);
    const exists = ('keyOnly' in condition ? json?.hasKey() : json?.exists) ?? FALSE;
    return negated ? unlessTrue(exists) : exists;
  }
  const subject = subjectOf(row, field);
  const { operand, guard } = subject;
  const exact = positiveSql(condition, subject, row.rules);
  const lead = negated || field.element || exact === FALSE ? undefined : leadOf(condition, subject, row);
  const test = lead ? and([lead, exact]) : exact;
  if (operand.kind !== 'column') {
    const guarded = guard ? and([guard, test]) : test;
    return negated ? unlessTrue(guarded) : guarded;
  }
  if (!negated) return test;
  return complement(test, field.nullable && condition.kind !== 'exists' ? [operand] : []);
}

function leadOf(
  condition: ScalarCondition,
  subject: Subject,
  { rules, isInOr = false }: Row,
): Sql | undefined {
  const isPaddedList = condition.kind === 'in' && subject.native?.isPadded;
  return rules.lead(subject, isPaddedList ? unpadded(condition) : condition, isInOr);
}

function positiveSql(condition: ScalarCondition, subject: Subject, rules: DialectRules): Sql {
  switch (condition.kind) {
    case 'exists':
      return isNull(subject.operand, true);
    case 'in':
    case 'range':
      return comparisonSql(condition, subject, rules);
    case 'like':
      return rules.like(subject, condition);
    case 'regex':
    case 'fuzzy':
    case 'proximity':
      return rules.matches(subject, condition);
    case 'bit':
      return sql`((${rules.asBigint(subject.operand)} >> ${parameter(condition.position, 'integer')}) & 1) = 1`;
  }
}

function comparisonSql(given: InCondition | RangeCondition, subject: Subject, rules: DialectRules): Sql {
  // An array of datetimes that is stored as JSON holds `toISOString` text.
  const positive = { ...given, negated: false };
  const fitted = given.field.type === subject.field.type ? inColumnZone(positive) : inMilliseconds(positive);
  if (fitted.kind === 'constant') return FALSE;
  const { native } = subject;
  const condition = native?.isPadded ? unpadded(fitted) : fitted;
  if (condition.kind === 'in')
    return native?.isNumber ? numberIs(subject, condition.values) : rules.equals(subject, condition);
  if (native?.order) return orderedRange(subject, condition);
  const { lower, upper } = condition;
  const low = lower && rules.bounded(subject, lower.inclusive ? '>=' : '>', lower.value);
  const high = upper && rules.bounded(subject, upper.inclusive ? '<=' : '<', upper.value);
  if (!low || !high) return low ?? high ?? isNull(subject.operand, true);
  if (low.kind === 'compare' && high.kind === 'compare' && low.operator === '>=' && high.operator === '<=') {
    return { kind: 'between', left: low.left, low: low.right, high: high.right };
  }
  return and([low, high]);
}
