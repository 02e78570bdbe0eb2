import type { Operator } from '../schema/definition.ts';
import type { Schema, Target } from '../schema/schema.ts';
import { fieldOf, permits } from './names.ts';

/** A suggestion without its offsets in the text. */
export interface Offer {
  readonly label: string;
  readonly insert: string;
  readonly kind: 'field' | 'relation' | 'operator' | 'value' | 'keyword';
}

export function keyword(label: string, insert = `${label} `): Offer {
  return { label, insert, kind: 'keyword' };
}

export function joiners({ features }: Schema, and: string, or: string): Offer[] {
  return [keyword(and), ...(features.or === false ? [] : [keyword(or)])];
}

export type OperatorChoices = readonly (readonly [needs: Operator, label: string, insert: string])[];

export function operatorOffers(target: Target | undefined, signs: OperatorChoices): Offer[] {
  return signs
    .filter(([needs]) => permits(target, needs))
    .map(([, label, insert]) => ({ label, insert, kind: 'operator' }));
}

/** The values of an enum or a boolean, and `now` for a date. */
export function valueOffers(
  target: Target | undefined,
  quoted: (text: string) => string,
  now: string,
): Offer[] {
  const field = fieldOf(target);
  const value = (label: string, insert = label): Offer => ({ label, insert, kind: 'value' });
  if (field?.ref.type === 'date' || field?.ref.type === 'datetime') return [value(now)];
  if (!permits(target, 'eq') && !permits(target, 'in')) return [];
  if (field?.ref.type === 'boolean') return [value('true'), value('false')];
  return field?.values.map((text) => value(text, quoted(text))) ?? [];
}
