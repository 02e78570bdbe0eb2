// Each include is a separate read, which starts from the page's rows. One `select` could not hold the same relation
// twice with different scopes, or put a scope on a required relation.
import type { Query } from '@wherekit/core';
import { allOf, type Condition, checkIncludedRows, type Include, linkOf } from '@wherekit/core/adapter';
import { type OwnArgs, type Row, relationArgs, whereOf } from './args.ts';
import { selectionOf } from './items.ts';
import { findRows } from './reads.ts';
import { spareParameters } from './size.ts';
import { isAlways, orderByOf } from './sort.ts';
import { hasKeyOf, identityOf, type PageSource, selectFields, unfilteredWhere } from './source.ts';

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

/** What to select from the rows at one depth of an include, and the conditions that those rows must meet. */
interface LevelRead {
  readonly select: Row;
  readonly conditions: readonly Condition[];
}

// SQLite takes 999 parameters.
const ROWS_PER_READ = 200;

/** The columns that the includes link by. */
export function selectLinks(includes: readonly Include[]): Row {
  return selectFields(includes.flatMap(({ relation }) => linkOf(relation).from));
}

export async function loadIncludes(page: readonly Loaded[], source: PageSource): Promise<void> {
  const roots = page.map(({ row }) => row);
  const rowsThatFit =
    spareParameters(source.own.where, source.settings.rules) / (source.query.schema.key.length || 1);
  const perRead = Math.max(1, Math.min(ROWS_PER_READ, Math.floor(rowsThatFit)));

  /** The rows at the end of the path. */
  async function read(path: readonly Step[], end: LevelRead): Promise<Row[]> {
    const { select, conditions } = path.reduceRight(
      (inner, step) => readFromParent(step, inner, source),
      end,
    );
    const rows: Row[] = [];
    for (let start = 0; start < roots.length; start += perRead) {
      const among = hasKeyOf(roots.slice(start, start + perRead), source);
      rows.push(
        ...(await findRows(source, {
          where: unfilteredWhere(source, allOf([among, ...conditions])),
          select,
        })),
      );
    }
    return path.reduce((level, step) => level.flatMap((row) => relatedRows(row, step)), rows);
  }

  /**
   * An item that appears several times in the page is in `parents` as many times, so that the row limit counts each.
   */
  async function load(parents: readonly Loaded[], owner: Query, path: readonly Step[]): Promise<void> {
    if (parents.length === 0) return;
    for (const include of owner.include) {
      const { name, relation, query } = include;
      const farSide = source.settings.through?.[`${owner.schema.name}.${name}`];
      const step = { ...include, farSide, own: relationArgs(path.at(-1)?.own ?? source.own, include) };
      const byLink = async ({
        select,
        conditions,
      }: LevelRead): Promise<(parent: Loaded) => Row | undefined> => {
        const rows = await read(path, { select: { ...selectLinks([include]), ...select }, conditions });
        const found = new Map(rows.map((row) => [identityOf(row, linkOf(relation).from), row]));
        return ({ row }) => found.get(identityOf(row, linkOf(relation).from));
      };
      if (relation.many) {
        // Prisma applies a nested `take` only after it has loaded every row.
        const counts = { [relation.property]: scopeOf(step, [], source) };
        const holderOf = await byLink({ select: { _count: { select: counts } }, conditions: [] });
        const countOf = (parent: Loaded): number =>
          Number((holderOf(parent)?._count as Row | undefined)?.[relation.property] ?? 0);
        checkIncludedRows(
          parents.reduce((sum, parent) => sum + countOf(parent), 0),
          name,
        );
      }
      const { select, itemOf } = selectionOf(query, source.settings, { omit: step.own.omit });
      const holderOf = await byLink(
        readFromParent(
          step,
          { select: { ...select, ...selectLinks(query.include) }, conditions: [] },
          source,
        ),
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

function scopeOf(
  { query, farSide, own }: Step,
  conditions: readonly Condition[],
  { settings }: PageSource,
): Row {
  const condition = allOf([query.where, ...conditions]);
  if (isAlways(condition)) return ownWhere(own);
  if (!farSide) return { where: whereOf(condition, query, settings, own.where) };
  const inScope = { [farSide]: { is: whereOf(condition, query, settings) } };
  return { where: { ...own.where, AND: [own.where?.AND ?? [], inScope].flat() } };
}

function ownWhere({ where }: OwnArgs): Row {
  return where ? { where } : {};
}

/**
 * Wraps a read of related rows in a read of their parents. Prisma cannot filter a required to-one relation in `select`,
 * so the conditions of a to-one relation move to the parent.
 */
function readFromParent(step: Step, { select, conditions }: LevelRead, source: PageSource): LevelRead {
  const { relation, query, farSide, own } = step;
  if (!relation.many) {
    const where = allOf([query.where, ...conditions]);
    const inScope: Condition[] = isAlways(where)
      ? []
      : [{ kind: 'related', relation, where, negated: false }];
    return { select: { [relation.property]: { select, ...ownWhere(own) } }, conditions: inScope };
  }
  const orderBy = orderByOf(query.sort, query.schema, source.settings.rules);
  const args = farSide
    ? {
        select: { [farSide]: { select: { ...select, ...selectFields(query.schema.key) } } },
        orderBy: orderBy.map((order) => ({ [farSide]: order })),
      }
    : { select, orderBy };
  return {
    select: { [relation.property]: { ...args, ...scopeOf(step, conditions, source) } },
    conditions: [],
  };
}

function relatedRows(row: Row | undefined, { relation, query, farSide }: Step): Row[] {
  const rows = [row?.[relation.property] ?? []].flat() as Row[];
  if (!farSide) return rows;
  const far = rows.flatMap<Row>((link) => (link[farSide] as Row | null) ?? []);
  const { key } = query.schema;
  // A pair that stands twice in a join model is still one related row.
  return key.length === 0 ? far : [...new Map(far.map((each) => [identityOf(each, key), each])).values()];
}
