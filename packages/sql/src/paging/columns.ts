import { asValue, type FieldRef, type Value } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import { and, type Operand, or, type Sql } from '../tree.ts';
import { conditionSql } from '../where.ts';
import { valueReader } from './plain.ts';
import { aliasFor, type RawRow } from './reader.ts';
import type { Selected } from './statement.ts';

/** The columns that `paginate` adds for its own use. */
export class ExtraColumns {
  readonly selected: Selected[] = [];
  private readonly row: Row;
  private readonly maySort: boolean;

  /** `maySort` says that the database may sort many rows to keep a few. */
  constructor(row: Row, maySort = false) {
    this.row = row;
    this.maySort = maySort;
  }

  /** Adds a column, unless it is there already, and returns its alias. */
  add(operand: Operand): string {
    const alias = this.selected.find((each) => each.operand === operand)?.alias;
    if (alias !== undefined) return alias;
    this.selected.push({ alias: aliasFor('extra', this.selected.length), operand });
    return aliasFor('extra', this.selected.length - 1);
  }

  /** Adds a value that is only read, and that PostgreSQL gives as text. */
  addText(operand: Operand): string {
    const { late } = this.row.rules.cursors;
    return this.add(this.maySort && late && operand.kind !== 'column' ? late(operand) : operand);
  }

  /** Gives a function that reads the field's value from a row. */
  addField(field: FieldRef, row = this.row): (raw: RawRow) => Value | null | undefined {
    const read = valueReader(field, (operand) => this.addText(operand), row);
    return (raw) => asValue(read(raw), field.type);
  }
}

/**
 * Matches the rows whose fields equal one of the tuples. A tuple has a value for each field. Where parameters are few,
 * it also matches other mixes of the same values, which the caller must skip.
 */
export function havingValues(
  fields: readonly FieldRef[],
  tuples: readonly (readonly unknown[])[],
  row: Row,
): Sql {
  const oneOf = (field: FieldRef, given: readonly unknown[]): Sql => {
    const values = given.filter((value) => value !== null && value !== undefined) as Value[];
    // Rows are linked by the database's own equality.
    const byDatabaseEquality: FieldRef = { ...field, collation: 'database' };
    const listed =
      values.length > 0
        ? [
            conditionSql(
              { kind: 'in', field: byDatabaseEquality, values, ignoreCase: false, negated: false },
              row,
            ),
          ]
        : [];
    return or([
      ...listed,
      ...(given.includes(null) ? [conditionSql({ kind: 'exists', field, negated: true }, row)] : []),
    ]);
  };
  const [only] = fields;
  if (only && fields.length === 1) return oneOf(only, tuples.flat());
  if (row.rules.hasFewParameters)
    return and(fields.map((field, index) => oneOf(field, [...new Set(tuples.map((tuple) => tuple[index]))])));
  return or(tuples.map((tuple) => and(fields.map((field, index) => oneOf(field, [tuple[index]])))));
}
