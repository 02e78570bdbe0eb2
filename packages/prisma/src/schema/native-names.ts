import type { Dialect } from '@wherekit/core';
import type { PrismaField } from './data-model.ts';

/** The attributes whose name is not that of the type in SQL. */
const SQL_NAMES = new Map([
  ['DoublePrecision', 'double precision'],
  ['VarBit', 'bit varying'],
]);

/** The column's type as SQL writes it, if the field has a `@db.` attribute. */
export function nativeOf(
  { type, nativeType, nativeSize, list }: PrismaField,
  dialect: Dialect | undefined,
): string | undefined {
  if (nativeType === undefined) return undefined;
  const name = SQL_NAMES.get(nativeType) ?? nativeType.replace(/^Unsigned/, '').toLowerCase();
  const isMysqlFlag = dialect === 'mysql' && type === 'Boolean';
  const size = isMysqlFlag ? [1] : nativeSize;
  return [
    name,
    size.length > 0 ? `(${size.join(',')})` : '',
    nativeType.startsWith('Unsigned') ? ' unsigned' : '',
    list ? '[]' : '',
  ].join('');
}
