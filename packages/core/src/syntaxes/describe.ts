import { Refusal } from '../errors/refusal.ts';
import type { FieldType } from '../schema/definition.ts';
import { resolveName } from '../schema/resolve.ts';
import type { ReadContext } from './context.ts';

/** What a syntax may know of a name, where its own rules depend on the field. */
export interface Described {
  /** An undeclared JSON path is `json`. A relation on its own has the type of its lookup field. */
  readonly type: FieldType | undefined;
  readonly isOpen: boolean;
  /** Text that the schema has words looked for in: a default field, or one with `match: 'contains'`. */
  readonly isProse: boolean;
  readonly isArray: boolean;
  readonly isRelation: boolean;
  /** An array, or anything at or beyond a to-many relation. */
  readonly hasMany: boolean;
}

/** Undefined for a name that users cannot see. */
export function describe(name: string, { schema }: ReadContext): Described | undefined {
  const target = resolveName(schema, name, false);
  if (target instanceof Refusal) return undefined;
  const { hops, field, relation, count } = target;
  const isArray = !count && field?.ref.array === true;
  return {
    type: count ? 'integer' : (field ?? relation?.lookup)?.ref.type,
    isOpen: !count && field?.ref.open === true,
    isProse:
      !count &&
      field?.ref.type === 'text' &&
      (field.contains || schema.defaultFields.some((each) => each.field === field)),
    isArray,
    isRelation: !count && relation !== undefined,
    hasMany: isArray || hops.some((hop) => hop.ref.many) || (!count && relation?.ref.many === true),
  };
}

/** Whether the name is that of a date with this part, such as `month`. An open JSON path takes any key, but has no parts. */
export function hasDatePart(name: string, part: string, context: ReadContext): boolean {
  return describe(`${name}._${part}`, context)?.isOpen === false;
}

/** Whether a field can be searched with a pattern. An unknown name counts as text, and `bind` reports it later. */
export function holdsText(name: string, context: ReadContext): boolean {
  const field = describe(name, context);
  return !field || field.isOpen || field.type === 'text' || field.type === 'enum';
}
