import { type Column, type Operand, type Printer, print, type Source, type Sql } from '@wherekit/sql/builder';
import { storedAs } from './columns.ts';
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

  constructor(root: ModelTable) {
    this.#root = root;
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
    return field ? storedAs(named(field.column), field, table) : named(name);
  }

  parameter({ value }: { value: unknown }): string {
    return this.#root.settings.rules.raw.placeholder(this.values.push(value));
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
