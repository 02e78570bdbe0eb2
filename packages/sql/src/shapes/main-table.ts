import type { Query, Schema } from '@wherekit/core';
import { TRUE } from '../tree.ts';
import { whereSql } from '../where.ts';
import { lacksColumn, mainColumns, makesColumn } from './columns.ts';
import { qualifierOf } from './names.ts';
import { carryOut, firstUses, isAliased, isTableNamed, type NarrowOptions, scopeSql } from './narrow.ts';
import { placementOf } from './place.ts';
import type { Placement, Shape } from './shape.ts';
import { type Block, blockOf, everyBlock, type Source, tableBehind } from './uses.ts';

/**
 * The rows of a builder that a search is about: the schema's table, a view of it, or a subquery on either.
 *
 * @internal
 */
export interface MainTable extends Placement {
  /** False where the filter has gone inside a subquery, which does not give the columns that it reads. */
  readonly needsFilter: boolean;
  /** For a subquery: whether it is known not to give this column. */
  readonly lacks?: (column: string) => boolean;
}

function relatedTables({ relations }: Schema): string[] {
  return [...relations.values()].flatMap(({ ref }) => [ref.table, ref.through?.table ?? ref.table]);
}

function mainSource(root: Block, { schema }: Query, alias: string | undefined): Source | undefined {
  const { sources } = root;
  if (alias !== undefined) return sources.find(isAliased(alias));
  const isTable = isTableNamed(schema.table);
  const found = sources.find(isTable);
  if (found) return found;
  const [first] = sources;
  if (!first || tableBehind(first, isTable)) return first;
  // A table that the schema does not know may be a view of its own.
  const isRelated = isTableNamed(...relatedTables(schema));
  const isView = !isRelated(tableBehind(first, () => true) ?? first);
  return isView ? first : sources.find((source) => tableBehind(source, isTable));
}

/** Where no table can be seen, as in a callback of `where`, the application's word is taken. */
function unseen(alias: string, { schema }: Query): MainTable {
  const databaseSchema = alias === schema.table ? undefined : qualifierOf(alias);
  return { alias, databaseSchema, needsFilter: true };
}

function noTable({ schema }: Query): TypeError {
  return new TypeError(
    `The builder has no rows of "${schema.table}" to filter. Search a select, update or delete that has this table, or name a view of it with { alias }.`,
  );
}

/**
 * Narrows every use of the schema's table but the main one, which it gives to the caller to filter. Gives undefined
 * where the table stands only in subqueries or later arms. Those are then filtered.
 *
 * @internal
 */
export function narrowAroundMain(shape: Shape, query: Query, options: NarrowOptions): MainTable | undefined {
  const { alias, dialect } = options;
  const root = blockOf(shape);
  const main = shape.where && mainSource(root, query, alias);
  const isTable = isTableNamed(query.schema.table, main?.table);
  const tests = alias === undefined ? [isTable] : [isAliased(alias), isTable];
  const inArms = root.arms.flatMap((arm) => firstUses(arm, ...tests));
  const isSubject = ({ block }: Source): boolean => root.arms.includes(block);
  const finish = (filtered: readonly Source[], spared: readonly (Source | undefined)[] = [main]): void => {
    const isScoped = (source: Source): boolean => isTable(source) && !spared.includes(source);
    carryOut(root, { filtered, isSubject, isScoped }, query, options);
  };

  if (!main) {
    const isUnseen =
      shape.where && root.arms.length === 0 && (alias !== undefined || root.sources.length === 0);
    const filtered = isUnseen ? [] : firstUses(root, ...tests);
    if (!isUnseen && filtered.length === 0) throw noTable(query);
    finish(filtered);
    return isUnseen ? unseen(alias ?? query.schema.table, query) : undefined;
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
  // A subquery may join in or compute a column that the scopes read. Then they hold only outside it.
  const scoped = mainColumns(scopeSql(query, dialect) ?? TRUE);
  const spared = firstUses(body, isTable).filter((source) => makesAny(body, source, scoped));
  finish([...inArms, ...inside], [main, ...spared]);
  return { ...placementOf(main, query), needsFilter, lacks };
}

function makesAny(body: Block, source: Source, columns: readonly string[]): boolean {
  const blocks = everyBlock(body).filter((block) => block === body || block === source.block);
  return blocks.some((block) =>
    columns.some((name) => makesColumn(block, name, block === source.block ? source.use.alias : undefined)),
  );
}

function usesInside(body: Block, query: Query, { dialect }: NarrowOptions): Source[] {
  const columns = mainColumns(whereSql(query, dialect) ?? TRUE);
  const isTable = isTableNamed(query.schema.table);
  const behind = body.sources.flatMap((source) => tableBehind(source, isTable) ?? []);
  const uses = [...new Set([...firstUses(body, isTable), ...behind.slice(0, 1)])];
  if (uses.length > 0 && !uses.some((source) => makesAny(body, source, columns))) return uses;
  const missing = columns.find((column) => lacksColumn(body, column));
  throw new TypeError(`The search reads the column "${missing}". Select it in the builder's subquery.`);
}
