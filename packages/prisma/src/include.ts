// A to-one relation is read with its parents where it can be. A to-many relation is counted before its rows are read,
// as Prisma applies a nested `take` only after it has loaded every row.
import { QueryError } from '@wherekit/core';
import {
  checkIncludedRows,
  hasParentPage,
  type Included,
  type Loaded,
  linkOf,
  type Projection,
  parentPageOf,
} from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { computeFields, selectInputs } from './derived/selected.ts';
import type { Where } from './filter.ts';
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
import { linksToParents } from './parent-links.ts';
import { finishPlainItems } from './plain-items.ts';
import { isAlways } from './sort.ts';
import { identityOf, type PageSource, selectFields } from './source.ts';

export class IncludeReader {
  readonly #source: PageSource;
  /** The includes whose rows come with their parents. */
  readonly #withParents = new Set<Included>();

  /** Set if the caller finds the rows by their keys, to work out their computed fields itself. */
  readonly #leavesComputed: boolean;

  constructor(source: PageSource, leavesComputed = false) {
    this.#source = source;
    this.#leavesComputed = leavesComputed;
  }

  /** Adds to the parents' `select` the columns that their includes link by, and what else can be read with them. */
  selectWith(select: Row, { includes }: Projection, parent?: Step): Row {
    const all = { ...select, ...selectLinks(includes) };
    for (const include of includes) {
      const { property, many } = include.relation;
      // A `select` holds a relation only once, and puts no scope on a required one.
      const isOptional = linkOf(include.relation).from.some(({ nullable }) => nullable);
      if (many || Object.hasOwn(all, property) || !(isOptional || isAlways(include.query.where))) continue;
      const step = stepOf(include, parent, this.#source);
      if (step.needsRow) continue;
      all[property] = { select: this.#selectOf(step), ...scopeOf(step, [], this.#source) };
      this.#withParents.add(include);
    }
    return all;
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
    const { relation, projection } = include;
    const level = { source, roots, path };

    if (relation.many) {
      const counts = await this.count(level, step, parents);
      checkCounts(counts, include);
    }
    const holders = this.#withParents.has(include)
      ? parents
      : await readParents(
          level,
          parents,
          include,
          readFromParent(step, { select: this.#selectOf(step), conditions: [] }, source),
        );
    const { itemOf, computed } = selectionOf(projection, source.settings, { omit: step.own.omit });
    const related = holders.map((holder) => {
      const rows = relatedRows(holder, step);
      // A pair may stand twice in a join model, so Prisma cannot count off a page of those.
      return (step.farSide ? parentPageOf(rows, include) : rows).map((row) => ({ row, item: itemOf(row) }));
    });
    const inner = { source, roots, path: [...path, step] };
    await finishPlainItems(related.flat(), projection, inner);
    if (!this.#leavesComputed) await computeFields(related.flat(), computed, inner, this);
    return related;
  }

  /** How many rows of a to-many relation each parent has. With a join model, it counts the rows of that. */
  async count(level: Level, step: Step, parents: readonly Row[]): Promise<number[]> {
    const { property } = step.relation;
    const scope = scopeOf(step, [], this.#source).where as Where | undefined;
    const where = { ...scope, AND: [scope?.AND ?? [], linksToParents(level, step, parents)].flat() };
    const select = { _count: { select: { [property]: { where } } } };
    const counted = await readParents(level, parents, step, { select, conditions: [] });
    return counted.map((row) => Number((row?._count as Row | undefined)?.[property] ?? 0));
  }

  #selectOf(step: Step): Row {
    const { projection, own, query } = step;
    const { settings } = this.#source;
    const { select, computed } = selectionOf(projection, settings, { omit: own.omit });
    const key = projection.isPlain || this.#leavesComputed ? query.schema.key : [];
    const inputs = this.#leavesComputed ? {} : selectInputs(computed, query.schema, settings);
    return this.selectWith({ ...select, ...inputs, ...selectFields(key) }, projection, step);
  }
}

/** The most rows that Prisma may read in order to keep a page of each parent's. */
const MOST_ROWS_TO_PAGE = 100_000;

/** An include of which the caller keeps only some rows, so that more may be read than an item may hold. */
export interface WideInclude extends Included {
  readonly isWide?: boolean;
}

function checkCounts(counts: readonly number[], include: WideInclude): void {
  const { name, perParent, isWide } = include;
  const { offset = 0, limit = Infinity } = perParent ?? {};
  const sum = (numbers: readonly number[]): number => numbers.reduce((total, count) => total + count, 0);
  if (!isWide)
    checkIncludedRows(sum(counts.map((count) => Math.min(Math.max(count - offset, 0), limit))), name);
  if (!(isWide || hasParentPage(include)) || sum(counts) <= MOST_ROWS_TO_PAGE) return;
  const message = `${isWide ? 'Including' : 'A limit on'} "${name}" would read over ${MOST_ROWS_TO_PAGE} rows. Filter them, or ask for a smaller page.`;
  throw new QueryError([{ code: 'limit_exceeded', message }]);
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
