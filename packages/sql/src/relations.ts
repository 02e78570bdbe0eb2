import type { RelationRef } from '@wherekit/core/adapter';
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

// Planners turn each EXISTS into a join and then search for the best order, which takes MariaDB seconds at 24
// tables. Beyond this many, IS TRUE keeps a subquery apart.
const MOST_JOINED_TABLES = 10;

export function relatedExists(relation: RelationRef, where: RowTest, row: Row, negated: boolean): Sql {
  const exists: Sql = { kind: 'exists', subquery: relatedRows(relation, where, row, () => ONE), negated };
  return row.tables.count > MOST_JOINED_TABLES ? sql`(${exists}) IS TRUE` : exists;
}

function entered(row: Row, relation: RelationRef, table: string, isJunction: boolean, parent: Source): Row {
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
 * A correlated subquery with a row for each related row that meets `where`. Through a join table, `select` sees
 * that table's row and its column for the related row.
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
      subquery: linked(relation, where, key, junction, row.source, () => ONE),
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
  if (!through) return linked(relation, where, columnOf(row, relation.from), row, row.source, select);
  return viaJunction(relation, through, row, (key, junction) => ({
    select: linked(relation, where, key, junction, row.source, select),
    where: TRUE,
  }));
}

function linked(
  relation: RelationRef,
  where: RowTest,
  key: Column,
  outer: Row,
  owner: Source,
  select: (related: Row) => Subquery['select'],
): Subquery {
  const row = entered(outer, relation, relation.table, false, owner);
  const link = compare(columnOf(row, relation.to), '=', key);
  return { kind: 'subquery', select: select(row), source: row.source, where: and([link, where(row)]) };
}

function viaJunction(
  relation: RelationRef,
  through: NonNullable<RelationRef['through']>,
  row: Row,
  inside: (key: Column, junction: Row) => Pick<Subquery, 'select' | 'where'>,
): Subquery {
  const junction = entered(row, relation, through.table, true, row.source);
  const link = compare(column(junction.source, through.from), '=', columnOf(row, relation.from));
  const { select, where } = inside(column(junction.source, through.to), junction);
  return { kind: 'subquery', select, source: junction.source, where: and([link, where]) };
}
