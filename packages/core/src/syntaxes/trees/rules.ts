import type { Operators } from '../operator-table.ts';
import type { Convention } from '../syntax.ts';

/** A convention whose conditions are objects that name a field, an operator and a value. */
export interface RuleConvention extends Convention {
  readonly operators: Operators;
  /** The keys of such an object. */
  readonly rule: { readonly field: string; readonly operator: string; readonly value: string };
  /** The keys that group them. Without these, the `filter` key holds one list, which is ANDed. */
  readonly logic?: { readonly and: string; readonly or: string; readonly not: string };
}
