import type { Query, Schema } from '@wherekit/core';
import { TRUE } from '../tree.ts';
import { whereSql } from '../where.ts';
import { derivesColumn, lacksColumn, mainColumns } from './columns.ts';
import { qualifierOf } from './names.ts';
import { applyPlan, firstUses, isAliased, isTableNamed, type NarrowOptions, scopeSql } from './narrow.ts';
import { placementOf } from './narrow-use.ts';
import type { Placement, Shape } from './shape.ts';
import { type Block, blockOf, everyBlock, type FromItem, tableBehind } from './uses.ts';

/**
 * The rows of a builder that a search is about: the schema's table, a view of it, or a subquery on either.
 *
 * @internal
 */
export interface MainTable extends Placement {
  /**
   * False if the filter is already inside a subquery, because that subquery does not select the columns that the filter
   * reads.
   */
  readonly needsFilter: boolean;
  /** For a subquery: whether it is known not to give this column. */
  readonly lacks?: (column: string) => boolean;
}

function relatedTables({ relations }: Schema): string[] {
  return [...relations.values()].flatMap(({ ref }) => [ref.table, ref.through?.table ?? ref.table]);
}

function mainItem(root: Block, { schema }: Query, alias: string | undefined): FromItem | undefined {
  const { fromItems } = root;
  if (alias !== undefined) return fromItems.find(isAliased(alias));
  const isTable = isTableNamed(schema.table);
  const found = fromItems.find(isTable);
  if (found) return found;
  const [first] = fromItems;
  if (!first || tableBehind(first, isTable)) return first;
  // A table that the schema does not know may be a view of its own.
  const isRelated = isTableNamed(...relatedTables(schema));
  const isView = !isRelated(tableBehind(first, () => true) ?? first);
  return isView ? first : fromItems.find((item) => tableBehind(item, isTable));
}

/** If no table can be seen, as in a callback of `where`, the table is assumed to have this alias. */
function assumedTable(alias: string, { schema }: Query): MainTable {
  const databaseSchema = alias === schema.table ? undefined : qualifierOf(alias);
  return { alias, databaseSchema, needsFilter: true };
}

function noTable({ schema }: Query): TypeError {
  return new TypeError(
    `The builder has no rows of "${schema.table}" to filter. Search a select, update or delete that has this table, or name a view of it with { alias }.`,
  );
}

/**
 * Narrows every use of the schema's table except the main one, which it returns for the caller to filter. If the table
 * is only in subqueries or in a union's later arms, it filters those and returns undefined.
 *
 * @internal
 */
export function narrowAroundMain(shape: Shape, query: Query, options: NarrowOptions): MainTable | undefined {
  const { alias, dialect } = options;
  const root = blockOf(shape);
  const main = shape.where && mainItem(root, query, alias);
  const isTable = isTableNamed(query.schema.table, main?.table);
  const tests = alias === undefined ? [isTable] : [isAliased(alias), isTable];
  const inArms = root.arms.flatMap((arm) => firstUses(arm, ...tests));
  const filtersJoinedRows = ({ block }: FromItem): boolean => root.arms.includes(block);
  const finish = (
    filtered: readonly FromItem[],
    unscoped: readonly (FromItem | undefined)[] = [main],
  ): void => {
    const isScoped = (item: FromItem): boolean => isTable(item) && !unscoped.includes(item);
    applyPlan(root, { filtered, filtersJoinedRows, isScoped }, query, options);
  };

  if (!main) {
    const isAssumed =
      shape.where && root.arms.length === 0 && (alias !== undefined || root.fromItems.length === 0);
    const filtered = isAssumed ? [] : firstUses(root, ...tests);
    if (!isAssumed && filtered.length === 0) throw noTable(query);
    finish(filtered);
    return isAssumed ? assumedTable(alias ?? query.schema.table, query) : undefined;
  }

  const isOwn = isTableNamed(query.schema.table);
  if (alias === undefined && inArms.some(isOwn) && !tableBehind(main, isOwn)) {
    throw new TypeError(
      `It is not clear whether the union's first arm holds rows of "${query.schema.table}". Search each arm by itself, or name the first arm's table with { alias }.`,
    );
  }
  const { body } = main;
  if (!body) {
    finish(inArms);
    return { ...placementOf(main, query), needsFilter: true };
  }

  const lacks = (column: string): boolean => lacksColumn(body, column);
  const needsFilter = !mainColumns(whereSql(query, dialect) ?? TRUE).some(lacks);
  const inside = needsFilter ? [] : usesInside(body, query, options);
  // A subquery may join or compute a column that the scopes read. The scopes can then be applied only outside it.
  const scoped = mainColumns(scopeSql(query, dialect) ?? TRUE);
  const unscoped = firstUses(body, isTable).filter((item) => derivesAny(body, item, scoped));
  finish([...inArms, ...inside], [main, ...unscoped]);
  return { ...placementOf(main, query), needsFilter, lacks };
}

function derivesAny(body: Block, item: FromItem, columns: readonly string[]): boolean {
  const blocks = everyBlock(body).filter((block) => block === body || block === item.block);
  return blocks.some((block) =>
    columns.some((name) => derivesColumn(block, name, block === item.block ? item.use.alias : undefined)),
  );
}

function usesInside(body: Block, query: Query, { dialect }: NarrowOptions): FromItem[] {
  const columns = mainColumns(whereSql(query, dialect) ?? TRUE);
  const isTable = isTableNamed(query.schema.table);
  const behind = body.fromItems.flatMap((item) => tableBehind(item, isTable) ?? []);
  const uses = [...new Set([...firstUses(body, isTable), ...behind.slice(0, 1)])];
  if (uses.length > 0 && !uses.some((item) => derivesAny(body, item, columns))) return uses;
  const missing = columns.find((column) => lacksColumn(body, column));
  throw new TypeError(`The search reads the column "${missing}". Select it in the builder's subquery.`);
}
