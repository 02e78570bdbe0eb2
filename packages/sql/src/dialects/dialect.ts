import type {
  Condition,
  FieldRef,
  InCondition,
  LikeCondition,
  PatternCondition,
  ScalarCondition,
  Value,
} from '@wherekit/core/adapter';
import type { Column, Comparator, Fragment, Operand, Sql } from '../tree.ts';
import type { DerivedRules } from './derived/derived-rules.ts';
import type { FullTextRules } from './full-text/full-text-rules.ts';
import type { NativeType } from './native/native-type.ts';

/** A value under test: a column, or something taken out of one. */
export interface Subject {
  readonly operand: Operand;
  /** The field as SQL sees it. In JSON, a date or an id is text. */
  readonly field: FieldRef;
  /** Holds where a JSON value has the right type. */
  readonly guard?: Sql;
  /** Set where the schema states the column's own type, and that has a row in the database's table. */
  readonly native?: NativeType | undefined;
  /** The column itself, from which the operand may be computed. An array's element has none. */
  readonly column?: Operand;
  /** In a sort: the values of an enum that is sorted by them. */
  readonly listed?: readonly string[] | undefined;
  /** With `listed`: the column is a native enum that has them in this order. */
  readonly isInOwnOrder?: boolean;
  /** With `isInOwnOrder`: a test may leave out the values that were added to the enum after these. */
  readonly isListedOnly?: boolean;
}

export type Inequality = Exclude<Comparator, '=' | '<>'>;

/** How a cursor takes a sorted value from a row. */
export interface CursorReading {
  /** The value in a form that no driver, plugin or setting rounds or changes. */
  read(subject: Subject): Operand;
  /** What the cursor holds of what was read, which is not NULL. It is a list of one text if no value would be exact. */
  heldValue(raw: unknown, subject: Subject): unknown;
}

/** How a native enum is paged in its own order. */
interface EnumRules {
  readonly reading?: CursorReading;
  /** Undefined if the database could not have given this text. */
  compare(subject: Subject, operator: Inequality, text: string, isVerbatim: boolean): Sql | undefined;
  /** Tests for a value after the listed ones. Set where an index serves only a test that `isListedOnly`. */
  unlisted?(subject: Subject): Sql;
}

/** How rows are sorted, and found after a cursor. The subject is what is sorted. */
export interface CursorRules extends CursorReading {
  /** The form of the test for the rows after a cursor. */
  readonly keyset: 'nested' | 'ranges' | 'rowValues';
  /**
   * Set where only `a = x AND b > y` finds its place among ties, so that `a > x` is read after it. It gives the test of
   * `a` in a form that leads the planner to that index.
   */
  tie?(test: Sql): Sql;
  /** An index on `(a, b)` serves `a IS NULL` only if the order names `a` too. */
  readonly sortsByNullColumn?: boolean;
  /** The native types whose values every driver gives exactly, so that a cursor reads the column itself. */
  readonly smallIntegers?: RegExp;
  readonly enums?: EnumRules;
  /** The terms to sort by, where one would not do. */
  pieces?(subject: Subject): Operand[] | undefined;
  /** Text in the form that `order: 'ignoreCase'` sorts by. */
  folded(subject: Subject): Subject;
  /** The subject as it stands, if a cast would only hide it from its index. */
  uncast?(subject: Subject): Subject | undefined;
  /** A joined table's value, in the order that it has in a subquery. */
  joined?(value: Operand): Operand;
  /** Selected text, such that it is computed only for the rows that a sort keeps. */
  late?(text: Operand): Operand;
  /** A cursor's verbatim text as a value that is like the column's. */
  textOfVerbatim?(text: string): ((column: Operand) => Operand) | undefined;
  /** Undefined where a range's own test will do. `spelling` is the value as the cursor has it. */
  compareValue?(
    subject: Subject,
    operator: Inequality,
    value: Value,
    spelling: Value | null | undefined,
  ): Sql | undefined;
  /** Undefined if the database could not have given this text. */
  compareVerbatim(subject: Subject, operator: Inequality, text: string): Sql | undefined;
}

/** A path in a JSON document. */
export interface Json {
  /** The value there. If it has another JSON type, either the operand is NULL or the guard is false. */
  as(type: JsonType): { readonly operand: Operand; readonly guard?: Sql };
  /** Tests that the value is there, and is neither null nor an empty array. */
  readonly exists: Sql;
  /** Tests that the key is there, whatever it holds. */
  hasKey(): Sql;
}

export type JsonType = 'text' | 'float' | 'decimal' | 'boolean';

/** An array. A value that is missing, or is no array, counts as an empty one. */
export interface Elements {
  readonly length: Fragment;
  /** Tables that give each element as `item`, to follow the array's own table in a FROM. */
  readonly each: Fragment;
  /** Holds of the rows of `each` that are elements, where not all are. */
  readonly isElement?: Sql;
  /** The element, for the test that `some` is given. */
  readonly item: Json | Fragment;
  /** Tests that some element meets the condition. The result is never NULL. */
  some(where: Sql): Sql;
  /** Tests that the array has exactly one of these values, where there is a form that an index can serve. */
  hasAny?(values: readonly Value[]): Sql | undefined;
  /** A test that an index can serve, and that holds wherever some element meets the condition. */
  lead?(where: Condition): Sql | undefined;
}

/** How one database differs from the others. */
export interface DialectRules {
  /** A test that the usual index serves, and that holds wherever the condition does. */
  lead(subject: Subject, condition: ScalarCondition, isInOr: boolean): Sql | undefined;
  equals(subject: Subject, condition: InCondition): Sql;
  /** A bound of a range, in the column's own order. */
  bounded(subject: Subject, operator: Inequality, value: Value): Sql;
  like(subject: Subject, condition: LikeCondition): Sql;
  matches(subject: Subject, condition: PatternCondition): Sql;
  /** A column in the form in which it compares exactly with another. */
  comparable(column: Operand, field: FieldRef, isEquality: boolean): Operand;
  /** An integer with 64 bits to shift, whatever the column's own size. */
  asBigint(operand: Operand): Operand;
  /** A value in the form that is sorted by. It must be in the order that `bounded` compares in. */
  sortable(operand: Operand, field: FieldRef): Operand;
  /** A sortable value in a form that MIN and MAX take, in the same order. */
  aggregable(operand: Operand, type: FieldRef['type']): Operand;
  /** Whether a SELECT DISTINCT can be sorted by a value that it does not select. */
  readonly sortsDistinctFreely: boolean;
  /** The row for a column's type: the one for this field type, or else the usual one. */
  nativeType(written: string, type?: FieldRef['type']): NativeType | undefined;
  readonly cursors: CursorRules;
  readonly derived: DerivedRules;
  readonly fullText: FullTextRules;
  /** How a plain item's values are read. */
  readonly plain: {
    /** A value of any type but text and JSON, in a form that no setting of a driver changes. */
    scalar(subject: Subject): Operand;
    /** Turns what `scalar` gave, which is not NULL, into the value, where the two differ. */
    decode?(raw: unknown, subject: Subject): unknown;
    /** Text, or the text of JSON or an array, after one character of our own. */
    marked(operand: Operand, field: FieldRef): Operand;
  };
  /**
   * Whether its planner can start from the related table of an EXISTS, instead of trying every row of the outer table.
   */
  readonly reordersExists: boolean;
  /** Set where some host of the database takes few parameters. A long list of one column then needs only one. */
  readonly hasFewParameters?: boolean;
  readonly random: Fragment;
  /** Whether NULL sorts above every value, and whether `NULLS FIRST` can say otherwise. */
  readonly nulls: { readonly areLargest: boolean; readonly haveClause: boolean };
  json(column: Column, field: FieldRef): Json;
  elements(column: Operand, field: FieldRef): Elements;
}
