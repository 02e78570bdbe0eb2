import type { Query } from '@wherekit/core';
import type { Sql } from '../tree.ts';
import type { Placement, TableUse } from './shape.ts';
import { type FromItem, tableBehind } from './uses.ts';

/** The alias of a table inside the subquery that replaces it. */
const REPLACED = 'wkscoped';

export function placementOf(item: FromItem, { schema }: Query): Placement {
  const { databaseSchema } = (tableBehind(item, () => true) ?? item).use;
  return { alias: item.use.alias ?? schema.table, databaseSchema, use: item.use };
}

/** The first outer join that can fill this table's columns with NULL. */
function outerJoinOf({ use, block }: FromItem): TableUse | undefined {
  if (use.join === 'left' || use.join === 'full') return use;
  const { uses } = block.shape;
  return uses.slice(uses.indexOf(use) + 1).find(({ join }) => join === 'right' || join === 'full');
}

/** A WHERE on an optional table would also remove the rows that it is joined to. */
export function isOptional(item: FromItem): boolean {
  return outerJoinOf(item) !== undefined;
}

/** Narrows a use without WHERE, so that the statement gives what it would if the table had no other rows. */
export function narrowWithoutWhere(item: FromItem, condition: Sql, query: Query): void {
  const { use } = item;
  const placement = placementOf(item, query);
  const outer = outerJoinOf(item);
  // A full join keeps the rows that fail its ON.
  if (outer?.on && outer.join !== 'full') outer.on(condition, placement);
  else if (use.replace) use.replace(condition, { ...placement, alias: REPLACED });
  else {
    throw new TypeError(
      use.refusal ??
        `The table "${use.table}" stands where it cannot be narrowed. Give it an alias in the builder's own from or join, or name the one use to narrow with { alias }.`,
    );
  }
}
