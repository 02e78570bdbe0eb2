import type { Query } from '@wherekit/core';
import type { Sql } from '../tree.ts';
import type { Placement } from './shape.ts';
import { type Source, tableBehind } from './uses.ts';

/** The alias of a table inside the subquery that replaces it. */
const REPLACED = 'wkscoped';

export function placementOf(source: Source, { schema }: Query): Placement {
  const { databaseSchema } = (tableBehind(source, () => true) ?? source).use;
  return { alias: source.use.alias ?? schema.table, databaseSchema, use: source.use };
}

/** Whether an outer join can give a row of NULLs in its place, which a WHERE would then remove. */
export function isOptional({ use, block }: Source): boolean {
  const { uses } = block.shape;
  const later = uses.slice(uses.indexOf(use) + 1);
  return ['left', 'full'].includes(use.join) || later.some(({ join }) => join === 'right' || join === 'full');
}

/** Narrows a use without WHERE, so that the statement gives what it would if the table had no other rows. */
export function narrowInPlace(source: Source, condition: Sql, query: Query): void {
  const { use } = source;
  const placement = placementOf(source, query);
  const isHiddenByOn = use.join === 'inner' || use.join === 'left';
  if (use.on && isHiddenByOn) use.on(condition, placement);
  else if (use.replace) use.replace(condition, { ...placement, alias: REPLACED });
  else {
    throw new TypeError(
      use.refusal ??
        `The table "${use.table}" stands where it cannot be narrowed. Write that part with the builder's own methods, as a select, update or delete, or name the one use to narrow with { alias }.`,
    );
  }
}
