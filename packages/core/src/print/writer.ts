import type {
  Bound,
  CompareCondition,
  FieldRef,
  NearCondition,
  PatternCondition,
  Value,
} from '../query/condition.ts';
import type { Syntax } from '../syntaxes/syntax.ts';

/** What one condition asks of its field. */
export type Predicate =
  | { readonly kind: 'in'; readonly values: readonly (Value | null)[]; readonly ignoreCase: boolean }
  | { readonly kind: 'range'; readonly lower: Bound | undefined; readonly upper: Bound | undefined }
  | { readonly kind: 'exists' }
  | { readonly kind: 'like'; readonly pattern: string; readonly ignoreCase: boolean }
  | PatternCondition
  | NearCondition
  | { readonly kind: 'compare'; readonly operator: CompareCondition['operator']; readonly other: string };

export interface LeafToWrite {
  readonly predicate: Predicate;
  readonly negated: boolean;
  /** The field's name, relative to the enclosing group. Empty for the element that a lambda's variable stands for. */
  readonly name: string;
  /** The field's full dotted name. */
  readonly path: string;
  readonly type: FieldRef['type'];
  /** The number of groups round it. */
  readonly depth: number;
  readonly crossesMany: boolean;
  /** The leaf tests whether a to-many relation or an array has any member. */
  readonly isCollection: boolean;
}

/**
 * How a syntax writes conditions. Undefined means that it cannot. A writer only proposes spellings for a leaf. Each
 * is
 * read back with the syntax's own reader, and used only if it gives the very same condition.
 */
export interface Writer<Out> {
  /**
   * Must give the same spellings in the same order for any name, as one is checked by its full name and then used by
   * its relative one.
   */
  spellings(leaf: LeafToWrite): (Out | undefined)[];
  and(members: readonly Out[]): Out | undefined;
  or(members: readonly Out[]): Out | undefined;
  /** Writes a word or a phrase that names no field. */
  phrase?(text: string): Out;
  not?(inner: Out): Out | undefined;
  atLeast?(count: number, members: readonly Out[]): Out;
  /** Writes a group whose conditions all test one related row, or with `hasLambdas` one element of an array. */
  within?(name: string, inner: Out, at: { readonly depth: number; readonly path: string }): Out | undefined;
  /** Arrays and to-many relations are always written with `within`. */
  readonly hasLambdas?: boolean;
  readonly always: Out;
  readonly never?: Out;
  /** Turns the whole filter into the text or the body that the syntax reads. */
  finish(out: Out): string | object;
}

/** The printer of a syntax whose filter is not described by a table. `syntaxes/printers.ts` exports each one. */
export interface Printer {
  /** The `id` in that syntax's convention. */
  readonly id: symbol;
  writerFor(syntax: Syntax): Writer<unknown>;
}
