import type { Query } from '@wherekit/core';
import {
  type FieldRef,
  isFullText,
  type SortHop,
  type SortKey,
  selectedFields,
  sortType,
} from '@wherekit/core/adapter';
import type { CursorReading, Subject } from '../dialects/dialect.ts';
import { coordinatesOf, haversineSql } from '../geo.ts';
import { relatedCount, relatedValue } from '../relations.ts';
import { columnOf, guardedValue, type Row, subjectOf } from '../subjects.ts';
import { isNull, keyword, list, type Operand, parameter, type Subquery, sql } from '../tree.ts';
import { conditionSql, sum } from '../where.ts';

/** One term of ORDER BY. */
export interface OrderTerm {
  readonly by: Operand;
  readonly descending: boolean;
  /**
   * NULLS FIRST or NULLS LAST. It is set only if the database has the clause, and its default order is the opposite.
   */
  readonly nulls: 'first' | 'last' | undefined;
  /** It says only whether the value is missing. */
  readonly testsNull?: boolean;
}

/** `stored` is the subject of the key's field in this row, if the caller has made it. */
export function ownValue(key: SortKey, row: Row, stored?: Subject): Operand {
  switch (key.kind) {
    case 'field': {
      const subject = stored ?? subjectOf(row, key.field);
      const { native, column } = subject;
      return native?.order && column ? native.order.of(column) : guardedValue(subject);
    }
    case 'length':
      return row.rules.elements(columnOf(row, key.field), key.field).length;
    case 'count':
      return relatedCount(key.relation, (related) => conditionSql(key.where, related), row);
    case 'distance':
      return haversineSql(row, key.field, key.center);
    case 'score':
      return sum(
        key.terms.map(({ condition, points }) => {
          const worth = row.rules.asBigint(parameter(points, 'bigint'));
          if (isFullText(condition)) {
            const rank = row.rules.fullText.rank(condition.field.fullText, condition.phrases, row.source);
            // A boost changes no order where there is nothing to weigh it against.
            return key.terms.length === 1 ? rank : sql`${rank} * ${worth}`;
          }
          return sql`CASE WHEN ${conditionSql(condition, row)} THEN ${worth} ELSE 0 END`;
        }),
      );
    case 'random':
      return row.rules.random;
  }
}

function valueVia(via: readonly SortHop[], key: SortKey, row: Row): Operand {
  const [hop, ...rest] = via;
  if (!hop) return ownValue(key, row);
  const select = (related: Row): Subquery['select'] => valueVia(rest, key, related) as Subquery['select'];
  return relatedValue(hop.relation, (related) => conditionSql(hop.where, related), row, select);
}

const COMPUTED: FieldRef = {
  name: '',
  type: 'float',
  array: false,
  nullable: true,
  column: '',
  property: '',
  path: [],
  open: false,
  element: false,
  collation: 'exact',
  storage: 'iso',
};

function storedSubject(key: SortKey, operand: Operand, native: Subject['native']): Subject {
  if (key.kind !== 'field') return { operand, field: { ...COMPUTED, type: sortType(key) } };
  if (key.field.path.length > 0)
    return { operand, field: { ...COMPUTED, type: sortType(key), native: 'numeric' } };
  return native?.order
    ? { operand, field: { ...COMPUTED, type: native.order.type } }
    : { operand, field: key.field, native };
}

/** A row's value for a sort key, as it is sorted. It is NULL where that is missing. */
export function sortSubject(key: SortKey, row: Row, given?: Operand): Subject {
  const { cursors } = row.rules;
  const stored = key.kind === 'field' ? subjectOf(row, key.field) : undefined;
  const operand = given ?? (key.via.length === 0 ? ownValue(key, row, stored) : valueVia(key.via, key, row));
  const subject = storedSubject(key, operand, stored?.native);
  if (key.kind !== 'field') return subject;
  const { order, values, native } = key.field;
  if (order === 'values') {
    const isInOwnOrder = cursors.enums !== undefined && native === 'enum' && operand.kind === 'column';
    return { ...subject, listed: values, isInOwnOrder };
  }
  // A type with an order of its own, such as an interval, has no letters to fold.
  const folds = order === 'ignoreCase' && !stored?.native?.order;
  return folds ? cursors.folded(subject) : (cursors.uncast?.(subject) ?? subject);
}

/** The position of an enum's value in its list. A value that is not listed comes after all that are. */
export function positionSubject(
  { operand, field }: Subject,
  listed: readonly string[],
  { rules }: Row,
): Subject {
  const text = rules.comparable(operand, { ...field, type: 'enum', collation: 'exact' }, true);
  const cases = listed.map((value, index) => sql`WHEN ${parameter(value)} THEN ${keyword(String(index))}`);
  const unlisted = sql`CASE WHEN ${isNull(operand, true)} THEN ${keyword(String(listed.length))} END`;
  return {
    operand: sql`CASE ${text} ${list(cases, ' ')} ELSE ${unlisted} END`,
    field: { ...COMPUTED, type: 'integer' },
  };
}

function sortedValues(subject: Subject, row: Row): Operand[] {
  const { operand, field, listed, isInOwnOrder } = subject;
  if (isInOwnOrder) return [operand];
  const values = row.rules.cursors.pieces?.(subject) ?? [row.rules.sortable(operand, field)];
  return listed ? [positionSubject(subject, listed, row).operand, ...values] : values;
}

/** Whether NULL is above every value in the index that would serve the key. */
function hasLargestNulls(key: SortKey, { rules }: Row): boolean {
  return rules.nulls.areLargest && !(key.kind === 'field' && key.field.indexNulls === 'first');
}

/** Whether an index has the missing values where the key wants them. */
export function isIndexOrder(key: SortKey, row: Row): boolean {
  return key.nullsFirst === (key.descending === hasLargestNulls(key, row));
}

export function orderTerms(key: SortKey, subject: Subject, row: Row): OrderTerm[] {
  const { rules } = row;
  const { operand } = subject;
  const { descending, nullable } = key;
  // PostgreSQL follows an index only if the statement puts NULL at the same end, even where no row has one.
  const nullsFirst = nullable ? key.nullsFirst : descending === hasLargestNulls(key, row);
  const values = sortedValues(subject, row);
  const termsWith = (nulls: OrderTerm['nulls']): OrderTerm[] =>
    values.map((by) => ({ by, descending, nulls }));
  if (nullsFirst === (descending === rules.nulls.areLargest)) return termsWith(undefined);
  if (rules.nulls.haveClause) return termsWith(nullsFirst ? 'first' : 'last');
  const isMissing = {
    by: sql`(${isNull(operand)})`,
    descending: nullsFirst,
    nulls: undefined,
    testsNull: true,
  };
  return [isMissing, ...termsWith(undefined)];
}

/** With no key, rows that the sort leaves tied may still differ in their JSON, or in what a collation ignores. */
export function lastTieBreaks(query: Query, row: Row): OrderTerm[] {
  if (query.schema.key.length > 0) return [];
  const { plain, comparable } = row.rules;
  const values = selectedFields(query).flatMap((field): Operand[] => {
    if (field.derived) return [];
    if (field.type === 'geo') return coordinatesOf(row, field);
    const isJson = field.array || field.type === 'json';
    if (!isJson && field.type !== 'text') return [];
    const text = isJson ? plain.marked(columnOf(row, field), field) : subjectOf(row, field).operand;
    return [comparable(text, { ...COMPUTED, type: 'text' }, true)];
  });
  return values.map((by) => ({ by, descending: false, nulls: undefined }));
}

/** An interval, say, is text that is sorted by its seconds. Its cursor holds those verbatim. */
export function isOfOtherType({ field: { type } }: Subject, key: SortKey): boolean {
  return type !== 'enum' && type !== sortType(key);
}

const AS_IT_IS: CursorReading = { read: ({ operand }) => operand, heldValue: (raw) => raw };

export function readingOf(subject: Subject, { rules: { cursors } }: Row): CursorReading {
  const { operand, field, isInOwnOrder } = subject;
  if (isInOwnOrder) return cursors.enums?.reading ?? cursors;
  const isExact =
    field.type === 'integer' && operand.kind === 'column' && cursors.smallIntegers?.test(field.native ?? '');
  return isExact ? AS_IT_IS : cursors;
}

/** What a cursor holds of the value that was read. */
export function cursorValue(raw: unknown, key: SortKey, subject: Subject, row: Row): unknown {
  if (raw === null) return null;
  const value = readingOf(subject, row).heldValue(raw, subject);
  return isOfOtherType(subject, key) && !Array.isArray(value) ? [String(value)] : value;
}
