import { type Layout, mergesRows, type RawRow, type Statement } from '@wherekit/sql/builder';
import type { FindOptions } from 'sequelize';
import {
  type Attribute,
  type Resolved,
  resolveFind,
  runSelect,
  scopeOf,
  selectText,
  sequelizeOf,
  whereText,
} from './internals.ts';
import { checkMembers } from './members.ts';
import { aliasOf, allOf, associationScope, foundBy, joinedIncludes, keyColumns } from './narrow.ts';
import { isExpression, layoutOf, repeatsRows } from './projection.ts';
import { columnsText, orderText, textOf } from './render.ts';
import type { Target } from './target.ts';

/** The application's find, ready for statements to be put on it. */
export interface Find {
  readonly target: Target;
  readonly resolved: Resolved;
  readonly layout: Layout;
  /** The caller or a scope lists its attributes. */
  readonly hasSelection: boolean;
  /** One of its rows stands for several of the table's, or of a join's. */
  readonly isGrouped: boolean;
  /** The join of a many-to-many relation's join table. */
  readonly junction: string;
}

/** A select, with the options by which Sequelize runs it and reads its rows. */
export interface Select {
  readonly text: string;
  readonly options: Resolved;
}

/** What a statement selects beside its own columns. */
export interface Shown {
  readonly attributes: readonly Attribute[];
  readonly hasIncludes: boolean;
}

export async function findOf(target: Target, options: FindOptions, junction = ''): Promise<Find> {
  const resolved = await resolveFind(target.model, options);
  checkMembers(resolved);
  // Statements leave out or repeat these parts, which would give each later "?" another's value.
  const hasOtherParts = joinedIncludes(resolved).length > 0 || resolved.attributes?.some(isExpression);
  if (Array.isArray(resolved.replacements) && hasOtherParts)
    throw new TypeError(
      'Beside includes or raw attributes, paginate needs replacements by name, such as :tenant.',
    );
  const layout = layoutOf(target, resolved);
  const hasSelection = [options, scopeOf(target.model)].some(({ attributes }) => Array.isArray(attributes));
  const isGrouped = mergesRows(layout) || !!resolved.having;
  return { target, resolved, layout, junction, hasSelection, isGrouped };
}

function joinsText({ joins = [] }: Statement, { target, junction }: Find): string {
  const texts = joins.map(
    ({ rows, alias, on }) => ` INNER JOIN ${textOf(rows, target)} AS ${alias} ON ${textOf(on, target)}`,
  );
  return junction + texts.join('');
}

/**
 * The statement on the find. Includes that may repeat a row only narrow the rows, so that a limit counts each once. If
 * they are to be shown, they are joined to the rows of the page.
 */
export function selectOf(find: Find, statement: Statement, shown?: Shown): Select {
  const { target, resolved, isGrouped } = find;
  const { model } = target;
  const { literal } = sequelizeOf(model);
  const { orderBy = [], window, dropsLock } = statement;
  const table = aliasOf(model);
  const joins = joinsText(statement, find);
  const columns = columnsText(statement.columns, target);
  // HAVING may rely on the find's selection.
  const own = resolved.attributes ?? [];
  const kept =
    shown?.attributes ??
    (statement.keepsSelection ? own : own.filter((each) => isGrouped && isExpression(each)));
  const ours = [associationScope(target, table), textOf(statement.where, target)];
  const options = {
    ...resolved,
    model,
    attributes: [...kept, ...columns.map(literal)],
    includeIgnoreAttributes: shown?.hasIncludes === true,
    order: orderBy.length > 0 ? literal(orderText(orderBy, target)) : undefined,
    limit: window?.limit,
    offset: window?.offset || undefined,
    lock: dropsLock ? undefined : resolved.lock,
    subQuery: false,
  };
  const selectWith = (conditions: readonly string[], changes: object = {}): Select => {
    const changed = { ...options, where: literal(allOf(conditions)), ...changes } as Resolved;
    return { text: selectText(model, changed, joins), options: changed };
  };

  const ownWhere = (): string => whereText(resolved.where, table, model);
  if (isGrouped || !repeatsRows(resolved)) return selectWith([ownWhere(), ...ours]);
  const narrowed = [foundBy(model, resolved, table), ...ours];
  if (!shown?.hasIncludes) return selectWith(narrowed, { include: undefined });

  const key = keyColumns(model, table);
  const aliases = key.map((_, index) => `wkkey${index}`);
  const attributes = [...key.map((column, index) => `${column} AS ${aliases[index]}`), ...columns].map(
    literal,
  );
  const page = selectWith(narrowed, { include: undefined, lock: undefined, attributes });
  const isOnPage = `(${key.join(', ')}) IN (SELECT ${aliases.join(', ')} FROM (${page.text}) AS wkpage)`;
  return selectWith([ownWhere(), isOnPage], { limit: undefined, offset: undefined });
}

/** Runs a statement whose rows are only for us, and so are no instances. */
export function rawRows({ target }: Find, { text, options }: Select): Promise<RawRow[]> {
  return runSelect(target.model, text, { ...options, raw: true, nest: false }) as Promise<RawRow[]>;
}
