import type { Condition } from '../query/condition.ts';
import { anyOf, NEVER } from '../query/logic.ts';
import type { Field } from '../schema/schema.ts';
import type { Literal, Test } from '../syntaxes/filter.ts';
import type { Binding } from './binding.ts';
import { bindFieldTest } from './field-tests.ts';

/** Whether a bare word is looked for inside the field's values. Other default fields must equal it. */
export function holdsWords({ ref }: Field): boolean {
  return ref.type === 'text' || ref.type === 'enum' || ref.open;
}

function wordsIn(test: Test): readonly Literal[] {
  if (test.op === 'dots') return [test.whole];
  return 'values' in test ? test.values : [];
}

/** A bare word on a default field that is not text. A word that is no value of its type matches nothing there. */
export function bindTypedWord(field: Field, test: Test, binding: Binding): Condition {
  const conditions = wordsIn(test).map((word) => {
    // As a string, the word "null" is not the missing value.
    const values = [{ ...word, form: 'string' as const }];
    const outcome = bindFieldTest(field, { op: 'eq', values, ignoreCase: false }, false, binding);
    return Array.isArray(outcome) ? NEVER : outcome.condition;
  });
  return anyOf(conditions);
}
