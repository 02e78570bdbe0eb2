import {
  checkIncludedRows,
  type FieldRef,
  type Include,
  MOST_INCLUDED_ROWS,
  selectedFields,
  type Value,
} from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import { and, type Sql } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { ExtraColumns, havingValues } from './columns.ts';
import type { Fetched, RawRow, Reader } from './reader.ts';
import { orderTerms, sortSubject } from './sort.ts';
import type { Statement } from './statement.ts';

type Link = Value | null | undefined;
type Loader = (rows: readonly Fetched[]) => Promise<void>;

/** Adds the columns that link to the included relations, and gives a function that loads those into the items. */
export function includeLoader(includes: readonly Include[], extra: ExtraColumns, reader: Reader): Loader {
  const links = includes.map((include) => ({ include, linkOf: extra.addField(include.relation.from) }));
  return async (rows) => {
    for (const { include, linkOf } of links) {
      const related = await relatedItems(include, distinct(rows.map(({ raw }) => linkOf(raw))), reader);
      for (const { raw, item } of rows) {
        const items = related.get(keyOf(linkOf(raw))) ?? [];
        item[include.name] = include.relation.many ? items : (items[0] ?? null);
      }
    }
  };
}

// An integer may link to a bigint, whose values are text.
function keyOf(link: Link): string | undefined {
  return link === null || link === undefined ? undefined : String(link);
}

function distinct(links: readonly Link[]): Value[] {
  return [...new Set(links)].filter((link) => link !== null && link !== undefined);
}

function append<T>(lists: Map<string | undefined, T[]>, link: Link, member: T): void {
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

function linkedTo(field: FieldRef, links: readonly Value[], row: Row): Sql {
  return havingValues([field], [links], row);
}

/** The related items, keyed by the value that links them to their parent row. */
async function relatedItems(
  include: Include,
  links: readonly Value[],
  parent: Reader,
): Promise<Map<string | undefined, RawRow[]>> {
  const { name, relation, query } = include;
  const found = new Map<string | undefined, RawRow[]>();
  if (links.length === 0) return found;
  const owners = relation.through && (await junctionOwners(include, relation.through, links, parent));
  const wanted = owners ? owners.far : links;

  const reader = parent.open(relation, false);
  const row = rootRow(query, reader.dialect);
  const extra = new ExtraColumns(row);
  const linkOf = extra.addField(relation.to);
  const loadDeeper = includeLoader(query.include, extra, reader);
  const where = and([linkedTo(relation.to, wanted, row), conditionSql(query.where, row)]);
  const orderBy = query.sort.flatMap((key) => orderTerms(key, sortSubject(key, row), row));
  const rows = await readBounded(
    name,
    reader,
    { where, columns: extra.selected, orderBy },
    selectedFields(query),
    row,
  );
  await loadDeeper(rows);
  for (const { raw, item } of rows) {
    for (const owner of owners ? new Set(owners.near.get(keyOf(linkOf(raw)))) : [linkOf(raw)])
      append(found, owner, item);
  }
  return found;
}

async function junctionOwners(
  { name, relation, query }: Include,
  through: NonNullable<Include['relation']['through']>,
  links: readonly Value[],
  parent: Reader,
): Promise<{ far: Value[]; near: Map<string | undefined, Link[]> }> {
  const row: Row = { ...rootRow(query, parent.dialect), source: { alias: undefined, table: through.table } };
  const from: FieldRef = { ...relation.from, column: through.from, property: through.from };
  const extra = new ExtraColumns(row);
  const nearOf = extra.addField(from);
  const farOf = extra.addField({ ...relation.to, column: through.to, property: through.to });
  const parts = { where: linkedTo(from, links, row), columns: extra.selected, orderBy: [] };
  const pairs = await readBounded(name, parent.open(relation, true), parts, [], row);
  const near = new Map<string | undefined, Link[]>();
  for (const { raw } of pairs) append(near, farOf(raw), nearOf(raw));
  return { far: distinct(pairs.map(({ raw }) => farOf(raw))), near };
}
