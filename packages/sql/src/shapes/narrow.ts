import type { Dialect, Query } from '@wherekit/core';
import { ALWAYS } from '@wherekit/core/adapter';
import { type Sql, TRUE } from '../tree.ts';
import { whereSql } from '../where.ts';
import { isSameName, unqualified } from './names.ts';
import { isOptional, narrowInPlace, placementOf } from './place.ts';
import type { Shape } from './shape.ts';
import { type Block, blockOf, everyBlock, type Source, sourceBlocks } from './uses.ts';

// The user's filter goes on the first use of the table in each arm of a statement. The scopes go on every use.

/**
 * With an `alias`, the table's other uses are left as the application wrote them.
 *
 * @internal
 */
export interface NarrowOptions {
  readonly dialect: Dialect;
  readonly alias: string | undefined;
}

type Test = (source: Source) => boolean;

/** The aliases of our own subqueries, which have their scopes already. */
const OUR_ALIAS = /^wk\d+$/;

export function isTableNamed(...tables: readonly (string | undefined)[]): Test {
  return ({ table, use }) =>
    tables.some((name) => isSameName(table, name)) && !OUR_ALIAS.test(use.alias ?? '');
}

export function isAliased(alias: string): Test {
  return ({ use }) => use.alias !== undefined && [use.alias, unqualified(use.alias)].includes(alias);
}

/** Where the user's filter goes, in a block and in its arms. The first test that finds a use in an arm wins. */
export function firstUses(block: Block, ...tests: readonly Test[]): Source[] {
  const here = tests.reduce<Source[]>(
    (found, test) => (found.length > 0 ? found : firstInArm(block, test)),
    [],
  );
  return [...here, ...block.arms.flatMap((arm) => firstUses(arm, ...tests))];
}

function firstInArm(block: Block, isWanted: Test): Source[] {
  const own = block.sources.find(isWanted);
  if (own) return [own];
  const inSources = sourceBlocks(block).flatMap((inner) => firstUses(inner, isWanted));
  return inSources.length > 0 ? inSources : block.subqueries().flatMap((inner) => firstUses(inner, isWanted));
}

export interface Plan {
  /** These get the whole filter. */
  readonly filtered: readonly Source[];
  /** Those of `filtered` whose filter also removes the rows that they are joined to. */
  readonly isSubject: Test;
  /** The other uses that get the scopes. */
  readonly isScoped: Test;
}

export function scopeSql(query: Query, dialect: Dialect): Sql | undefined {
  const where = query.withScopes(ALWAYS);
  return where === ALWAYS ? undefined : whereSql({ ...query, where }, dialect);
}

export function carryOut(root: Block, plan: Plan, query: Query, { dialect, alias }: NarrowOptions): void {
  const scope = alias === undefined ? scopeSql(query, dialect) : undefined;
  if (!scope && plan.filtered.length === 0) return;
  const filter = plan.filtered.length > 0 ? (whereSql(query, dialect) ?? TRUE) : TRUE;
  // Narrowing a block moves the blocks inside it, so those come first.
  for (const block of everyBlock(root)) {
    const later: (() => void)[] = [];
    for (const source of block.sources) {
      const isFiltered = plan.filtered.includes(source);
      const condition = isFiltered ? filter : plan.isScoped(source) && scope;
      if (!condition) continue;
      const { where } = block.shape;
      if (where && (!isOptional(source) || (isFiltered && plan.isSubject(source))))
        later.push(() => where(condition, placementOf(source, query)));
      else if (condition !== TRUE) narrowInPlace(source, condition, query);
    }
    for (const narrow of later) narrow();
  }
}

/**
 * Narrows every use of the schema's table, and says whether there was one.
 *
 * @internal
 */
export function narrowEveryUse(shape: Shape, query: Query, options: NarrowOptions): boolean {
  const root = blockOf(shape);
  const isTable = isTableNamed(query.schema.table);
  const named = firstUses(root, options.alias === undefined ? isTable : isAliased(options.alias));
  if (named.length === 0) return false;
  const filtered = options.alias === undefined ? named : firstUses(root, isAliased(options.alias), isTable);
  carryOut(root, { filtered, isSubject: () => false, isScoped: isTable }, query, options);
  return true;
}
