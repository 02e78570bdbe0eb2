import {
  type Column,
  type Operand,
  type Parameter,
  type Printer,
  print,
  type Source,
  type Sql,
} from '@wherekit/sql/builder';
import { sentFloat } from '../numbers.ts';
import type { PrismaField } from '../schema/data-model.ts';
import { castFor, listTypeOf } from './casts.ts';
import { storedAs } from './columns.ts';
import type { ExactSource } from './source.ts';
import { fieldAt, joinTable, type ModelTable, nameOf, relatedTable } from './tables.ts';

const ROW = 'wkrow';

interface SelectParts {
  readonly columns: readonly { readonly alias: string; readonly operand: Operand }[];
  readonly where: Sql;
  readonly orderBy?: readonly { by: Operand; descending: boolean; nulls: 'first' | 'last' | undefined }[];
}

/** Writes one statement with the database's own names. Its pieces must be written in the order of the text. */
export class Writer implements Printer {
  readonly values: unknown[] = [];
  readonly #root: ModelTable;
  readonly #needsCasts: boolean;
  #lastField: PrismaField | undefined;
  /** The last column before each parameter. */
  readonly #compared: (PrismaField | undefined)[] = [];

  constructor({ table, needsCasts }: ExactSource) {
    this.#root = table;
    this.#needsCasts = needsCasts;
  }

  /** The whole statement, ready to send. */
  finished(sql: string): string {
    if (!this.#needsCasts) return sql;
    // A list is bound as text, and only the operator before it tells it from other text.
    return sql.replace(
      / && \$(\d+)/g,
      (_, position) => ` && CAST($${position} AS ${listTypeOf(this.#compared[position - 1])})`,
    );
  }

  text(node: Sql | Operand): string {
    return print(node, this);
  }

  selection(columns: SelectParts['columns']): string {
    return columns.map(({ alias, operand }) => `${this.text(operand)} AS ${alias}`).join(', ');
  }

  select({ columns, where, orderBy = [] }: SelectParts): string {
    const from = `${this.#qualified(nameOf(this.#root))} AS ${ROW}`;
    const rows = `SELECT ${this.selection(columns)} FROM ${from} WHERE ${this.text(where)}`;
    const terms = orderBy.map(({ by, descending, nulls }) =>
      [this.text(by), descending ? ' DESC' : '', nulls ? ` NULLS ${nulls.toUpperCase()}` : ''].join(''),
    );
    return terms.length > 0 ? `${rows} ORDER BY ${terms.join(', ')}` : rows;
  }

  column({ source, name, property }: Column): string {
    const named = (column: string): string => this.#qualified([source.alias ?? ROW, column]);
    const { from } = source;
    if (from?.isJunction)
      return named(joinTable(this.#tableOf(from.source), from.relation).columns.get(name) ?? name);
    if (!from && source.alias !== undefined) return named(name);
    const table = this.#tableOf(source);
    const field = fieldAt(table, property);
    // The model need not have the column of a full-text index.
    if (!field) return named(name);
    this.#lastField = field;
    const isEnumAsText = this.#needsCasts && table.data.enums.has(field.type);
    const stored = storedAs(named(field.column), field, table);
    return isEnumAsText ? `CAST(${stored} AS text${field.list ? '[]' : ''})` : stored;
  }

  parameter(parameter: Parameter): string {
    const { placeholder } = this.#root.settings.rules.raw;
    const type = this.#needsCasts ? castFor(parameter, this.#lastField) : undefined;
    this.#compared.push(this.#lastField);
    if (type === undefined) return placeholder(this.values.push(sentFloat(parameter.value)));
    return `CAST(${placeholder(this.values.push(String(parameter.value)))} AS ${type})`;
  }

  subquery({ select, source, where }: Parameters<Printer['subquery']>[0]): string {
    const from = `${this.#qualified(this.#nameOf(source))} AS ${this.#qualified([source.alias ?? ROW])}`;
    return `(SELECT ${this.text(select)} FROM ${from} WHERE ${this.text(where)})`;
  }

  #tableOf({ from }: Source): ModelTable {
    return from ? relatedTable(this.#tableOf(from.source), from.relation) : this.#root;
  }

  #nameOf(source: Source): readonly string[] {
    const { from, alias, table } = source;
    if (from?.isJunction) return joinTable(this.#tableOf(from.source), from.relation).name;
    // SQLite's full-text table is no model.
    return !from && alias !== undefined ? table.split('.') : nameOf(this.#tableOf(source));
  }

  #qualified(names: readonly string[]): string {
    // SQLite would read a misspelt name in double quotes as a string.
    const mark = this.#root.settings.dialect === 'postgres' ? '"' : '`';
    return names.map((name) => mark + name.replaceAll(mark, mark + mark) + mark).join('.');
  }
}
