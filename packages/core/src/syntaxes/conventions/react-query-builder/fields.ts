import { allows } from '../../../schema/allowed-operators.ts';
import type { FieldType, Operator } from '../../../schema/definition.ts';
import { snakeCase } from '../../../schema/names.ts';
import type { Field, Schema } from '../../../schema/schema.ts';

/**
 * One of react-querybuilder's `fields`, as plain data.
 *
 * @example
 * ```ts
 * const fields: QueryBuilderField[] = queryBuilderFields(products).filter(({ name }) => name !== 'id');
 * ```
 */
export type QueryBuilderField = {
  // An interface would lack the index signature that the library's own type has.
  name: string;
  label: string;
  operators: { name: string; label: string }[];
  inputType?: 'text' | 'number' | 'date' | 'datetime-local' | 'time';
  valueEditorType?: 'select' | 'checkbox';
  values?: { name: string; label: string }[];
  defaultValue?: boolean;
};

/** Each operator's name and label, and what the schema must allow for it. */
const OPERATORS: readonly (readonly [name: string, label: string, ...needs: Operator[]])[] = [
  ['=', '=', 'eq'],
  ['!=', '!=', 'eq'],
  ['<', '<', 'lt'],
  ['>', '>', 'gt'],
  ['<=', '<=', 'lte'],
  ['>=', '>=', 'gte'],
  ['contains', 'contains', 'like'],
  ['beginsWith', 'begins with', 'like'],
  ['endsWith', 'ends with', 'like'],
  ['doesNotContain', 'does not contain', 'like'],
  ['doesNotBeginWith', 'does not begin with', 'like'],
  ['doesNotEndWith', 'does not end with', 'like'],
  ['null', 'is null', 'exists'],
  ['notNull', 'is not null', 'exists'],
  ['in', 'in', 'in'],
  ['notIn', 'not in', 'in'],
  ['between', 'between', 'gte', 'lte'],
  ['notBetween', 'not between', 'gte', 'lte'],
];

const INPUT_TYPES: Readonly<Partial<Record<FieldType, QueryBuilderField['inputType']>>> = {
  integer: 'number',
  bigint: 'number',
  float: 'number',
  decimal: 'number',
  date: 'date',
  datetime: 'datetime-local',
  time: 'time',
};

/** Whether an operator is of any use on this type. Nobody asks for the names or the UUIDs above some other. */
function suits(operator: Operator, type: FieldType, mayBeMissing: boolean): boolean {
  if (operator === 'exists') return mayBeMissing;
  if (operator === 'like') return type === 'text';
  if (operator === 'in') return type !== 'boolean';
  return operator === 'eq' || INPUT_TYPES[type] !== undefined;
}

function editorOf({ ref, values }: Field): Partial<QueryBuilderField> {
  if (ref.type === 'boolean') return { valueEditorType: 'checkbox', defaultValue: false };
  if (ref.type === 'enum')
    return { valueEditorType: 'select', values: values.map((name) => ({ name, label: name })) };
  return { inputType: INPUT_TYPES[ref.type] ?? 'text' };
}

/** "brand.foundedOn" is "Brand founded on". */
function labelOf(name: string): string {
  const words = snakeCase(name).replace(/[._]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function fieldsOf(schema: Schema, depth: number, prefix: string, mayBeAbsent: boolean): QueryBuilderField[] {
  const own = [...schema.fields.values()].flatMap((field) => {
    const { type, nullable, array } = field.ref;
    if (field.internal || type === 'json' || type === 'geo') return [];
    const isOffered = (operator: Operator): boolean =>
      allows(field, operator, false) && suits(operator, type, nullable || array || mayBeAbsent);
    const operators = OPERATORS.filter(([, , ...needs]) => needs.every(isOffered)).map(([name, label]) => ({
      name,
      label,
    }));
    const name = prefix + field.ref.name;
    return operators.length > 0 ? [{ name, label: labelOf(name), operators, ...editorOf(field) }] : [];
  });
  const relations = depth > 0 ? [...schema.relations.values()].filter(({ internal }) => !internal) : [];
  const related = relations.flatMap(({ ref, schema: inner }) =>
    fieldsOf(inner, depth - 1, `${prefix}${ref.name}.`, !ref.many),
  );
  return [...own, ...related];
}

/**
 * react-querybuilder's `fields`, each with the editor for its type and the operators that the schema allows. `depth`
 * is how many relations to follow, by default none.
 *
 * @example
 * ```ts
 * const fields = queryBuilderFields(products, { depth: 1 });
 * ```
 */
export function queryBuilderFields(
  schema: Schema,
  { depth = 0 }: { readonly depth?: number | undefined } = {},
): QueryBuilderField[] {
  return fieldsOf(schema, depth, '', false);
}
