import type { Query } from '@wherekit/core';
import { type Layout, type Projection, projectionOfText, type Term } from '@wherekit/sql/builder';
import { type ColumnMetadata, columnMetadata, entityOf } from './entities.ts';
import {
  aliasNamed,
  type Builder,
  lockOf,
  mergingClausesOf,
  type Selection,
  selectionsOf,
  withColumnNames,
} from './internals.ts';
import type { Narrowed, Target } from './target.ts';
import { commonTableTextsOf } from './texts.ts';

// What a select gives and how it merges rows, with the main table's columns named as the schema names them.

export const NO_PROJECTION: Projection = { selection: [], isDistinct: false, distinctOn: [], groupBy: [] };

// Only a selection with one of these can merge rows, or take in a joined table's columns.
const NEEDS_READING = /[(*]|\bdistinct\b/i;

/** The entity's column that a selection such as `p.name` stands for. */
export function selectedColumn(builder: Builder, { selection }: Selection): ColumnMetadata | undefined {
  const dot = selection.indexOf('.');
  const alias = dot < 0 ? undefined : aliasNamed(builder, selection.slice(0, dot));
  return alias?.hasMetadata
    ? alias.metadata.findColumnWithPropertyPathStrict(selection.slice(dot + 1))
    : undefined;
}

/** Whether TypeORM makes entities of this alias from the selection. */
export function selectsEntity(builder: Builder, alias: string): boolean {
  if (!aliasNamed(builder, alias)?.hasMetadata) return false;
  return selectionsOf(builder).some(
    ({ selection, aliasName }) => !aliasName && selection.split('.')[0] === alias,
  );
}

/** Each column's name in the database, with its name in the schema. A field may find its column by `property`. */
function columnNamesOf({ entity }: Target, { schema }: Query): [inDatabase: string, inSchema: string][] {
  return [...schema.fields.values()].map(({ ref: { column, property } }) => [
    columnMetadata(entity, { name: column, property })?.databaseName ?? column,
    column,
  ]);
}

/** The SQL for a `table.column` or an alias that `@wherekit/sql` took from the projection. */
export function nameSql(name: string, target: Target, query: Query): string {
  const parts = name.split('.');
  const isOwn = parts.length === 2 && parts[0] === target.alias;
  const [own] = (isOwn && columnNamesOf(target, query).find(([, inSchema]) => inSchema === parts[1])) || [];
  return (own === undefined ? parts : [target.alias, own])
    .map((part) => target.builder.escape(part))
    .join('.');
}

function projectionOf(target: Target, query: Query): Projection {
  const { builder, dialect, alias } = target;
  const { selectDistinct, selectDistinctOn, groupBys } = mergingClausesOf(builder);
  const selections = selectionsOf(builder);
  // TypeORM leaves DISTINCT ON out on other databases.
  const distinctOn = dialect === 'postgres' ? selectDistinctOn : [];
  const hasClause = selectDistinct || distinctOn.length + groupBys.length > 0;
  if (!hasClause && !selections.some(({ selection }) => NEEDS_READING.test(selection))) return NO_PROJECTION;

  const inSchema = new Map(columnNamesOf(target, query));
  const named = (term: Term): Term => {
    const isOwn = term.table === undefined || term.table === alias;
    return isOwn && term.column ? { ...term, column: inSchema.get(term.column) ?? term.column } : term;
  };
  const read = (texts: readonly string[]): Projection =>
    projectionOfText(withColumnNames(builder, texts.join(', ')), dialect);
  const textOf = ({ selection, aliasName }: Selection): string => {
    if (aliasNamed(builder, selection)) return `${builder.escape(selection)}.*`;
    return aliasName ? `${selection} AS ${builder.escape(aliasName)}` : selection;
  };
  // The whole entity alone is no selection of the application's.
  const selected = read(
    selections.every(({ selection }) => selection === alias) ? [] : selections.map(textOf),
  );
  if (selected.distinctOn.length > 0 && query.sort.length > query.schema.key.length)
    throw new TypeError(
      'A DISTINCT ON in the text of select() cannot be sorted. Write it with distinctOn().',
    );
  return {
    selection: selected.selection.map(named),
    isDistinct: selectDistinct || selected.isDistinct,
    distinctOn: [...selected.distinctOn, ...read(distinctOn).selection].map(named),
    groupBy: read(groupBys).selection.map(named),
  };
}

export function layoutOf({ main, target }: Narrowed, query: Query): Layout {
  const lock = lockOf(target.builder);
  return {
    main,
    projection: projectionOf(target, query),
    waitsForLocks: lock === 'waits',
    hasLock: lock !== 'none',
    seesEveryRow(source) {
      const entity = entityOf(source, target);
      const hidesRows = entity?.deleteDateColumn !== undefined || entity?.tableType === 'entity-child';
      // A common table expression may stand in for the related table.
      return !hidesRows && commonTableTextsOf(target.builder).length === 0;
    },
  };
}
