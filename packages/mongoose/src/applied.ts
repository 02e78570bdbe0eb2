// The part of `applySearch` that waits until the query runs, as its operation and `lean` may yet change.
import { type AnyQuery, isDocument, type Raw, transformFirst } from './internals.ts';
import { OPERATIONS } from './members.ts';
import { isPlainObject, pickPaths, takesExpressions } from './projection.ts';
import { pathsSelected, selectWhole, withPopulated } from './selection.ts';
import { trimDocument } from './trim.ts';

interface Applied {
  /** If `applySearch` selected fields, the names of those whose path is different. */
  readonly names?: readonly string[];
  /** What the application had selected before. A transform may need those paths. */
  readonly ownPaths?: readonly string[];
  /** The selection before `widenSelection` changed it. A clone of the query starts from this again. */
  readonly selection?: Raw;
  readonly hasLimit?: boolean;
  readonly skips?: boolean;
}

// The note is kept among Mongoose's own options, because a clone keeps those and the driver never sees them.
const NOTE = 'appliedSearch';

function appliedTo(query: AnyQuery): Applied {
  return ((query.mongooseOptions() as Raw)[NOTE] ?? {}) as Applied;
}

export function noteApplied(query: AnyQuery, more: Applied): void {
  // A new object, as Mongoose 8 shares the old one with the query's clones.
  query.mongooseOptions({ ...query.mongooseOptions(), [NOTE]: { ...appliedTo(query), ...more } } as object);
}

/** Refuses an operation that would reach beyond the page. */
export function checkPageKept(query: AnyQuery, operation: string): void {
  const { hasLimit, skips } = appliedTo(query);
  const { single, unlimited } = OPERATIONS.handled;
  const ignoring: readonly string[] = [...(hasLimit ? unlimited : []), ...(skips ? single : [])];
  if (!ignoring.includes(operation)) return;
  throw new TypeError(
    `${operation} would ignore the page that applySearch set. Use whereSearch, or find the page's ids first.`,
  );
}

/** Reads whole documents for their `toJSON`, and cuts them down before the application gets them. */
export function widenSelection(query: AnyQuery): void {
  const { names, ownPaths = [], selection: earlier } = appliedTo(query);
  if (!names) return;
  if (earlier) query.projection(earlier as never);
  const selection = { ...(query.projection() as Raw) };
  if (query.mongooseOptions().lean || query.getOptions().explain || !takesExpressions(selection)) return;
  const selected = [...pathsSelected(query), ...('_id' in selection ? [] : ['_id'])];
  noteApplied(query, { selection });
  selectWhole(query, [...selected, ...ownPaths]);

  function cut(result: unknown): unknown {
    if (Array.isArray(result)) return result.map(cut);
    const paths = withPopulated(query, selected);
    if (isDocument(result)) trimDocument(result, paths, names ?? []);
    // Later middleware may have made the query lean.
    return isPlainObject(result) ? pickPaths(result, paths) : result;
  }
  const hasMetadata = query.getOptions().includeResultMetadata === true;
  transformFirst(query, (result) =>
    hasMetadata && isPlainObject(result) ? { ...result, value: cut(result.value) } : cut(result),
  );
}
