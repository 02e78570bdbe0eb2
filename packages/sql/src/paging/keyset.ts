import { type Cursor, foreignCursor, keysetTest, type SortKey } from '@wherekit/core/adapter';
import type { Inequality, Subject } from '../dialects/dialect.ts';
import type { Row } from '../subjects.ts';
import { and, compare, FALSE, isNull, list, type Operand, or, parameter, type Sql, sql } from '../tree.ts';
import { isOfOtherType, positionSubject } from './sort.ts';

/** One sorted value, and where a cursor stands in it. */
export interface Step {
  readonly key: SortKey;
  readonly subject: Subject;
  /** The cursor's row has no value here. */
  readonly isMissing: boolean;
  /** Compares a row's value with the cursor's. */
  test(operator: Inequality, subject?: Subject): Sql;
}

/** A step for each of the cursor's values. An enum that is sorted by a CASE has two: its position, then its text. */
export function stepsOf(
  sort: readonly SortKey[],
  subjects: readonly Subject[],
  { values, stored, verbatim }: Cursor,
  row: Row,
): Step[] {
  const { rules } = row;
  const { cursors } = rules;
  return values.flatMap((value, index): Step[] => {
    const [key, own] = [sort[index] as SortKey, subjects[index] as Subject];
    const isVerbatim = verbatim?.[index] === true || isOfOtherType(own, key);
    const compared = (operator: Inequality, subject: Subject): Sql | undefined => {
      const text = String(value);
      if (subject.isInOwnOrder) return cursors.enums?.compare(subject, operator, text, isVerbatim);
      if (isVerbatim) return cursors.compareVerbatim(subject, operator, text);
      const present = value as NonNullable<typeof value>;
      return (
        cursors.compareValue?.(subject, operator, present, stored?.[index]) ??
        rules.bounded(subject, operator, present)
      );
    };
    const step: Step = {
      key,
      subject: own,
      isMissing: value === null,
      test(operator, subject = own) {
        const found = compared(operator, subject);
        if (!found) throw foreignCursor();
        return found;
      },
    };
    const { listed } = own;
    if (!listed || own.isInOwnOrder || value === null) return [step];
    const subject = positionSubject(own, listed, row);
    const text = isVerbatim ? cursors.textOfVerbatim?.(String(value)) : undefined;
    const found = isVerbatim ? -1 : listed.indexOf(String(value));
    // Text that a cursor carries as bytes may be listed too, which only the database can tell.
    const position = text
      ? positionSubject({ ...own, operand: text(own.operand) }, listed, row).operand
      : parameter(found < 0 ? listed.length : found, 'integer');
    const test = (operator: Inequality): Sql => compare(subject.operand, operator, position);
    return [{ key, subject, isMissing: false, test }, step];
  });
}

const signOf = ({ key }: Step): '<' | '>' => (key.descending ? '<' : '>');

/** The two sides of a step's test, if that is one plain comparison. */
export function sidesOf(step: Step): [value: Operand, bound: Operand] | undefined {
  if (step.isMissing) return undefined;
  const sign = signOf(step);
  const [beyond, from] = [step.test(sign), step.test(`${sign}=`)];
  const isPlain = beyond.kind === 'compare' && from.kind === 'compare';
  return isPlain && beyond.operator === sign && from.operator !== sign
    ? [beyond.left, beyond.right]
    : undefined;
}

/** `a >= x AND (a > x OR b > y)`. An index finds the first row with `x`, and then reads through its ties. */
function nested(steps: readonly Step[]): Sql {
  const stepAt = (index: number): Step => steps[index] as Step;
  const test = keysetTest<Sql>(
    steps.map(({ key }) => key),
    steps.map(({ isMissing }) => (isMissing ? null : true)),
    {
      compare: (index, operator) => stepAt(index).test(operator),
      isMissing: (index, missing) => isNull(stepAt(index).subject.operand, !missing),
      and,
      or,
    },
  );
  return test ?? FALSE;
}

/** `a > x OR (a >= x AND b > y)`, of which MySQL makes exact ranges. */
function alternatives(steps: readonly Step[]): Sql {
  const [first, ...rest] = steps;
  if (!first) return FALSE;
  const { key, subject } = first;
  const onTie = alternatives(rest);
  const tied = (test: Sql): Sql => (onTie === FALSE ? FALSE : and([test, onTie]));
  if (first.isMissing)
    return or([key.nullsFirst ? isNull(subject.operand, true) : FALSE, tied(isNull(subject.operand))]);
  const sign = signOf(first);
  const missing = key.nullable && !key.nullsFirst ? isNull(subject.operand) : FALSE;
  return or([first.test(sign), tied(first.test(`${sign}=`)), missing]);
}

/**
 * Where the first value can be only one, MariaDB looks that up and reads through all its ties. A further alternative
 * that holds of no row leaves it just the range.
 */
function ranges(steps: readonly Step[]): Sql {
  const [first, second] = steps;
  const test = alternatives(steps);
  if (!(first?.isMissing || first?.subject.isInOwnOrder) || !second || second.isMissing) return test;
  return or([test, and([second.test('<'), second.test('>')])]);
}

/** `(a, b) > (x, y)`, for as many of the first steps as one index could hold in this order. */
function rowValues(steps: readonly Step[]): Sql {
  const sides: [Operand, Operand][] = [];
  for (const step of steps) {
    const { kind, via, descending, nullable, nullsFirst } = step.key;
    const isAlike = kind === 'field' && via.length === 0 && descending === steps[0]?.key.descending;
    // A row value is NULL of a missing value, so those must all be behind the cursor.
    const found = isAlike && (!nullable || nullsFirst) && sidesOf(step);
    if (!found) break;
    sides.push(found);
  }
  if (sides.length < 2) return nested(steps);
  const rowOf = (side: 0 | 1): Operand =>
    sql`(${list(
      sides.map((each) => each[side]),
      ', ',
    )})`;
  const sign = signOf(steps[0] as Step);
  const beyond = compare(rowOf(0), sign, rowOf(1));
  if (sides.length === steps.length) return beyond;
  return and([compare(rowOf(0), `${sign}=`, rowOf(1)), or([beyond, nested(steps.slice(sides.length))])]);
}

const FORMS = { nested, ranges, rowValues };

/** The rows strictly after a cursor, in the form that the database's planner starts an index scan from. */
export function keysetSql(steps: readonly Step[], { rules }: Row): Sql {
  return FORMS[rules.cursors.keyset](steps);
}
