import type { Operator } from './definition.ts';
import type { Field } from './schema.ts';

const EQUALITY: readonly Operator[] = ['exists', 'eq', 'in'];
const ORDER: readonly Operator[] = [...EQUALITY, 'lt', 'lte', 'gt', 'gte'];
const TEXT: readonly Operator[] = [...ORDER, 'like', 'regex', 'fuzzy', 'proximity'];
const WHOLE: readonly Operator[] = [...ORDER, 'bit'];

const GEO: readonly Operator[] = ['exists', 'near'];

/** What a field's type can do, whatever the schema allows. */
export function operatorsOfType({ ref }: Field): readonly Operator[] {
  switch (ref.type) {
    case 'text':
    case 'enum':
      return TEXT;
    case 'integer':
    case 'bigint':
      // A JSON number need not be whole.
      return ref.path.length > 0 || ref.derived ? ORDER : WHOLE;
    case 'boolean':
      return EQUALITY;
    case 'json':
      return ref.open ? TEXT : ['exists'];
    case 'geo':
      return GEO;
    default:
      return ORDER;
  }
}

export function allows(field: Field, operator: Operator, trusted: boolean): boolean {
  return (
    operatorsOfType(field).includes(operator) &&
    (trusted || !field.operators || field.operators.includes(operator))
  );
}
