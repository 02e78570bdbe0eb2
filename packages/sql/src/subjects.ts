import type { Expression, FieldRef } from '@wherekit/core/adapter';
import type { DialectRules, Json, JsonType, Subject } from './dialects/dialect.ts';
import { type Column, column, type Fragment, type Operand, type Source, sql } from './tree.ts';

/** The row that a condition is about, and what is known of the statement round it. */
export interface Row {
  readonly rules: DialectRules;
  readonly source: Source;
  /** How many subqueries are round it. The next alias is numbered by this. */
  readonly depth: number;
  /** How many related tables the statement has so far. Every row of one statement shares it. */
  readonly tables: { count: number };
  /** @internal Writes a derived value. It is passed in because a value can hold conditions, and a condition values. */
  derive(value: Expression, type: FieldRef['type'], row: Row): Operand;
  /** The condition is one of several that a row may meet. */
  readonly isInOr?: boolean;
  /** Inside an array's condition, the element. */
  readonly item?: Json | Fragment;
}

export function columnOf({ source }: Row, field: FieldRef): Column {
  return column(source, field.column, field.property);
}

export function jsonOf(row: Row, field: FieldRef): Json | undefined {
  if (field.element) return row.item && 'as' in row.item ? row.item : undefined;
  return field.path.length > 0 || field.type === 'json'
    ? row.rules.json(columnOf(row, field), field)
    : undefined;
}

function jsonTypeOf({ type }: FieldRef): JsonType {
  if (type === 'integer' || type === 'float') return 'float';
  if (type === 'bigint' || type === 'decimal') return 'decimal';
  return type === 'boolean' ? type : 'text';
}

/** The value, or NULL where a JSON value has another type. */
export function guardedValue({ operand, guard }: Subject): Operand {
  return guard ? sql`CASE WHEN ${guard} THEN ${operand} END` : operand;
}

export function subjectOf(row: Row, field: FieldRef): Subject {
  if (field.derived) return { operand: row.derive(field.derived, field.type, row), field };
  const json = jsonOf(row, field);
  if (!json) {
    const native = field.native === undefined ? undefined : row.rules.nativeType(field.native, field.type);
    if (field.element) return { operand: row.item as Fragment, field, native };
    const stored = columnOf(row, field);
    return { operand: native?.value?.(stored) ?? stored, field, native, column: stored };
  }
  const type = jsonTypeOf(field);
  return {
    ...json.as(type),
    field: { ...field, type },
    ...(!field.element && { column: columnOf(row, field) }),
  };
}
