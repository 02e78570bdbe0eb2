// Reads the rows at any depth of a page's includes. Each read starts from the page's own model, because only that is
// known to have the application's transaction and extensions.
import { allOf, type Condition, type Included } from '@wherekit/core/adapter';
import { type OwnArgs, type Row, relationArgs, whereOf } from './args.ts';
import { withStoredSort } from './derived/sorts.ts';
import { findRows } from './reads.ts';
import { spareParameters } from './size.ts';
import { failsOnOrphans, isAlways, orderByOf } from './sort.ts';
import { hasKeyOf, identityOf, type PageSource, selectFields, unfilteredWhere } from './source.ts';

/** An include, with its join model's field to the far side if it has one. */
export interface Step extends Included {
  readonly farSide: string | undefined;
  /** What the application's own `include` or `select` says of the relation. */
  readonly own: OwnArgs;
  /** Whether it can be selected only from the parents that have a related row. */
  readonly needsRow: boolean;
}

/** The rows that `path` leads to from a page's rows. */
export interface Level {
  readonly source: PageSource;
  readonly roots: readonly Row[];
  readonly path: readonly Step[];
}

/** What to select from the rows of a level, and the conditions that those rows must meet. */
export interface LevelRead {
  readonly select: Row;
  readonly conditions: readonly Condition[];
}

/** `parent` is the step before, if there is one. */
export function stepOf(include: Included, parent: Step | undefined, source: PageSource): Step {
  const { schema } = (parent ?? source).query;
  return {
    ...include,
    farSide: source.settings.through?.[`${schema.name}.${include.relation.name}`],
    own: relationArgs((parent ?? source).own, include),
    needsRow: failsOnOrphans(include.relation, schema),
  };
}

/** How many rows one read can find by their keys, beside these arguments. */
export function rowsPerRead(args: unknown, { own, query, settings }: PageSource): number {
  // A key or a scope may bind two parameters for one value.
  const spare = spareParameters([own.where, args], settings.rules) / 2;
  return Math.max(1, Math.floor(spare / (query.schema.key.length || 1)));
}

/** One `findMany`, unless the page has more keys than the database takes parameters. */
export async function readLevel({ source, roots, path }: Level, end: LevelRead): Promise<Row[]> {
  const { select, conditions } = path.reduceRight((inner, step) => readFromParent(step, inner, source), end);
  const { query, settings } = source;
  const perRead = rowsPerRead([select, whereOf(allOf(conditions), query, settings)], source);
  const batches: Row[][] = [];
  for (let start = 0; start < roots.length; start += perRead) {
    const among = hasKeyOf(roots.slice(start, start + perRead), source);
    const where = unfilteredWhere(source, allOf([among, ...conditions]));
    batches.push(await findRows(source, { where, select }));
  }
  return path.reduce((rows, step) => rows.flatMap((row) => relatedRows(row, step)), batches.flat());
}

/** The `where` of a relation's rows: its scope, the conditions and the application's own. */
export function scopeOf(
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
 * An include's page for each parent. Further conditions move rows forward, so with those the read starts at the first
 * row.
 */
export function pageArgs({ perParent }: Included, isNarrowed = false): Row {
  if (!perParent) return {};
  const { offset, limit } = perParent;
  const skip = isNarrowed ? 0 : offset;
  return { ...(skip > 0 && { skip }), ...(limit !== undefined && { take: offset + limit - skip }) };
}

/**
 * Wraps a read of related rows in a read of their parents. Prisma cannot filter a required to-one relation in `select`,
 * so the conditions of a to-one relation move to the parent.
 */
export function readFromParent(step: Step, { select, conditions }: LevelRead, source: PageSource): LevelRead {
  const { relation, query, farSide, own } = step;
  if (!relation.many) {
    const where = allOf([query.where, ...conditions]);
    const inScope: Condition[] =
      isAlways(where) && !step.needsRow ? [] : [{ kind: 'related', relation, where, negated: false }];
    return { select: { [relation.property]: { select, ...ownWhere(own) } }, conditions: inScope };
  }
  const orderBy = orderByOf(withStoredSort(query, source.settings).sort, query.schema, source.settings.rules);
  const args = farSide
    ? {
        select: { [farSide]: { select: { ...select, ...selectFields(query.schema.key) } } },
        orderBy: orderBy.map((order) => ({ [farSide]: order })),
      }
    : { select, orderBy, ...pageArgs(step, conditions.length > 0) };
  return {
    select: { [relation.property]: { ...args, ...scopeOf(step, conditions, source) } },
    conditions: [],
  };
}

export function relatedRows(row: Row | undefined, { relation, query, farSide }: Step): Row[] {
  const rows = [row?.[relation.property] ?? []].flat() as Row[];
  if (!farSide) return rows;
  const far = rows.flatMap<Row>((link) => (link[farSide] as Row | null) ?? []);
  const { key } = query.schema;
  // A pair that stands twice in a join model is still one related row.
  return key.length === 0 ? far : [...new Map(far.map((each) => [identityOf(each, key), each])).values()];
}
