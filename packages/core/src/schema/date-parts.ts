import type { DatePart, Expression, FieldRef } from '../query/condition.ts';
import { derivedRef } from '../query/derived.ts';
import type { Field } from './schema.ts';

const PARTS: readonly DatePart[] = ['year', 'month', 'day', 'weekday', 'hour'];

/** The parts that may follow a field's name, as in `createdAt._month`. */
export function partsOf({ type, array, path }: FieldRef): readonly DatePart[] {
  if (array || path.length > 0) return [];
  if (type === 'date') return PARTS.slice(0, -1);
  return type === 'datetime' ? PARTS : [];
}

export function expressionOf(field: FieldRef): Expression {
  return field.derived ?? { kind: 'stored', field, type: field.type, nullable: field.nullable, operands: [] };
}

/** The integer field that a segment such as `_month` makes of a date. It allows what the date does. */
export function partField(field: Field, segment: string): Field | undefined {
  const part = partsOf(field.ref).find((each) => `_${each}` === segment.toLowerCase());
  if (!part) return undefined;
  const { native, timeZone, ...ref } = field.ref;
  const step = { type: 'integer', nullable: ref.nullable, operands: [expressionOf(field.ref)] } as const;
  const named = { ...ref, name: `${ref.name}._${part}`, type: 'integer' } as const;
  return {
    ...field,
    ref: derivedRef(named, { kind: 'part', part, ...step }),
    aliases: [],
    transform: undefined,
  };
}
