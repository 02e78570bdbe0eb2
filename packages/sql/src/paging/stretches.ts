import type { Cursor, SortKey } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import type { Row } from '../subjects.ts';
import { and, compare, isNull, type Sql, TRUE } from '../tree.ts';
import { keysetSql, type Step, sidesOf, stepsOf } from './keyset.ts';
import { isIndexOrder, sortSubject } from './sort.ts';
import type { Join, SortJoin } from './sort-join.ts';

// One statement cannot always follow an index through a whole sort. The sort is then cut into stretches that it can
// follow, such as the rows with a value and those without, which are read in turn until the page is full.

/** Rows that are next to each other in the sort. */
export interface Stretch {
  /** The keys of the sort, each as it is ordered here. */
  readonly sort: readonly SortKey[];
  readonly subjects: readonly Subject[];
  /** Holds of its rows that are after the cursor. */
  readonly where: Sql;
  readonly joins?: readonly Join[] | undefined;
  /** Every row has the same first value, which the order leaves out. */
  readonly skipsFirstKey?: boolean;
}

export function wholeSort(sort: readonly SortKey[], cursor: Cursor | undefined, row: Row): Stretch {
  const subjects = sort.map((key) => sortSubject(key, row));
  return { sort, subjects, where: cursor ? keysetSql(stepsOf(sort, subjects, cursor, row), row) : TRUE };
}

/** The conditions for the rows after a cursor, in order. There are two where an index could not start from one. */
function partsAfter(steps: readonly Step[], row: Row): Sql[] {
  const [first, ...rest] = steps as [Step, ...Step[]];
  const { key, subject } = first;
  const { enums, tie } = row.rules.cursors;
  const whole = keysetSql(steps, row);
  if (first.isMissing || key.via.length > 0) return [whole];
  if (subject.isInOwnOrder && enums?.unlisted && !key.descending) {
    const test: Step['test'] = (operator) => first.test(operator, { ...subject, isListedOnly: true });
    return [keysetSql([{ ...first, test }, ...rest], row), and([enums.unlisted(subject), whole])];
  }
  // These seldom have ties enough to be worth a statement.
  const hasFewTies = subject.field.type === 'datetime' || subject.field.type === 'uuid';
  const sides = tie && !hasFewTies && rest.length > 0 && sidesOf(first);
  if (!sides) return [whole];
  return [
    and([tie(compare(sides[0], '=', sides[1])), keysetSql(rest, row)]),
    first.test(key.descending ? '<' : '>'),
  ];
}

/** Whether an index on a column could give the key's order. */
function isIndexable(key: SortKey, { listed, isInOwnOrder }: Subject): boolean {
  const isColumn = key.kind === 'field' && key.field.path.length === 0 && !key.field.derived;
  return isColumn && (!listed || isInOwnOrder === true);
}

/** The rows with no value for the first key. A cursor is one that stands among them. */
function missingStretch(
  { sort, subjects }: Pick<Stretch, 'sort' | 'subjects'>,
  cursor: Cursor | undefined,
  join: SortJoin | undefined,
  row: Row,
): Stretch {
  const { keyset, tie, sortsByNullColumn } = row.rules.cursors;
  const [first, ...rest] = cursor ? stepsOf(sort, subjects, cursor, row) : [];
  if (first && !join && keyset === 'ranges') {
    const steps = [{ ...first, key: { ...first.key, nullsFirst: false } }, ...rest];
    return { sort, subjects, where: keysetSql(steps, row) };
  }
  const isMissing = isNull((subjects[0] as Subject).operand);
  return {
    sort,
    subjects,
    where: and([join?.lacksValue ?? tie?.(isMissing) ?? isMissing, first ? keysetSql(rest, row) : TRUE]),
    joins: join?.lacksValue ? undefined : join?.joins,
    skipsFirstKey: join !== undefined || !sortsByNullColumn,
  };
}

/** The stretches of a sort from the cursor on. */
export function stretchesOf(
  sort: readonly SortKey[],
  cursor: Cursor | undefined,
  join: SortJoin | undefined,
  row: Row,
): Stretch[] {
  const [given, ...later] = sort;
  if (!given) return [wholeSort(sort, cursor, row)];
  const subject = join?.subject ?? sortSubject(given, row);
  if (!join && (given.via.length > 0 || !isIndexable(given, subject))) return [wholeSort(sort, cursor, row)];

  const key = join && !join.lacksValue ? { ...given, nullable: join.isNullable } : given;
  const subjects = [subject, ...later.map((each) => sortSubject(each, row))];
  const from = (first: SortKey, start: Cursor | undefined, where: Sql): Stretch[] => {
    const keys = [first, ...later];
    const parts = start ? partsAfter(stepsOf(keys, subjects, start, row), row) : [TRUE];
    return parts.map((part) => ({ sort: keys, subjects, where: and([where, part]), joins: join?.joins }));
  };
  const startsInMissing = cursor?.values[0] === null;
  // `a > x OR a IS NULL` is no range of an index, and nor is the like from a missing value.
  const crossesOver = cursor !== undefined && startsInMissing === key.nullsFirst;
  const fitsOne =
    !key.nullable || (!join?.lacksValue && isIndexOrder(key, row) && !crossesOver && !startsInMissing);
  if (fitsOne) return from(key, cursor, TRUE);

  const required = { ...key, nullable: false };
  const isPresent = !join || join.isNullable ? isNull(subject.operand, true) : TRUE;
  const present = from(required, startsInMissing ? undefined : cursor, isPresent);
  const absent = [
    missingStretch({ sort: [required, ...later], subjects }, startsInMissing ? cursor : undefined, join, row),
  ];
  const [before, behind] = key.nullsFirst ? [absent, present] : [present, absent];
  return cursor && !crossesOver ? behind : [...before, ...behind];
}
