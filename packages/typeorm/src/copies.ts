import type { QueryRunner } from 'typeorm';
import { type Builder, type Select, selectionsOf, setSelections } from './internals.ts';
import { copyRelationLoads } from './later-reads.ts';

// The builders that `paginate` sends, each with what the application set on its own.

/** `clone()` loses the options and the relations of `setFindOptions`, and leaves the joins tied to the original. */
export function copyOf(builder: Select): Select {
  const copy = builder.clone();
  copy.expressionMap.options = [...builder.expressionMap.options];
  copyRelationLoads(builder, copy);
  setSelections(copy, selectionsOf(copy));
  return copy;
}

/** The transaction or connection that the builder runs on, if it has one of its own. */
function queryRunnerOf(builder: Builder): QueryRunner | undefined {
  return (builder as unknown as { queryRunner?: QueryRunner }).queryRunner;
}

/** A select of nothing yet, with the builder's connection and those settings that suit any table. */
export function emptyLike(builder: Select): Select {
  const empty = builder.connection.createQueryBuilder(queryRunnerOf(builder));
  const { comment, maxExecutionTime, useTransaction, withDeleted, callListeners, options, cache } =
    builder.expressionMap;
  Object.assign(empty.expressionMap, {
    comment,
    maxExecutionTime,
    useTransaction,
    withDeleted,
    callListeners,
  });
  empty.expressionMap.options = [...options];
  // Removing a cache id does not stand for a change to another table, so only `cache(false)` is passed on.
  return cache === false ? empty.cache(false) : empty;
}

/** An empty select to put round a copy, from which it takes the settings that belong outermost. */
export function selectAround(rows: Select): Select {
  const outer = emptyLike(rows);
  const { cache, cacheId, cacheDuration, nativeParameters } =
    rows.expressionMap as Builder['expressionMap'] & {
      nativeParameters?: object;
    };
  Object.assign(outer.expressionMap, { cache, cacheId, cacheDuration, nativeParameters });
  // MySQL takes a time limit only on the outermost select.
  rows.maxExecutionTime(0).comment('');
  return outer;
}

/** Counts the rows of a copy, which is used up. */
export function countOf(rows: Select): Select {
  const counting = selectAround(rows);
  const text = rows.getQuery();
  return counting.select('COUNT(*)', 'total').from(`(${text})`, 'wkrows').setParameters(rows.getParameters());
}
