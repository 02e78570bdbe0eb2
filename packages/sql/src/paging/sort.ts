import {
  type Cursor,
  type FieldRef,
  keysetTest,
  type SortHop,
  type SortKey,
  sortType,
} from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { haversineSql } from '../geo.ts';
import { relatedCount, relatedValue } from '../relations.ts';
import { columnOf, type Row, subjectOf } from '../subjects.ts';
import {
  and,
  compare,
  FALSE,
  isNull,
  type Operand,
  or,
  parameter,
  type Sql,
  type Subquery,
  sql,
} from '../tree.ts';
import { conditionSql, sum } from '../where.ts';

/** One term of ORDER BY. */
export interface OrderTerm {
  readonly by: Operand;
  readonly descending: boolean;
  /**
   * NULLS FIRST or NULLS LAST. It is set only if the database has the clause, and its default order is the opposite.
   */
  readonly nulls: 'first' | 'last' | undefined;
}

function ownValue(key: SortKey, row: Row): Operand {
  switch (key.kind) {
    case 'field': {
      const { operand, guard } = subjectOf(row, key.field);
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

/** A row's value for a sort key. It is NULL where that is missing. */
export function sortSubject(key: SortKey, row: Row): Subject {
  const isColumn = key.kind === 'field' && key.field.path.length === 0;
  return {
    operand: valueVia(key.via, key, row),
    field: isColumn ? key.field : { ...COMPUTED, type: sortType(key) },
  };
}

export function orderTerms(key: SortKey, { operand, field }: Subject, { rules }: Row): OrderTerm[] {
  const { descending, nullable, nullsFirst } = key;
  const by = rules.sortable(operand, field);
  if (!nullable || nullsFirst === (descending === rules.nulls.areLargest))
    return [{ by, descending, nulls: undefined }];
  if (rules.nulls.haveClause) return [{ by, descending, nulls: nullsFirst ? 'first' : 'last' }];
  return [
    { by: sql`(${isNull(operand)})`, descending: nullsFirst, nulls: undefined },
    { by, descending, nulls: undefined },
  ];
}

/** The rows strictly after a cursor's values. */
export function keysetSql(
  sort: readonly SortKey[],
  subjects: readonly Subject[],
  { values, stored }: Cursor,
  { rules }: Row,
): Sql {
  const test = keysetTest<Sql>(sort, values, {
    compare(index, operator, value) {
      const subject = subjects[index] as Subject;
      const { type, storage } = subject.field;
      const isText =
        rules.sortsDatesAsText && storage !== 'unixms' && ['date', 'datetime', 'time'].includes(type);
      const spelling = isText ? stored?.[index] : undefined;
      return spelling
        ? compare(subject.operand, operator, parameter(spelling, type))
        : rules.bounded(subject, operator, value);
    },
    isMissing: (index, missing) => isNull((subjects[index] as Subject).operand, !missing),
    and,
    or,
  });
  return test ?? FALSE;
}
