import type { Query } from '@wherekit/core';
import type { Sql } from '../tree.ts';
import type { Placement, TableUse } from './shape.ts';
import { type Source, tableBehind } from './uses.ts';

/** The alias of a table inside the subquery that replaces it. */
const REPLACED = 'wkscoped';

export function placementOf(source: Source, { schema }: Query): Placement {
  const { databaseSchema } = (tableBehind(source, () => true) ?? source).use;
  return { alias: source.use.alias ?? schema.table, databaseSchema, use: source.use };
}

/** The first outer join that can give a row of NULLs in this table's place. */
function outerJoinOf({ use, block }: Source): TableUse | undefined {
  if (use.join === 'left' || use.join === 'full') return use;
  const { uses } = block.shape;
  return uses.slice(uses.indexOf(use) + 1).find(({ join }) => join === 'right' || join === 'full');
}

/** A WHERE on an optional table would also remove the rows that it is joined to. */
export function isOptional(source: Source): boolean {
  return outerJoinOf(source) !== undefined;
}

/** Narrows a use without WHERE, so that the statement gives what it would if the table had no other rows. */
export function narrowInPlace(source: Source, condition: Sql, query: Query): void {
  const { use } = source;
  const placement = placementOf(source, query);
  const outer = outerJoinOf(source);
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
