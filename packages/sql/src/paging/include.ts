import {
  checkIncludedRows,
  type FieldRef,
  type Included,
  type Loaded,
  MOST_INCLUDED_ROWS,
  type RelationRef,
  type Value,
} from '@wherekit/core/adapter';
import { columnOf, type Row } from '../subjects.ts';
import { and, compare, type Sql } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { ExtraColumns, havingValues } from './columns.ts';
import { itemReading, type Link, type Links } from './items.ts';
import { type Fetched, LINK_ALIAS, type RawRow, type Reader } from './reader.ts';
import { orderTerms, sortSubject } from './sort.ts';
import type { Statement } from './statement.ts';

type Through = NonNullable<RelationRef['through']>;

/** How a statement finds the rows that are related to some parents. */
interface Linking {
  readonly reader: Reader;
  readonly where: Sql;
  /** The links of the parents that a row belongs to. */
  parentsOf(raw: RawRow): readonly Link[];
}

// An integer may link to a bigint, whose values are text.
function keyOf(link: Link): string | undefined {
  return link === null || link === undefined ? undefined : String(link);
}

function distinct(links: readonly Link[]): Value[] {
  return [...new Set(links)].filter((link) => link !== null && link !== undefined);
}

function append<Member>(lists: Map<string | undefined, Member[]>, link: Link, member: Member): void {
  const list = lists.get(keyOf(link));
  if (list) list.push(member);
  else lists.set(keyOf(link), [member]);
}

async function readBounded(
  name: string,
  reader: Reader,
  parts: Pick<Statement, 'where' | 'columns' | 'orderBy'>,
  fields: readonly FieldRef[],
  row: Row,
): Promise<Fetched[]> {
  const window = { limit: MOST_INCLUDED_ROWS + 1, offset: 0 };
  const rows = await reader.read({ ...parts, keepsSelection: false, groupBy: [], window }, fields, row);
  checkIncludedRows(rows.length, name);
  return rows;
}

/** The related rows of each parent, read with one statement. `owner` reads the parents' table. */
export async function fetchRelated(
  include: Included,
  parents: readonly Links[],
  owner: Reader,
): Promise<Loaded<Links>[][]> {
  const { name, query, projection } = include;
  const links = parents.map((parent) => parent.get(name));
  if (distinct(links).length === 0) return [];
  const row = rootRow(query, owner.dialect);
  const extra = new ExtraColumns(row);
  const { reader, where, parentsOf } = await linkingOf(include, distinct(links), owner, extra, row);
  const { fields, load } = itemReading(projection, extra, row);
  const ownKey = include.relation.through ? query.schema.key.map((field) => extra.addField(field)) : [];
  const orderBy = query.sort.flatMap((key) => orderTerms(key, sortSubject(key, row), row));
  const parts = { where: and([where, conditionSql(query.where, row)]), columns: extra.selected, orderBy };

  const byLink = new Map<string | undefined, Loaded<Links>[]>();
  // Through a join table, a row comes once for each pair, and a pair may stand there twice.
  const known = new Map<unknown, Loaded<Links>>();
  for (const fetched of await readBounded(name, reader, parts, fields, row)) {
    const id = ownKey.length > 0 ? JSON.stringify(ownKey.map((valueIn) => valueIn(fetched.raw))) : fetched;
    const loaded = known.get(id) ?? load(fetched);
    known.set(id, loaded);
    for (const link of parentsOf(fetched.raw)) append(byLink, link, loaded);
  }
  return links.map((link) => (keyOf(link) === undefined ? [] : [...new Set(byLink.get(keyOf(link)))]));
}

function junctionFields({ from, to }: RelationRef, through: Through): [near: FieldRef, far: FieldRef] {
  return [
    { ...from, column: through.from, property: through.from },
    { ...to, column: through.to, property: through.to },
  ];
}

async function linkingOf(
  include: Included,
  links: readonly Value[],
  owner: Reader,
  extra: ExtraColumns,
  row: Row,
): Promise<Linking> {
  const { relation } = include;
  const { through } = relation;
  if (through && owner.openLinked) {
    const [near, far] = junctionFields(relation, through);
    const junction: Row = { ...row, source: { alias: LINK_ALIAS, table: through.table } };
    const isPair = compare(columnOf(junction, far), '=', columnOf(row, relation.to));
    const nearOf = extra.addField(near, junction);
    return {
      reader: owner.openLinked(relation),
      where: and([isPair, havingValues([near], [links], junction)]),
      parentsOf: (raw) => [nearOf(raw)],
    };
  }
  const pairs = through && (await readPairs(include, through, links, owner));
  const linkOf = extra.addField(relation.to);
  return {
    reader: owner.open(relation, false),
    where: havingValues([relation.to], [pairs ? pairs.far : links], row),
    parentsOf: (raw) => (pairs ? (pairs.near.get(keyOf(linkOf(raw))) ?? []) : [linkOf(raw)]),
  };
}

/** For a reader that cannot join, the join table is read by itself. */
async function readPairs(
  { name, relation, query }: Included,
  through: Through,
  links: readonly Value[],
  owner: Reader,
): Promise<{ far: Value[]; near: Map<string | undefined, Link[]> }> {
  const row: Row = { ...rootRow(query, owner.dialect), source: { alias: undefined, table: through.table } };
  const [nearField, farField] = junctionFields(relation, through);
  const extra = new ExtraColumns(row);
  const [nearOf, farOf] = [extra.addField(nearField), extra.addField(farField)];
  const parts = { where: havingValues([nearField], [links], row), columns: extra.selected, orderBy: [] };
  const pairs = await readBounded(name, owner.open(relation, true), parts, [], row);
  const near = new Map<string | undefined, Link[]>();
  for (const { raw } of pairs) append(near, farOf(raw), nearOf(raw));
  return { far: distinct(pairs.map(({ raw }) => farOf(raw))), near };
}
