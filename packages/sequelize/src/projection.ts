import { type Layout, type Projection, projectionOfText, shapeOfText } from '@wherekit/sql/builder';
import type { IncludeOptions } from 'sequelize';
import { type Resolved, selectText } from './internals.ts';
import { allOf, joinedIncludes, relatedConditions } from './narrow.ts';
import { type Target, tableOf } from './target.ts';

// What sorting and paging must know of a find.

const ROWS: Projection = { selection: [], isDistinct: false, distinctOn: [], groupBy: [] };

/** An include on its association's own columns, which finds at most one row. */
function isLookup(include: IncludeOptions): boolean {
  const { association, on, or, right } = include as IncludeOptions & { or?: boolean };
  const { associationType, targetKeyIsPrimary, target } = association as Exclude<
    typeof association,
    string | undefined
  > & {
    targetKeyIsPrimary?: boolean;
  };
  const isUnique =
    associationType === 'BelongsTo' && targetKeyIsPrimary && target.primaryKeyAttributes.length === 1;
  return !!isUnique && !on && !or && !right && !repeatsRows(include as Resolved);
}

export function repeatsRows(resolved: Resolved): boolean {
  return !joinedIncludes(resolved).every(isLookup);
}

export function selectsRepeatedRows(resolved: Resolved): boolean {
  const selects = (include: IncludeOptions): boolean =>
    (include.attributes as unknown[]).length > 0 || joinedIncludes(include as Resolved).some(selects);
  return joinedIncludes(resolved).some((include) => !isLookup(include) && selects(include));
}

/** A column under its attribute's name is a pair of strings. */
export function isExpression(attribute: unknown): boolean {
  return typeof attribute !== 'string' && !(Array.isArray(attribute) && typeof attribute[0] === 'string');
}

function projectionOf({ model, dialect }: Target, resolved: Resolved): Projection {
  const { attributes = [], group, include } = resolved;
  if (!group && !attributes.some(isExpression)) return ROWS;
  const options = { model, attributes, include, group, includeIgnoreAttributes: false, subQuery: false };
  const text = selectText(model, options as Resolved);
  const projection = shapeOfText({ text, dialect, rewrite() {} }).projection();
  if (projection.isDistinct || projection.distinctOn.length > 0)
    throw new TypeError('paginate cannot sort a raw DISTINCT in "attributes". Use "group" instead.');
  if (group && selectsRepeatedRows(resolved))
    throw new TypeError(
      'With "group", a to-many include cannot be paged. Give it attributes: [], or separate: true.',
    );
  // Sequelize has put the text of GROUP BY in the option's place.
  return { ...projection, groupBy: projectionOfText(String(options.group ?? ''), dialect).selection };
}

export function layoutOf(target: Target, resolved: Resolved = {}): Layout {
  return {
    main: { alias: target.model.name, databaseSchema: undefined, needsFilter: true },
    projection: projectionOf(target, resolved),
    waitsForLocks: false,
    hasLock: !!resolved.lock,
    seesEveryRow: (source) => allOf(relatedConditions(tableOf(source, target), 'wk1')) === allOf([]),
  };
}
