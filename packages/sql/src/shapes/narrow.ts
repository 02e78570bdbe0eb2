import type { Dialect, Query } from '@wherekit/core';
import { ALWAYS } from '@wherekit/core/adapter';
import { type Sql, TRUE } from '../tree.ts';
import { whereSql } from '../where.ts';
import { isSameName, unqualified } from './names.ts';
import { isOptional, narrowWithoutWhere, placementOf } from './narrow-use.ts';
import type { Shape } from './shape.ts';
import { type Block, blockOf, everyBlock, type FromItem, fromBlocks } from './uses.ts';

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

type Test = (item: FromItem) => boolean;

/** The aliases of our own subqueries, which have their scopes already. */
const OUR_ALIAS = /^wk\d+$/;

export function isTableNamed(...tables: readonly (string | undefined)[]): Test {
  return ({ table, use }) =>
    tables.some((name) => isSameName(table, name)) && !OUR_ALIAS.test(use.alias ?? '');
}

export function isAliased(alias: string): Test {
  return ({ use }) => use.alias !== undefined && [use.alias, unqualified(use.alias)].includes(alias);
}

/**
 * The uses that get the user's filter, in a block and in each of its arms. The tests are tried in order, until one
 * finds a use.
 */
export function firstUses(block: Block, ...tests: readonly Test[]): FromItem[] {
  const here = tests.reduce<FromItem[]>(
    (found, test) => (found.length > 0 ? found : firstInArm(block, test)),
    [],
  );
  return [...here, ...block.arms.flatMap((arm) => firstUses(arm, ...tests))];
}

function firstInArm(block: Block, isWanted: Test): FromItem[] {
  const own = block.fromItems.find(isWanted);
  if (own) return [own];
  const inFrom = fromBlocks(block).flatMap((inner) => firstUses(inner, isWanted));
  return inFrom.length > 0 ? inFrom : block.subqueries().flatMap((inner) => firstUses(inner, isWanted));
}

export interface NarrowingPlan {
  /** These get the whole filter. */
  readonly filtered: readonly FromItem[];
  /**
   * Whether a use's filter goes in WHERE even under an outer join, and so also removes the rows that it is joined to.
   */
  readonly filtersJoinedRows: Test;
  /** The other uses that get the scopes. */
  readonly isScoped: Test;
}

/**
 * The query's scopes without its filter. Undefined where it has none.
 *
 * @internal
 */
export function scopeSql(query: Query, dialect: Dialect): Sql | undefined {
  const where = query.withScopes(ALWAYS);
  return where === ALWAYS ? undefined : whereSql({ ...query, where }, dialect);
}

export function applyPlan(
  root: Block,
  plan: NarrowingPlan,
  query: Query,
  { dialect, alias }: NarrowOptions,
): void {
  const scope = alias === undefined ? scopeSql(query, dialect) : undefined;
  if (!scope && plan.filtered.length === 0) return;
  const filter = plan.filtered.length > 0 ? (whereSql(query, dialect) ?? TRUE) : TRUE;
  // Narrowing a block changes where the blocks inside it are held, so the inner ones are narrowed first.
  for (const block of everyBlock(root)) {
    const later: (() => void)[] = [];
    for (const item of block.fromItems) {
      const isFiltered = plan.filtered.includes(item);
      const condition = isFiltered ? filter : plan.isScoped(item) && scope;
      if (!condition) continue;
      const { where } = block.shape;
      if (where && (!isOptional(item) || (isFiltered && plan.filtersJoinedRows(item))))
        later.push(() => where(condition, placementOf(item, query)));
      else if (condition !== TRUE) narrowWithoutWhere(item, condition, query);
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
  applyPlan(root, { filtered, filtersJoinedRows: () => false, isScoped: isTable }, query, options);
  return true;
}
