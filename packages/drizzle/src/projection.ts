import type { Query } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import { isSameName, type Projection, projectionOfText, type Term } from '@wherekit/sql/builder';
import { Column, is, SQL, Subquery, Table } from 'drizzle-orm';
import { columnsIn, declaredAs } from './columns.ts';
import { type Config, type Field, type Fields, isReference, namesOf } from './internals.ts';
import { rawTextOf } from './raw.ts';
import type { BuilderContext } from './render.ts';

function isField(value: unknown): value is Field {
  return is(value, Column) || is(value, SQL) || is(value, SQL.Aliased) || is(value, Subquery);
}

function membersOf(group: Table | Fields): [string, Fields[string]][] {
  return is(group, Table) ? [...columnsIn(group).byKey] : Object.entries(group);
}

/** The selected values, in the order of the statement. */
export function flatFields(fields: Table | Fields): Field[] {
  return membersOf(fields).flatMap(([, field]) => (isField(field) ? [field] : flatFields(field)));
}

/** A `select()` with no argument gives every column of the schema's table. This leaves out those that it hides. */
export function withoutHidden(fields: Table | Fields, query: Query): Fields {
  const shown = selectedFields(query).flatMap((field) => {
    if (field.derived) return [];
    const names = field.columns ? [field.columns.lat, field.columns.lon] : undefined;
    return (
      names?.map((name) => ({ name, property: name })) ?? [{ name: field.column, property: field.property }]
    );
  });
  const isHidden = ({ table, name }: Column): boolean =>
    isSameName(namesOf(table).table, query.schema.table) &&
    !shown.some((each) => (declaredAs(columnsIn(table), each) as Column | undefined)?.name === name);
  const kept = (group: Table | Fields): Fields =>
    Object.fromEntries(
      membersOf(group)
        .filter(([, field]) => !(is(field, Column) && isHidden(field)))
        .map(([key, field]) => [key, isField(field) ? field : kept(field)]),
    );
  return kept(fields);
}

function termOf(value: unknown, context: BuilderContext): Term {
  const { writer, dialect } = context;
  if (is(value, Column)) {
    const { table, alias } = namesOf(value.table);
    return { table: alias ?? table, column: writer.casing.getColumnCasing(value) };
  }
  if (is(value, SQL.Aliased) && !isReference(value))
    return { ...termOf(value.sql, context), alias: value.fieldAlias };
  return projectionOfText(rawTextOf(value, writer).text, dialect).selection[0] ?? {};
}

/** `fields` is the selection, where the builder has one of its own. */
export function projectionOf(
  { distinct, groupBy = [] }: Config,
  fields: Fields | undefined,
  context: BuilderContext,
): Projection {
  const termsOf = (values: readonly unknown[]): readonly Term[] =>
    values.flatMap(
      (value) => projectionOfText(rawTextOf(value, context.writer).text, context.dialect).selection,
    );
  const [first, ...rest] = fields ? flatFields(fields) : [];
  const projection = {
    selection: first ? [first, ...rest].map((field) => termOf(field, context)) : [],
    isDistinct: distinct === true,
    distinctOn: typeof distinct === 'object' ? termsOf(distinct.on) : [],
    groupBy: termsOf(groupBy),
  };
  const firstSql = is(first, SQL.Aliased) ? first.sql : first;
  if (!is(firstSql, SQL)) return projection;
  // An application may write DISTINCT at the start of its first value.
  const raw = projectionOfText(rawTextOf(firstSql, context.writer).text, context.dialect);
  if (!raw.hasRawDistinct) return projection;
  return { ...projection, isDistinct: raw.isDistinct, distinctOn: raw.distinctOn, hasRawDistinct: true };
}
