import {
  checkIncludedRows,
  type FieldRef,
  groupTuples,
  hasParentPage,
  type Included,
  type Loaded,
  linkOf,
  MOST_INCLUDED_ROWS,
  parentPageOf,
  type RelationLink,
  type Value,
} from '@wherekit/core/adapter';
import { allEqual } from '../relations.ts';
import { columnOf, type Row } from '../subjects.ts';
import { and, or, type Sql, TRUE } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { ExtraColumns, havingValues } from './columns.ts';
import { itemReading, type Link, type Links, linkReader } from './items.ts';
import { canNumberRows, onParentPage } from './parent-page.ts';
import { type Fetched, LINK_ALIAS, type RawRow, type Reader } from './reader.ts';
import { orderTerms, sortSubject } from './sort.ts';
import type { Statement } from './statement.ts';

type Through = NonNullable<RelationLink['through']>;

/** How a statement finds the rows that are related to some parents. */
interface Linking {
  readonly reader: Reader;
  readonly where: Sql;
  /** `where` has the include's filter too, and leaves only the rows on each parent's page. */
  readonly isPaged: boolean;
  /** The links of the parents that a row belongs to. */
  parentsOf(raw: RawRow): readonly Link[];
}

// An integer may link to a bigint, whose values are text.
function keyOf(link: Link): string | undefined {
  return link && JSON.stringify(link.map(String));
}

function distinct(links: readonly Link[]): (readonly Value[])[] {
  return [...new Map(links.map((link) => [keyOf(link), link])).values()].filter((link) => link !== undefined);
}

/** Matches the rows whose fields hold one of the links. */
function havingLinks(fields: readonly FieldRef[], links: readonly Link[], row: Row): Sql {
  const groups = groupTuples(distinct(links), String);
  return or(
    groups.map((lists) =>
      and(fields.map((field, index) => havingValues([field], [lists[index] ?? []], row))),
    ),
  );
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
  const { reader, where, isPaged, parentsOf } = await linkingOf(include, links, owner, extra, row);
  const { fields, load } = itemReading(projection, extra, row);
  const ownKey = include.relation.through ? query.schema.key.map((field) => extra.addField(field)) : [];
  const orderBy = query.sort.flatMap((key) => orderTerms(key, sortSubject(key, row), row));
  const parts = {
    where: isPaged ? where : and([where, conditionSql(query.where, row)]),
    columns: extra.selected,
    orderBy,
  };

  const byLink = new Map<string | undefined, Loaded<Links>[]>();
  // Through a join table, a row comes once for each pair, and a pair may stand there twice.
  const known = new Map<unknown, Loaded<Links>>();
  for (const fetched of await readBounded(name, reader, parts, fields, row)) {
    const id = ownKey.length > 0 ? JSON.stringify(ownKey.map((valueIn) => valueIn(fetched.raw))) : fetched;
    const loaded = known.get(id) ?? load(fetched);
    known.set(id, loaded);
    for (const link of parentsOf(fetched.raw)) append(byLink, link, loaded);
  }
  return links.map((link) => {
    const related = keyOf(link) === undefined ? [] : [...new Set(byLink.get(keyOf(link)))];
    return isPaged ? related : parentPageOf(related, include);
  });
}

/** The join table's columns, each with the type of the field that it refers to. */
function junctionFields({ from, to }: RelationLink, through: Through): [near: FieldRef[], far: FieldRef[]] {
  const named = (fields: readonly FieldRef[], columns: readonly string[]): FieldRef[] =>
    columns.map((column, index) => ({ ...(fields[index] as FieldRef), column, property: column }));
  return [named(from, through.from), named(to, through.to)];
}

async function linkingOf(
  include: Included,
  links: readonly Link[],
  owner: Reader,
  extra: ExtraColumns,
  row: Row,
): Promise<Linking> {
  const { relation } = include;
  const link = linkOf(relation);
  const { to, through } = link;
  const isPaged = hasParentPage(include) && canNumberRows(include) && (!through || !!owner.openLinked);
  const ofParents = (fields: readonly FieldRef[], of: Row): Sql => havingLinks(fields, links, of);
  if (through && owner.openLinked) {
    const [near, far] = junctionFields(link, through);
    const junction: Row = { ...row, source: { alias: LINK_ALIAS, table: through.table } };
    const isPair = allEqual(
      far.map((field) => columnOf(junction, field)),
      to.map((field) => columnOf(row, field)),
    );
    const nearIn = linkReader(near, extra, junction);
    return {
      reader: owner.openLinked(relation),
      where: and([
        isPair,
        ofParents(near, junction),
        isPaged ? onParentPage(include, ofParents, row, { row: junction, near, far }) : TRUE,
      ]),
      isPaged,
      parentsOf: (raw) => [nearIn(raw)],
    };
  }
  const pairs = through && (await readPairs(include, through, links, owner));
  const linkIn = linkReader(to, extra, row);
  return {
    reader: owner.open(relation, false),
    where: isPaged
      ? onParentPage(include, ofParents, row, undefined)
      : havingLinks(to, pairs ? pairs.far : links, row),
    isPaged,
    parentsOf: (raw) => (pairs ? (pairs.near.get(keyOf(linkIn(raw))) ?? []) : [linkIn(raw)]),
  };
}

/** For a reader that cannot join, the join table is read by itself. */
async function readPairs(
  { name, relation, query }: Included,
  through: Through,
  links: readonly Link[],
  owner: Reader,
): Promise<{ far: Link[]; near: Map<string | undefined, Link[]> }> {
  const row: Row = { ...rootRow(query, owner.dialect), source: { alias: undefined, table: through.table } };
  const [nearFields, farFields] = junctionFields(linkOf(relation), through);
  const extra = new ExtraColumns(row);
  const [nearIn, farIn] = [linkReader(nearFields, extra, row), linkReader(farFields, extra, row)];
  const parts = { where: havingLinks(nearFields, links, row), columns: extra.selected, orderBy: [] };
  const pairs = await readBounded(name, owner.open(relation, true), parts, [], row);
  const near = new Map<string | undefined, Link[]>();
  for (const { raw } of pairs) append(near, farIn(raw), nearIn(raw));
  return { far: pairs.map(({ raw }) => farIn(raw)), near };
}
