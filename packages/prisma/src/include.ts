// A to-one relation is read with its parents where it can be. So is the count of a to-many relation, which must be
// known before its rows are read: Prisma applies a nested `take` only after it has loaded every row.
import {
  checkIncludedRows,
  type Included,
  type Loaded,
  linkOf,
  type Projection,
} from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { selectionOf } from './items.ts';
import {
  type Level,
  type LevelRead,
  readFromParent,
  readLevel,
  relatedRows,
  type Step,
  scopeOf,
  stepOf,
} from './levels.ts';
import { restoreLostValues } from './lost-values.ts';
import { valuesIn } from './size.ts';
import { isAlways } from './sort.ts';
import { identityOf, type PageSource, selectFields } from './source.ts';

// Each count is a join in the parents' statement, and its scope binds parameters there. The limits on a filter leave
// room for this much.
const MOST_COUNTS = 4;
const MOST_VALUES_IN_COUNTS = 20;

export class IncludeReader {
  readonly #source: PageSource;
  /** The includes whose rows, or whose count, come with their parents. */
  readonly #withParents = new Set<Included>();

  constructor(source: PageSource) {
    this.#source = source;
  }

  /** Adds to the parents' `select` the columns that their includes link by, and what else can be read with them. */
  selectWith(select: Row, { includes }: Projection, parent?: Step): Row {
    const all = { ...select, ...selectLinks(includes) };
    const counts: Row = {};
    for (const include of includes) {
      const step = stepOf(include, parent, this.#source);
      const { property, many } = include.relation;
      const scope = scopeOf(step, [], this.#source);
      // A `select` holds a relation only once, and puts no scope on a required one.
      if (many) {
        const fits =
          Object.keys(counts).length < MOST_COUNTS && valuesIn([counts, scope]) <= MOST_VALUES_IN_COUNTS;
        if (!fits || '_count' in select || Object.hasOwn(counts, property)) continue;
        counts[property] = scope;
      } else {
        const isOptional = linkOf(include.relation).from.some(({ nullable }) => nullable);
        if (Object.hasOwn(all, property) || !(isOptional || isAlways(include.query.where))) continue;
        all[property] = { select: this.#selectOf(step), ...scope };
      }
      this.#withParents.add(include);
    }
    return Object.keys(counts).length > 0 ? { ...all, _count: { select: counts } } : all;
  }

  /**
   * The related rows of each parent. Prisma gives a row again for each parent that has it, so the limit counts each of
   * those.
   */
  async fetch(
    roots: readonly Row[],
    include: Included,
    parents: readonly Row[],
    before: readonly Included[],
  ): Promise<Loaded<Row>[][]> {
    const source = this.#source;
    const path: Step[] = [];
    for (const each of before) path.push(stepOf(each, path.at(-1), source));
    const step = stepOf(include, path.at(-1), source);
    const { name, relation, projection } = include;
    const readAgain = (read: LevelRead): Promise<(Row | undefined)[]> =>
      readParents({ source, roots, path }, parents, include, read);
    const cameWithParents = this.#withParents.has(include);

    if (relation.many) {
      const select = { _count: { select: { [relation.property]: scopeOf(step, [], source) } } };
      const counted = cameWithParents ? parents : await readAgain({ select, conditions: [] });
      const counts = counted.map((row) => Number((row?._count as Row | undefined)?.[relation.property] ?? 0));
      const total = counts.reduce((sum, count) => sum + count, 0);
      checkIncludedRows(total, name);
    }
    const holders =
      cameWithParents && !relation.many
        ? parents
        : await readAgain(readFromParent(step, { select: this.#selectOf(step), conditions: [] }, source));
    const { itemOf } = selectionOf(projection, source.settings, { omit: step.own.omit });
    const related = holders.map((holder) =>
      relatedRows(holder, step).map((row) => ({ row, item: itemOf(row) })),
    );
    await restoreLostValues(related.flat(), projection, { source, roots, path: [...path, step] });
    return related;
  }

  #selectOf(step: Step): Row {
    const { projection, own, query } = step;
    const { select } = selectionOf(projection, this.#source.settings, { omit: own.omit });
    const key = projection.isPlain ? query.schema.key : [];
    return this.selectWith({ ...select, ...selectFields(key) }, projection, step);
  }
}

export function selectLinks(includes: readonly Included[]): Row {
  return selectFields(includes.flatMap(({ relation }) => linkOf(relation).from));
}

/** Reads more of each parent. The result is undefined for one that does not meet the conditions. */
async function readParents(
  level: Level,
  parents: readonly Row[],
  include: Included,
  { select, conditions }: LevelRead,
): Promise<(Row | undefined)[]> {
  const linkIn = (row: Row): string => identityOf(row, linkOf(include.relation).from);
  const rows = await readLevel(level, { select: { ...selectLinks([include]), ...select }, conditions });
  const found = new Map(rows.map((row) => [linkIn(row), row]));
  return parents.map((row) => found.get(linkIn(row)));
}
