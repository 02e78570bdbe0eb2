// PostgreSQL gives a parameter the type of what it is compared with. Prisma 6 with no driver adapter prevents that, as it
// declares every string as text and every whole number as a bigint. So there each parameter is cast.
import type { Parameter } from '@wherekit/sql/builder';
import type { PrismaField } from '../schema/data-model.ts';

const ELEMENT_TYPES: Readonly<Record<string, string>> = {
  Uuid: 'uuid',
  Citext: 'citext',
  Date: 'date',
  Time: 'time',
};

function numberType(value: Parameter['value']): string {
  if (!/^-?\d+$/.test(String(value))) return 'numeric';
  const fits = (bits: number): boolean => BigInt.asIntN(bits, BigInt(value)) === BigInt(value);
  if (fits(32)) return 'integer';
  return fits(64) ? 'bigint' : 'numeric';
}

/** Undefined where text will do. `field` is the last column before the parameter, with which it is compared. */
export function castFor({ type, value }: Parameter, field: PrismaField | undefined): string | undefined {
  switch (type) {
    case 'integer':
    case 'bigint':
      return numberType(value);
    case 'float':
    case 'decimal':
      return 'numeric';
    case 'date':
    case 'time':
      return type;
    case 'datetime':
      return field?.nativeType === 'Timestamptz' ? 'timestamptz' : 'timestamp';
    case 'uuid':
      return field?.nativeType === 'Uuid' ? 'uuid' : undefined;
    default:
      return undefined;
  }
}

/** The type of a list that is compared with this field's. An enum is read as text. */
export function listTypeOf(field: PrismaField | undefined): string {
  return `${field?.type === 'Boolean' ? 'boolean' : (ELEMENT_TYPES[field?.nativeType ?? ''] ?? 'text')}[]`;
}
