import type { Dialect, Query } from '@wherekit/core';
import {
  type Column as ColumnNode,
  type Operand,
  type Printer,
  print,
  qualifierOf,
  quoted,
  type Sql,
  withoutEscapes,
} from '@wherekit/sql/builder';
import { aliasedTableColumn, Column, is, SQL, type SQLChunk, StringChunk } from 'drizzle-orm';
import {
  type Columns,
  columnsIn,
  type Declared,
  declaredAs,
  declaredName,
  type Origin,
  originOf,
  tableAmong,
} from './columns.ts';
import { type Builder, columnBeside, declaredOn, type Writer } from './internals.ts';

// Drizzle spends its time on each chunk of a statement. So all that stands between two values is written as one text.

/** What all the conditions of one search share. */
export interface Context {
  readonly dialect: Dialect;
  /** Absent in `whereSearch`, which cannot see the connection, and so does not know its `casing`. */
  readonly writer: Writer | undefined;
  readonly origin: Origin | undefined;
  readonly declared: Record<string, unknown> | undefined;
  /** Collects the related tables that are read, for Drizzle's cache. */
  readonly usedTables: Set<string>;
}

/** The context of a call that can see the builder. */
export interface BuilderContext extends Context {
  readonly writer: Writer;
  /** The schema's name for its table. */
  readonly table: string;
  /** The columns of the builder's own table, if that is the schema's. They serve its uses in raw SQL too. */
  readonly ownColumns: Columns | undefined;
}

/** The table that a query is put on. */
export interface Target {
  readonly context: Context;
  /** As columns are qualified with it: its alias, or else its name. */
  readonly alias: string;
  /** The database schema in which related tables are looked for. */
  readonly databaseSchema: string | undefined;
  readonly columns: Columns | undefined;
  /** The columns are those of this very use, so Drizzle qualifies them rightly. */
  readonly hasOwnColumns?: boolean;
}

export function contextOf({ schema }: Query, dialect: Dialect, builder?: Builder): Context {
  const declared = builder && declaredOn(builder);
  return { dialect, writer: builder?.dialect, origin: originOf(schema), declared, usedTables: new Set() };
}

export function columnsOfTable(
  table: string,
  { context, databaseSchema }: Pick<Target, 'context' | 'databaseSchema'>,
): Columns | undefined {
  const { origin, declared } = context;
  const found =
    origin?.tables.get(table) ??
    (declared && tableAmong(declared, table, qualifierOf(table) ?? databaseSchema));
  return found && columnsIn(found);
}

const quotedNames = new WeakMap<Writer, WeakMap<Column, string>>();

/** A column's name under the connection's `casing`. */
function quotedName(column: Column, writer: Writer): string {
  let known = quotedNames.get(writer);
  if (!known) {
    known = new WeakMap();
    quotedNames.set(writer, known);
  }
  let name = known.get(column);
  if (name === undefined) {
    name = writer.escapeName(writer.casing.getColumnCasing(column));
    known.set(column, name);
  }
  return name;
}

/** Marks the place of a chunk in the text. No name or keyword can hold it. */
const HOLE = '\0';

/** `db.query` gives every column that it can see the alias of its own table. It does not look into this. */
function hidden(column: Column): SQLChunk {
  return { getSQL: () => new SQL([column]), shouldOmitSQLParens: () => true };
}

/** Writes one piece of SQL. Each method gives text, and must be called in the order of that text. */
export class Text implements Printer {
  private readonly target: Target;
  private readonly qualifier: string;
  private readonly chunks: SQLChunk[] = [];

  constructor(target: Target) {
    this.target = target;
    this.qualifier = this.path(target.alias);
  }

  of(node: Sql | Operand): string {
    return print(node, this);
  }

  chunk(chunk: SQLChunk): string {
    this.chunks.push(chunk);
    return HOLE;
  }

  name(name: string): string {
    const { writer, dialect } = this.target.context;
    return writer ? writer.escapeName(name) : quoted(name, dialect);
  }

  path(path: string): string {
    const dot = path.indexOf('.');
    return dot < 0 ? this.name(path) : `${this.name(path.slice(0, dot))}.${this.name(path.slice(dot + 1))}`;
  }

  /** A related table, in the database schema where it belongs. */
  table(table: string): string {
    const { databaseSchema, context } = this.target;
    const isWhole =
      databaseSchema === undefined || table.includes('.') || context.origin?.inDefault.has(table);
    const path = isWhole ? table : `${databaseSchema}.${table}`;
    context.usedTables.add(path);
    return this.path(path);
  }

  column(node: ColumnNode): string {
    const { target } = this;
    const { alias, table } = node.source;
    const declared = declaredAs(alias === undefined ? target.columns : columnsOfTable(table, target), node);
    const chunk = target.context.writer ? undefined : this.columnChunk(node, declared);
    if (chunk) return this.chunk(chunk);
    return `${alias === undefined ? this.qualifier : this.name(alias)}.${declared ? this.nameOf(declared) : this.name(node.name)}`;
  }

  /** With no connection in sight, Drizzle must apply `casing`, and in `db.query` the main table's alias. */
  private columnChunk({ source, name }: ColumnNode, declared: Declared | undefined): SQLChunk {
    if (source.alias !== undefined) {
      const mayBeCased = is(declared, Column) && declared.keyAsName;
      return mayBeCased ? hidden(aliasedTableColumn(declared, source.alias)) : undefined;
    }
    if (declared) return is(declared, Column) ? declared : undefined;
    const other = [...(this.target.columns?.byKey.values() ?? [])].find((each) => is(each, Column));
    return other && columnBeside(other, name);
  }

  private nameOf(declared: Declared): string {
    const { writer } = this.target.context;
    return writer && is(declared, Column) ? quotedName(declared, writer) : this.name(declaredName(declared));
  }

  parameter(node: Parameters<Printer['parameter']>[0]): string {
    const safe = this.target.context.dialect === 'mysql' && withoutEscapes(node);
    // Drizzle binds any chunk that is not one of its own objects.
    return safe ? this.of(safe) : this.chunk(node.value as unknown as SQLChunk);
  }

  subquery({ select, source, where }: Parameters<Printer['subquery']>[0]): string {
    const from = `${this.table(source.table)} AS ${this.name(source.alias ?? source.table)}`;
    return `(SELECT ${this.of(select)} FROM ${from} WHERE ${this.of(where)})`;
  }

  finish(text: string): SQL {
    const between = text.split(HOLE);
    if (between.length !== this.chunks.length + 1)
      throw new TypeError('A name or a piece of SQL in the schema has a NUL character. Remove it.');
    const all: SQLChunk[] = [new StringChunk(between[0] as string)];
    for (const [index, chunk] of this.chunks.entries())
      all.push(chunk, new StringChunk(between[index + 1] as string));
    // Adding the chunks afterwards saves Drizzle from searching each for a table.
    const sql = new SQL([]);
    Object.assign(sql, { queryChunks: all });
    return sql;
  }
}

export function written(target: Target, write: (text: Text) => string): SQL {
  const text = new Text(target);
  return text.finish(write(text));
}

/** Both sides go in brackets, as Drizzle's `and` puts none round raw SQL. */
export function anded(existing: SQL | undefined, added: Sql, target: Target): SQL {
  return written(target, (text) => `${existing ? `(${text.chunk(existing)}) AND ` : ''}(${text.of(added)})`);
}
