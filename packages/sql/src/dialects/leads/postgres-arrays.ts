import type { FieldRef, Value } from '@wherekit/core/adapter';
import { and, keyword, type Operand, parameter, type Sql, sql } from '../../tree.ts';
import { readTypeText } from '../native/native-type.ts';

const INTEGER_BITS: Readonly<Record<string, number>> = {
  smallint: 16,
  int2: 16,
  integer: 32,
  int: 32,
  int4: 32,
  bigint: 64,
  int8: 64,
};

function arrayText(values: readonly Value[]): string {
  return `{${values.map((value) => `"${String(value).replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}

/** A cast to the column's own type costs nothing, and leaves its index in use. */
function overlapsAs(type: string, column: Operand, values: readonly Value[]): Sql {
  const array = keyword(`${type}[]`);
  return sql`CAST(${column} AS ${array}) && CAST(CAST(${parameter(arrayText(values))} AS text) AS ${array})`;
}

/** Tests that a native array has one of the values, in the form that its GIN index serves, where there is one. */
export function overlaps(
  column: Operand,
  { type, native }: FieldRef,
  values: readonly Value[],
): Sql | undefined {
  const name = native === undefined ? undefined : readTypeText(native).name;
  // The parameter takes the column's type.
  const inOwnType = sql`${column} && ${parameter(arrayText(values))}`;
  switch (type) {
    case 'text': {
      const isVarchar = name === 'varchar' || name === 'character varying';
      const exact = overlapsAs(isVarchar ? 'varchar' : 'text', column, values);
      return name === 'citext' ? and([inOwnType, exact]) : exact;
    }
    case 'integer':
    case 'bigint': {
      const stored = name !== undefined && Object.hasOwn(INTEGER_BITS, name) ? name : type;
      const fits = (value: Value): boolean =>
        BigInt.asIntN(INTEGER_BITS[stored] as number, BigInt(value)) === BigInt(value);
      return overlapsAs(stored, column, values.filter(fits));
    }
    case 'uuid':
    case 'objectId':
    case 'enum':
    case 'date':
    case 'time':
    case 'boolean':
      return inOwnType;
    case 'decimal':
      return name === 'numeric' || name === 'decimal' ? overlapsAs('numeric', column, values) : undefined;
    default:
      return undefined;
  }
}
