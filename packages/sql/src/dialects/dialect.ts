import type { FieldRef, InCondition, LikeCondition, PatternCondition, Value } from '@wherekit/core/adapter';
import type { Column, Comparator, Fragment, Operand, Sql } from '../tree.ts';

/** A value under test: a column, or something taken out of one. */
export interface Subject {
  readonly operand: Operand;
  /** The field as SQL sees it. In JSON, a date or an id is text. */
  readonly field: FieldRef;
  /** Holds where a JSON value has the right type. */
  readonly guard?: Sql;
}

/** A place in a JSON document. */
export interface Json {
  /** The value there, which is NULL or unguarded if it is of another type. */
  as(type: JsonType): { readonly operand: Operand; readonly guard?: Sql };
  /** Anything but null or an empty array. */
  readonly exists: Sql;
}

export type JsonType = 'text' | 'float' | 'decimal' | 'boolean';

/** An array, which has no elements where it is missing or is no array. */
interface Elements {
  readonly length: Fragment;
  /** The element, for the test that `some` is given. */
  readonly item: Json | Fragment;
  /** That an element meets the test. It is never NULL. */
  some(where: Sql): Sql;
  /** A test for any of these exact texts that an index can serve. */
  hasAny?(texts: readonly Value[]): Sql;
}

/** How one database differs from the others. */
export interface DialectRules {
  equals(subject: Subject, condition: InCondition): Sql;
  /** A bound of a range, in the column's own order. */
  bounded(subject: Subject, operator: Exclude<Comparator, '=' | '<>'>, value: Value): Sql;
  like(subject: Subject, condition: LikeCondition): Sql;
  matches(subject: Subject, condition: PatternCondition): Sql;
  /** A column in the form in which it compares exactly with another. */
  comparable(column: Column, field: FieldRef, isEquality: boolean): Operand;
  /** An integer with 64 bits to shift, whatever the column's own size. */
  asBigint(operand: Operand): Operand;
  /** A value in the form that is sorted by. It must be in the order that `bounded` compares in. */
  sortable(operand: Operand, field: FieldRef): Operand;
  /** A sortable value in a form that MIN and MAX take, in the same order. */
  aggregable(operand: Operand, type: FieldRef['type']): Operand;
  /** Whether a SELECT DISTINCT can be sorted by a value that it does not select. */
  readonly sortsDistinctFreely: boolean;
  /** A form in which a driver returns the value whole, where it would otherwise round it or move it to another zone. */
  lossless(operand: Operand, type: FieldRef['type']): Operand | undefined;
  /** It has no types for dates and times, and sorts their text. */
  readonly sortsDatesAsText: boolean;
  /** Its planner can start from the related table of an EXISTS, and need not try every row of the outer one. */
  readonly reordersExists: boolean;
  readonly random: Fragment;
  /** Whether NULL sorts above every value, and whether `NULLS FIRST` can say otherwise. */
  readonly nulls: { readonly areLargest: boolean; readonly haveClause: boolean };
  json(column: Column, field: FieldRef): Json;
  elements(column: Column, field: FieldRef): Elements;
}
