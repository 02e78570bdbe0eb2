// An include's limit and offset for each parent. The database numbers each parent's rows, so that only those on the
// page are read.
import { type FieldRef, type Included, linkOf } from '@wherekit/core/adapter';
import { columnOf, type Row } from '../subjects.ts';
import {
  and,
  type Column,
  type Fragment,
  keyword,
  list,
  type Operand,
  parameter,
  type Sql,
  type Subquery,
  sql,
} from '../tree.ts';
import { conditionSql } from '../where.ts';
import { aliasFor } from './reader.ts';
import { type OrderTerm, orderTerms, sortSubject } from './sort.ts';

/** The join table of a relation, as the statement has it. */
export interface Junction {
  readonly row: Row;
  /** Its columns that refer to the parent, and to the related row. */
  readonly near: readonly FieldRef[];
  readonly far: readonly FieldRef[];
}

/** Matches the rows whose fields hold the link of one of the parents. */
type OfParents = (fields: readonly FieldRef[], row: Row) => Sql;

/** A row that was numbered is found again by its key. */
export function canNumberRows({ query: { schema } }: Included): boolean {
  return schema.key.length > 0 && schema.key.every(({ nullable }) => !nullable);
}

const columnsIn = (row: Row, fields: readonly FieldRef[]): Column[] =>
  fields.map((field) => columnOf(row, field));

const aliases = (purpose: string, values: readonly unknown[]): string[] =>
  values.map((_, index) => aliasFor(purpose, index));

function rowsOf({ source }: Row, groups: Record<string, readonly Operand[]>, where: Sql): Subquery {
  const selected = Object.entries(groups).flatMap(([purpose, values]) =>
    values.map((value, index) => sql`${value} AS ${keyword(aliasFor(purpose, index))}`),
  );
  return { kind: 'subquery', select: list(selected, ', '), source, where };
}

function orderText(terms: readonly OrderTerm[]): Fragment {
  const texts = terms.map(
    ({ descending, nulls }, index) =>
      `${aliasFor('by', index)} ${descending ? 'DESC' : 'ASC'}${nulls ? ` NULLS ${nulls.toUpperCase()}` : ''}`,
  );
  return keyword(texts.join(', '));
}

/** Holds of the statement's rows that are on their parent's page. */
export function onParentPage(
  { relation, query }: Included,
  ofParents: OfParents,
  row: Row,
  junction: Junction | undefined,
): Sql {
  const again = (table: string, alias: string, isJunction: boolean): Row => ({
    ...row,
    source: { alias, table, from: { source: { ...row.source, isOwner: true }, relation, isJunction } },
  });
  const { to } = linkOf(relation);
  const related = again(relation.table, 'wkrelated', false);
  const terms = query.sort.flatMap((key) => orderTerms(key, sortSubject(key, related), related));
  const matches = conditionSql(query.where, related);
  const values = {
    key: columnsIn(related, query.schema.key),
    to: columnsIn(related, to),
    by: terms.map(({ by }) => by),
  };
  const found = [...columnsIn(row, query.schema.key)];
  const names = aliases('key', found);
  let parent = aliases('to', to);
  let rows = sql`${rowsOf(related, values, junction ? matches : and([ofParents(to, related), matches]))} wkrows`;
  if (junction) {
    const { near, far } = junction;
    const pair = again(junction.row.source.table, 'wkpair', true);
    const pairs = rowsOf(
      pair,
      { near: columnsIn(pair, near), far: columnsIn(pair, far) },
      ofParents(near, pair),
    );
    const isPair = parent.map((name, index) => `${name} = ${aliasFor('far', index)}`).join(' AND ');
    rows = sql`${rows} JOIN ${pairs} wkpairs ON ${keyword(isPair)}`;
    parent = aliases('near', near);
    names.push(...parent);
    found.push(...columnsIn(junction.row, near));
  }

  // The order ends in the key, so rows tie only where a pair stands twice in a join table. Those count once.
  const rank = sql`DENSE_RANK() OVER (PARTITION BY ${keyword(parent.join(', '))} ORDER BY ${orderText(terms)})`;
  const selected = keyword(names.join(', '));
  const numbered = sql`(SELECT ${selected}, ${rank} AS wkrank FROM ${rows}) wkranked`;
  const { offset, limit } = query;
  const isAfter = sql`wkrank > ${parameter(offset, 'integer')}`;
  const isOnPage =
    limit === undefined ? isAfter : sql`${isAfter} AND wkrank <= ${parameter(offset + limit, 'integer')}`;
  return sql`(${list(found, ', ')}) IN (SELECT ${selected} FROM ${numbered} WHERE ${isOnPage})`;
}
