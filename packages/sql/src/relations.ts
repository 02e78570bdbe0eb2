import type { Condition, RelatedCondition, RelationRef } from '@wherekit/core/adapter';
import { columnOf, type Row } from './subjects.ts';
import {
  and,
  type Column,
  column,
  compare,
  type Fragment,
  keyword,
  type Source,
  type Sql,
  type Subquery,
  sql,
  TRUE,
} from './tree.ts';

type RowTest = (related: Row) => Sql;

const ONE = keyword('1');

// Planners turn each EXISTS into a join and then search for the best order, which takes MySQL over a minute for 16
// tables. Past this many tables, COALESCE round the EXISTS prevents the join. IS TRUE would not, on MySQL.
const MOST_JOINED_TABLES = 10;

export function relatedExists(condition: RelatedCondition, where: RowTest, row: Row): Sql {
  const { relation, negated } = condition;
  if (!negated && !row.rules.reordersExists && isLinkedByNumber(relation) && hasEquality(condition.where))
    return amongRelated(relation, where, row);
  const exists: Sql = { kind: 'exists', subquery: relatedRows(relation, where, row, () => ONE), negated };
  return row.tables.count > MOST_JOINED_TABLES ? sql`COALESCE(${exists}, FALSE)` : exists;
}

/** IN reads every related row that matches, which pays only where those are likely to be few. */
function hasEquality(condition: Condition): boolean {
  if (condition.kind === 'and') return condition.conditions.some(hasEquality);
  if (condition.kind === 'related') return !condition.negated && hasEquality(condition.where);
  return condition.kind === 'in' && !condition.negated && condition.field.type !== 'boolean';
}

// For text, IN and EXISTS may use the collations of different columns, and so link different rows.
function isLinkedByNumber({ from, to }: RelationRef): boolean {
  return [from, to].every(({ type }) => type === 'integer' || type === 'bigint');
}

/** `link IN (SELECT …)`, which lets the related table's indexes find the rows. */
function amongRelated(relation: RelationRef, where: RowTest, row: Row): Sql {
  const among = (key: Column, select: Column, test: Sql): Sql =>
    sql`${key} IN ${{ kind: 'subquery', select, source: select.source, where: test }}`;
  const fromRelated = (key: Column, outer: Row): Sql => {
    const related = enterTable(outer, relation, relation.table, false, row.source);
    return among(key, columnOf(related, relation.to), where(related));
  };
  const { through } = relation;
  const link = columnOf(row, relation.from);
  if (!through) return fromRelated(link, row);
  const junction = enterTable(row, relation, through.table, true, row.source);
  return among(
    link,
    column(junction.source, through.from),
    fromRelated(column(junction.source, through.to), junction),
  );
}

function enterTable(
  row: Row,
  relation: RelationRef,
  table: string,
  isJunction: boolean,
  parent: Source,
): Row {
  const depth = row.depth + 1;
  row.tables.count++;
  return {
    rules: row.rules,
    tables: row.tables,
    depth,
    source: { alias: `wk${depth}`, table, from: { source: parent, relation, isJunction } },
  };
}

/**
 * A correlated subquery with one row for each related row that meets `where`. If the relation has a join table, the
 * subquery is on that table, and `select` gets its column that refers to the related row.
 */
function relatedRows(
  relation: RelationRef,
  where: RowTest,
  row: Row,
  select: (key?: Column) => Fragment,
): Subquery {
  const { through } = relation;
  if (!through) return relatedValue(relation, where, row, () => select());
  return viaJunction(relation, through, row, (key, junction) => ({
    select: select(key),
    where: {
      kind: 'exists',
      subquery: linkedSubquery(relation, where, key, junction, row.source, () => ONE),
      negated: false,
    },
  }));
}

export function relatedCount(relation: RelationRef, where: RowTest, row: Row): Subquery {
  // A pair that stands twice in a join table is still one related row.
  return relatedRows(relation, where, row, (key) =>
    key ? sql`COUNT(DISTINCT ${key})` : keyword('COUNT(*)'),
  );
}

/** A correlated subquery that selects something of the related row. */
export function relatedValue(
  relation: RelationRef,
  where: RowTest,
  row: Row,
  select: (related: Row) => Subquery['select'],
): Subquery {
  const { through } = relation;
  if (!through) return linkedSubquery(relation, where, columnOf(row, relation.from), row, row.source, select);
  return viaJunction(relation, through, row, (key, junction) => ({
    select: linkedSubquery(relation, where, key, junction, row.source, select),
    where: TRUE,
  }));
}

function linkedSubquery(
  relation: RelationRef,
  where: RowTest,
  key: Column,
  outer: Row,
  owner: Source,
  select: (related: Row) => Subquery['select'],
): Subquery {
  const row = enterTable(outer, relation, relation.table, false, owner);
  const link = compare(columnOf(row, relation.to), '=', key);
  return { kind: 'subquery', select: select(row), source: row.source, where: and([link, where(row)]) };
}

function viaJunction(
  relation: RelationRef,
  through: NonNullable<RelationRef['through']>,
  row: Row,
  inside: (key: Column, junction: Row) => Pick<Subquery, 'select' | 'where'>,
): Subquery {
  const junction = enterTable(row, relation, through.table, true, row.source);
  const link = compare(column(junction.source, through.from), '=', columnOf(row, relation.from));
  const { select, where } = inside(column(junction.source, through.to), junction);
  return { kind: 'subquery', select, source: junction.source, where: and([link, where]) };
}
