// Each include is a read of its own, from the page's rows down to it. One `select` could not hold a relation twice
// under two scopes, nor put a scope on a required relation.
import type { Query } from '@wherekit/core';
import { allOf, type Condition, checkIncludedRows, type Include } from '@wherekit/core/adapter';
import { type OwnArgs, type Row, relationArgs, whereOf } from './args.ts';
import { selectionOf } from './items.ts';
import { findRows } from './reads.ts';
import { spareParameters } from './size.ts';
import { isAlways, orderByOf } from './sort.ts';
import { identityOf, type Source, sameRows, selectFields, unfiltered } from './source.ts';

/** An item, with the row that it was made of. */
export interface Loaded {
  readonly row: Row;
  readonly item: Row;
}

/** An include, with its join model's field to the far side if it has one. */
interface Step extends Include {
  readonly farSide: string | undefined;
  /** What the application's own `include` or `select` says of the relation. */
  readonly own: OwnArgs;
}

/** What to select of one level's rows, and what they must meet for that to be in scope. */
interface Reach {
  readonly select: Row;
  readonly needs: readonly Condition[];
}

// SQLite takes 999 parameters.
const ROWS_PER_READ = 200;

/** The columns that the includes link by. */
export function selectLinks(includes: readonly Include[]): Row {
  return selectFields(includes.map(({ relation }) => relation.from));
}

export async function loadIncludes(page: readonly Loaded[], source: Source): Promise<void> {
  const roots = page.map(({ row }) => row);
  const room =
    spareParameters(source.own.where, source.client.dialect) / (source.query.schema.key.length || 1);
  const perRead = Math.max(1, Math.min(ROWS_PER_READ, Math.floor(room)));

  /** The rows at the end of the path. */
  async function read(path: readonly Step[], end: Reach): Promise<Row[]> {
    const { select, needs } = path.reduceRight((inner, step) => reachOver(step, inner, source), end);
    const rows: Row[] = [];
    for (let start = 0; start < roots.length; start += perRead) {
      const among = sameRows(roots.slice(start, start + perRead), source);
      rows.push(...(await findRows(source, { where: unfiltered(source, allOf([among, ...needs])), select })));
    }
    return path.reduce((level, step) => level.flatMap((row) => relatedRows(row, step)), rows);
  }

  /** `parents` has an item as often as the page will. */
  async function load(parents: readonly Loaded[], owner: Query, path: readonly Step[]): Promise<void> {
    if (parents.length === 0) return;
    for (const include of owner.include) {
      const { name, relation, query } = include;
      const farSide = source.client.through?.[`${owner.schema.name}.${name}`];
      const step = { ...include, farSide, own: relationArgs(path.at(-1)?.own ?? source.own, include) };
      const byLink = async ({ select, needs }: Reach): Promise<(parent: Loaded) => Row | undefined> => {
        const rows = await read(path, { select: { ...selectLinks([include]), ...select }, needs });
        const found = new Map(rows.map((row) => [identityOf(row, [relation.from]), row]));
        return ({ row }) => found.get(identityOf(row, [relation.from]));
      };
      if (relation.many) {
        // Prisma applies a nested `take` only after it has loaded every row.
        const counts = { [relation.property]: scopeOf(step, [], source) };
        const holderOf = await byLink({ select: { _count: { select: counts } }, needs: [] });
        const countOf = (parent: Loaded): number =>
          Number((holderOf(parent)?._count as Row | undefined)?.[relation.property] ?? 0);
        checkIncludedRows(
          parents.reduce((sum, parent) => sum + countOf(parent), 0),
          name,
        );
      }
      const { select, itemOf } = selectionOf(query, source.client, { omit: step.own.omit });
      const holderOf = await byLink(
        reachOver(step, { select: { ...select, ...selectLinks(query.include) }, needs: [] }, source),
      );
      const children = parents.flatMap((parent) => {
        const loaded = relatedRows(holderOf(parent), step).map((row) => ({ row, item: itemOf(row) }));
        parent.item[name] = relation.many ? loaded.map(({ item }) => item) : (loaded[0]?.item ?? null);
        return loaded;
      });
      await load(children, query, [...path, step]);
    }
  }

  await load(page, source.query, []);
}

function scopeOf({ query, farSide, own }: Step, needs: readonly Condition[], { client }: Source): Row {
  const condition = allOf([query.where, ...needs]);
  if (isAlways(condition)) return ownWhere(own);
  if (!farSide) return { where: whereOf(condition, query, client, own.where) };
  const inScope = { [farSide]: { is: whereOf(condition, query, client) } };
  return { where: { ...own.where, AND: [own.where?.AND ?? [], inScope].flat() } };
}

function ownWhere({ where }: OwnArgs): Row {
  return where ? { where } : {};
}

/** The same reach, from one level up. A to-one relation's conditions move up to the row that has it. */
function reachOver(step: Step, { select, needs }: Reach, source: Source): Reach {
  const { relation, query, farSide, own } = step;
  if (!relation.many) {
    const where = allOf([query.where, ...needs]);
    const inScope: Condition[] = isAlways(where)
      ? []
      : [{ kind: 'related', relation, where, negated: false }];
    return { select: { [relation.property]: { select, ...ownWhere(own) } }, needs: inScope };
  }
  const orderBy = orderByOf(query.sort, query.schema, source.client.dialect);
  const args = farSide
    ? { select: { [farSide]: { select } }, orderBy: orderBy.map((order) => ({ [farSide]: order })) }
    : { select, orderBy };
  return { select: { [relation.property]: { ...args, ...scopeOf(step, needs, source) } }, needs: [] };
}

function relatedRows(row: Row | undefined, { relation, farSide }: Step): Row[] {
  const rows = [row?.[relation.property] ?? []].flat() as Row[];
  return farSide ? rows.flatMap<Row>((link) => (link[farSide] as Row | null) ?? []) : rows;
}
