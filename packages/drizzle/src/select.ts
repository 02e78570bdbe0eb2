import type { Layout, RawRow, Reader, Statement } from '@wherekit/sql/builder';
import { Column, is, SQL, sql } from 'drizzle-orm';
import { declaredAs } from './columns.ts';
import {
  type Builder,
  type Config,
  type Field,
  type Fields,
  type RowMapper,
  runInstead,
  UNMAPPED,
} from './internals.ts';
import { flatFields } from './projection.ts';
import { type Target, type Text, written } from './render.ts';
import { withStatement } from './statement.ts';

type Columns = Statement['columns'];

/** A select that statements are put on: the caller's, or one of a related table. */
export interface Select {
  /** It gives the connection. */
  readonly builder: Builder;
  readonly config: Config;
  /** The caller's own. */
  readonly selection: Fields | undefined;
  readonly target: Target;
}

/** The caller's select, with what paging must know of it. */
export interface Opened {
  readonly select: Select;
  readonly traits: Pick<Reader, 'dialect' | 'hasSelection' | 'mayRepeatRows' | 'isGrouped'> & {
    layout: Layout;
  };
}

/** Drizzle reads this one mode through a cast, as a driver would round the number. */
function isReadAsText(decoder: Column | undefined): boolean {
  return decoder?.columnType === 'SQLiteNumericBigInt';
}

/** All our values, as one member of a selection. Drizzle takes long over each member that it writes. */
function selectedAsOne(columns: Columns, target: Target, decoders: Record<string, Column> = {}): Fields {
  const textOf = ({ alias, operand }: Columns[number], text: Text): string => {
    const value = text.of(operand);
    return `${isReadAsText(decoders[alias]) ? `CAST(${value} AS TEXT)` : value} AS ${alias}`;
  };
  if (columns.length === 0) return {};
  return { wkselected: written(target, (text) => columns.map((each) => textOf(each, text)).join(', ')) };
}

/** Drizzle's own mapping allows for nested selections, and takes several times as long. */
function flatMapper(decoders: Record<string, Column>): RowMapper {
  const aliases = Object.keys(decoders);
  const columns = Object.values(decoders);
  return (rows, tidy) =>
    rows.map((values) => {
      const row: RawRow = {};
      for (let index = 0; index < aliases.length; index++) {
        const value = tidy ? tidy(values[index]) : values[index];
        row[aliases[index] as string] =
          value === null ? null : (columns[index] as Column).mapFromDriverValue(value);
      }
      return row;
    });
}

/** Runs the statement. Its columns from `firstField` on are an item's fields, which Drizzle's own columns decode. */
export function readRows(select: Select, statement: Statement, firstField: number): Promise<RawRow[]> {
  const { builder, target } = select;
  const decoders: Record<string, Column> = {};
  for (const [index, { alias, operand }] of statement.columns.entries()) {
    const declared = index >= firstField && operand.kind === 'column' && declaredAs(target.columns, operand);
    decoders[alias] = is(declared, Column) ? declared : UNMAPPED;
  }
  const kept = statement.keepsSelection ? select.selection : undefined;
  const config = withStatement(select.config, statement, target);
  const ours = selectedAsOne(statement.columns, target, decoders);
  config.fields = kept ? { ...kept, ...ours } : ours;
  const rows = builder.dialect.buildSelectQuery(config);
  const { usedTables } = target.context;
  if (kept) return runInstead(builder, rows, { ...kept, ...decoders }, usedTables);
  return runInstead(builder, rows, decoders, usedTables, flatMapper(decoders));
}

/** Drizzle gives a column no alias, and MySQL refuses a subquery in which two have the same name. */
function withAliases(selection: Fields): Fields {
  const named = (field: Field, alias: string): Field => {
    if (is(field, Column)) return sql`${field}`.as(alias);
    return is(field, SQL) ? field.as(alias) : field;
  };
  return Object.fromEntries(
    flatFields(selection).map((field, index) => [`wkown${index}`, named(field, `wkown${index}`)]),
  );
}

/**
 * Selects `columns` from what `from` writes round the statement's rows. Common table expressions go on the outer
 * select, as one of them may stand in for a related table.
 */
export function readAround(
  select: Select,
  statement: Statement,
  columns: Columns,
  from: (text: Text, rows: () => string) => string,
): Promise<RawRow[]> {
  const { builder, target, selection } = select;
  const { withList, ...inner } = withStatement(select.config, statement, target);
  const kept = statement.keepsSelection && selection ? withAliases(selection) : undefined;
  const rows = builder.dialect.buildSelectQuery({
    ...inner,
    fields: { ...kept, ...selectedAsOne(statement.columns, target) },
  });
  const outer = builder.dialect.buildSelectQuery({
    withList,
    fields: selectedAsOne(columns, target),
    table: written(target, (text) => from(text, () => `(${text.chunk(rows)})`)),
    setOperators: [],
  });
  const decoders = Object.fromEntries(columns.map(({ alias }) => [alias, UNMAPPED]));
  return runInstead(builder, outer, decoders, target.context.usedTables, flatMapper(decoders));
}
