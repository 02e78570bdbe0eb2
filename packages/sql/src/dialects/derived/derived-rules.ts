import type { DatePart, Expression, FieldRef } from '@wherekit/core/adapter';
import type { Operand } from '../../tree.ts';

type ExactOperator = '+' | '-' | '*';

/** A moment here is a date and time with no zone, in the form that the database's date functions take. */
export interface MomentRules {
  of(value: Operand, field: Pick<FieldRef, 'type' | 'storage'>): Operand;
  /** Since 1970. */
  seconds(moment: Operand): Operand;
  plusSeconds(moment: Operand, seconds: Operand): Operand;
  /** The start of 1 March in the same year. */
  marchOf(moment: Operand): Operand;
  part(moment: Operand, part: DatePart): Operand;
  /** `results[n]`, where `n` of the ascending `starts` are at most the value. */
  lookUp(value: Operand, starts: readonly number[], results: readonly number[]): Operand;
}

/** How one database works out a derived value. Each result is safe to use as an operand, with no more brackets. */
export interface DerivedRules {
  /** A value from outside the expression, in the one form that its type has inside. `whole` is all of the expression. */
  taken(value: Operand, field: FieldRef, whole: Expression): Operand;
  text(literal: string): Operand;
  /** An integer or a decimal, in a form that neither overflows nor refuses a fraction. */
  exact(number: Operand, type: FieldRef['type']): Operand;
  /** Set where the database has no exact decimals, and so must round each result. */
  readonly rounding?: {
    arithmetic(left: Operand, operator: ExactOperator, right: Operand): Operand;
    sum(each: Operand): Operand;
  };
  float(number: Operand): Operand;
  /** A float that is a whole number of millionths, as a decimal. */
  fromMillionths(number: Operand): Operand;
  /** As a `Value` is spelt. */
  spelt(value: Operand, field: Pick<FieldRef, 'type' | 'storage'>): Operand;
  /** A missing part is empty. */
  concat(parts: readonly Operand[]): Operand;
  length(text: Operand): Operand;
  readonly moments: MomentRules;
}
