import {
  type Condition,
  linkOf,
  type RelatedCondition,
  type RelationLink,
  type RelationRef,
} from '@wherekit/core/adapter';
import { columnOf, type Row } from './subjects.ts';
import {
  and,
  type Column,
  column,
  compare,
  type Fragment,
  keyword,
  list,
  type Source,
  type Sql,
  type Subquery,
  sql,
  TRUE,
} from './tree.ts';

type RowTest = (related: Row) => Sql;

type Through = NonNullable<RelationLink['through']>;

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
function isLinkedByNumber(relation: RelationRef): boolean {
  const { from, to } = linkOf(relation);
  return [...from, ...to].every(({ type }) => type === 'integer' || type === 'bigint');
}

function linkColumns(row: Row, fields: RelationLink['from']): Column[] {
  return fields.map((field) => columnOf(row, field));
}

function junctionColumns({ source }: Row, names: readonly string[]): Column[] {
  return names.map((name) => column(source, name));
}

/** Each column equals its partner, which a NULL never does. */
export function allEqual(left: readonly Column[], right: readonly Column[]): Sql {
  return and(left.map((each, index) => compare(each, '=', right[index] as Column)));
}

/** `key IN (SELECT selected FROM source WHERE where)`. Several columns are compared as a row value. */
function amongSelected(
  key: readonly Column[],
  selected: readonly Column[],
  { source }: Row,
  where: Sql,
): Sql {
  const isOne = key.length === 1;
  const left = isOne ? (key[0] as Column) : sql`(${list(key, ', ')})`;
  const select = isOne ? (selected[0] as Column) : list(selected, ', ');
  return sql`${left} IN ${{ kind: 'subquery', select, source, where }}`;
}

/** `link IN (SELECT …)`, which lets the related table's indexes find the rows. */
function amongRelated(relation: RelationRef, where: RowTest, row: Row): Sql {
  const { from, to, through } = linkOf(relation);
  const fromRelated = (key: readonly Column[], outer: Row): Sql => {
    const related = enterTable(outer, relation, relation.table, false, row.source);
    return amongSelected(key, linkColumns(related, to), related, where(related));
  };
  const link = linkColumns(row, from);
  if (!through) return fromRelated(link, row);
  const junction = enterTable(row, relation, through.table, true, row.source);
  const isRelated = fromRelated(junctionColumns(junction, through.to), junction);
  return amongSelected(link, junctionColumns(junction, through.from), junction, isRelated);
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
    derive: row.derive,
    depth,
    source: { alias: `wk${depth}`, table, from: { source: parent, relation, isJunction } },
  };
}

/**
 * A correlated subquery with one row for each related row that meets `where`. If the relation has a join table, the
 * subquery is on that table, and `select` gets its columns that refer to the related row.
 */
function relatedRows(
  relation: RelationRef,
  where: RowTest,
  row: Row,
  select: (key?: readonly Column[]) => Fragment,
): Subquery {
  const { through } = linkOf(relation);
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
  const { to, through } = linkOf(relation);
  // A pair that stands twice in a join table is still one related row.
  if (!through || to.length === 1) {
    return relatedRows(relation, where, row, (key) =>
      key ? sql`COUNT(DISTINCT ${list(key, ', ')})` : keyword('COUNT(*)'),
    );
  }
  // SQLite's COUNT(DISTINCT …) takes only one column, so the related table's own rows are counted.
  return relatedAggregate(relation, where, row, () => keyword('COUNT(*)'));
}

/** A correlated subquery on the related table itself, so that each related row is in it once. */
export function relatedAggregate(
  relation: RelationRef,
  where: RowTest,
  row: Row,
  select: (related: Row) => Fragment,
): Subquery {
  const { from, to, through } = linkOf(relation);
  if (!through) return relatedValue(relation, where, row, select);
  const related = enterTable(row, relation, relation.table, false, row.source);
  const junction = enterTable(related, relation, through.table, true, row.source);
  const isOwn = allEqual(junctionColumns(junction, through.from), linkColumns(row, from));
  const isPaired = amongSelected(
    linkColumns(related, to),
    junctionColumns(junction, through.to),
    junction,
    isOwn,
  );
  return {
    kind: 'subquery',
    select: select(related),
    source: related.source,
    where: and([isPaired, where(related)]),
  };
}

/** A correlated subquery that selects something of the related row. */
export function relatedValue(
  relation: RelationRef,
  where: RowTest,
  row: Row,
  select: (related: Row) => Subquery['select'],
): Subquery {
  const { from, through } = linkOf(relation);
  if (!through) return linkedSubquery(relation, where, linkColumns(row, from), row, row.source, select);
  return viaJunction(relation, through, row, (key, junction) => ({
    select: linkedSubquery(relation, where, key, junction, row.source, select),
    where: TRUE,
  }));
}

function linkedSubquery(
  relation: RelationRef,
  where: RowTest,
  key: readonly Column[],
  outer: Row,
  owner: Source,
  select: (related: Row) => Subquery['select'],
): Subquery {
  const row = enterTable(outer, relation, relation.table, false, owner);
  const link = allEqual(linkColumns(row, linkOf(relation).to), key);
  return { kind: 'subquery', select: select(row), source: row.source, where: and([link, where(row)]) };
}

function viaJunction(
  relation: RelationRef,
  through: Through,
  row: Row,
  inside: (key: readonly Column[], junction: Row) => Pick<Subquery, 'select' | 'where'>,
): Subquery {
  const junction = enterTable(row, relation, through.table, true, row.source);
  const link = allEqual(junctionColumns(junction, through.from), linkColumns(row, linkOf(relation).from));
  const { select, where } = inside(junctionColumns(junction, through.to), junction);
  return { kind: 'subquery', select, source: junction.source, where: and([link, where]) };
}
