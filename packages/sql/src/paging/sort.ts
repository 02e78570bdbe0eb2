import type { Query } from '@wherekit/core';
import {
  type Cursor,
  type FieldRef,
  foreignCursor,
  keysetTest,
  type SortHop,
  type SortKey,
  selectedFields,
  sortType,
} from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { coordinatesOf, haversineSql } from '../geo.ts';
import { relatedCount, relatedValue } from '../relations.ts';
import { columnOf, type Row, subjectOf } from '../subjects.ts';
import { and, FALSE, isNull, type Operand, or, parameter, type Sql, type Subquery, sql } from '../tree.ts';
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

function ownValue(key: SortKey, row: Row): Operand {
  switch (key.kind) {
    case 'field': {
      const { operand, guard, native, column } = subjectOf(row, key.field);
      if (native?.order && column) return native.order.of(column);
      return guard ? sql`CASE WHEN ${guard} THEN ${operand} END` : operand;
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

/** A row's value for a sort key, as it is sorted. It is NULL where that is missing. */
export function sortSubject(key: SortKey, row: Row): Subject {
  const operand = valueVia(key.via, key, row);
  if (key.kind !== 'field') return { operand, field: { ...COMPUTED, type: sortType(key) } };
  if (key.field.path.length > 0)
    return { operand, field: { ...COMPUTED, type: sortType(key), native: 'numeric' } };
  const { native } = subjectOf(row, key.field);
  return native?.order
    ? { operand, field: { ...COMPUTED, type: native.order.type } }
    : { operand, field: key.field, native };
}

export function orderTerms(key: SortKey, subject: Subject, { rules }: Row): OrderTerm[] {
  const { operand, field } = subject;
  const { descending, nullable, nullsFirst } = key;
  const values = rules.cursors.pieces?.(subject) ?? [rules.sortable(operand, field)];
  const termsWith = (nulls: OrderTerm['nulls']): OrderTerm[] =>
    values.map((by) => ({ by, descending, nulls }));
  if (!nullable || nullsFirst === (descending === rules.nulls.areLargest)) return termsWith(undefined);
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
    if (field.type === 'geo') return coordinatesOf(row, field);
    const isJson = field.array || field.type === 'json';
    if (!isJson && field.type !== 'text') return [];
    const text = isJson ? plain.marked(columnOf(row, field), field) : subjectOf(row, field).operand;
    return [comparable(text, { ...COMPUTED, type: 'text' }, true)];
  });
  return values.map((by) => ({ by, descending: false, nulls: undefined }));
}

/** An interval, say, is text that is sorted by its seconds. Its cursor holds those verbatim. */
function isOfOtherType({ field: { type } }: Subject, key: SortKey): boolean {
  return type !== 'enum' && type !== sortType(key);
}

/** What a cursor holds of the value that `rules.cursors.read` gave. */
export function cursorValue(raw: unknown, key: SortKey, subject: Subject, { rules }: Row): unknown {
  if (raw === null) return null;
  const value = rules.cursors.heldValue(raw, subject);
  return isOfOtherType(subject, key) && !Array.isArray(value) ? [String(value)] : value;
}

/** The rows strictly after a cursor's values. */
export function keysetSql(
  sort: readonly SortKey[],
  subjects: readonly Subject[],
  { values, stored, verbatim }: Cursor,
  { rules }: Row,
): Sql {
  const { cursors } = rules;
  const test = keysetTest<Sql>(sort, values, {
    compare(index, operator, value) {
      const subject = subjects[index] as Subject;
      const found =
        verbatim?.[index] || isOfOtherType(subject, sort[index] as SortKey)
          ? cursors.compareVerbatim(subject, operator, String(value))
          : (cursors.compareValue?.(subject, operator, value, stored?.[index]) ??
            rules.bounded(subject, operator, value));
      if (!found) throw foreignCursor();
      return found;
    },
    isMissing: (index, missing) => isNull((subjects[index] as Subject).operand, !missing),
    and,
    or,
  });
  return test ?? FALSE;
}
