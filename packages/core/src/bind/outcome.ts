import type { Refusal } from '../errors/refusal.ts';
import type { Span } from '../errors/report.ts';
import type { Condition, FieldRef } from '../query/condition.ts';
import { ALWAYS } from '../query/logic.ts';

/** A refusal, with the part of the text that it is about. */
export class Fault {
  readonly refusal: Refusal;
  readonly at: Span | undefined;

  constructor(refusal: Refusal, at?: Span) {
    this.refusal = refusal;
    this.at = at;
  }
}

/** What one test means on the row that owns the field. */
export interface Outcome {
  /** False wherever the value is missing. */
  readonly condition: Condition;
  /** The test also accepts a missing value, as `null` in a list does. */
  readonly orMissing: boolean;
}

export function outcomeOf(condition: Condition): Outcome {
  return { condition, orMissing: false };
}

/** The field has a value. An empty array does not count as one. */
export function present(field: FieldRef): Condition {
  if (field.array) return { kind: 'length', field, negated: false, min: 1, max: undefined };
  return field.nullable || field.type === 'json' ? { kind: 'exists', field, negated: false } : ALWAYS;
}

/** The last key of a JSON path is there, whatever it holds. */
export function hasKey(field: FieldRef): Condition {
  return { kind: 'exists', field: { ...field, type: 'json', array: false }, negated: false, keyOnly: true };
}
