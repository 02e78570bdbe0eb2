import type { RawRow } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { afterBuilding, type Builder, replaceRun, runBeforeAll, watchModels } from './internals.ts';

/** What Objection made of the rows. */
export interface Run {
  /** In the order of the rows. Undefined if a hook cancelled the query. */
  readonly made: readonly object[] | undefined;
  /** What is left of them after every hook. */
  readonly kept: readonly object[];
}

/** Reads with the finished Knex builder. It gives the rows to make models of, or undefined to make none. */
type Read = (knexBuilder: Knex.QueryBuilder, running: Builder) => Promise<RawRow[] | undefined>;

/**
 * Runs a builder once, with `read` in place of its statement. So each hook runs once, and sees only the rows that are
 * returned, however many statements it takes to find them. It changes the builder.
 */
export async function runWith(builder: Builder, read: Read): Promise<Run> {
  let made: object[] | undefined;
  let isRunning = false;
  let hasRead = false;

  async function rowsOf(knexBuilder: Knex.QueryBuilder, running: Builder): Promise<RawRow[]> {
    if (hasRead) throw new TypeError('Objection splits this query, as it has so many owners. Pass fewer.');
    hasRead = true;
    const rows = await read(knexBuilder, running);
    // These hooks would be told that nothing was found.
    if (!rows) running.findOptions({ dontCallFindHooks: true }).clear('runAfter');
    watchModels(running, (models) => {
      made = models;
    });
    return rows ?? [];
  }

  runBeforeAll(builder, (result, running) => {
    // A hook may run a copy, as with `asFindQuery`, which is left as it is.
    if (isRunning) return result;
    isRunning = true;
    afterBuilding(running, (knexBuilder) => replaceRun(knexBuilder, () => rowsOf(knexBuilder, running)));
    return result;
  });

  // A relation to one row gives that row, or nothing.
  const kept = [(await builder.execute()) ?? []].flat();
  if (!hasRead && kept.length > 0)
    throw new TypeError('A hook answered this query by itself, so the search was not applied to its rows.');
  return { made, kept };
}

/** Pairs each model that the hooks kept with what belongs to its row. */
export function pairUp<Extra>({ made = [], kept }: Run, extras: readonly Extra[]): [object, Extra][] {
  const byModel = new Map(made.map((model, index) => [model, extras[index]]));
  return kept.map((model) => {
    const extra = byModel.get(model);
    if (extra !== undefined) return [model, extra];
    throw new TypeError(
      'For includes and computed fields, afterFind and runAfter must return the models they get.',
    );
  });
}
