import type { Dialect, FieldOptions } from '@wherekit/core';

type TypeName = FieldOptions['type'];

const NAMES: readonly (readonly [TypeName, RegExp])[] = [
  [
    'text',
    /^((tiny|medium|long|ci|n)?text|(national |native )?(n?(var)?char2?|character( varying)?)|varying character|bpchar|clob|name)$/,
  ],
  ['integer', /^((tiny|small|medium)?int|int[24]|integer|year)$/],
  ['bigint', /^(bigint|int8|unsigned big int)$/],
  ['float', /^(float[48]?|real|double( precision)?)$/],
  ['decimal', /^(dec|decimal|numeric|fixed)$/],
  ['boolean', /^bool(ean)?$/],
  ['date', /^date$/],
  ['datetime', /^(datetime|timestamptz|timestamp( with(out)? time zone)?)$/],
  ['time', /^time( without time zone)?$/],
  ['uuid', /^uuid$/],
  ['json', /^jsonb?$/],
];

/**
 * The field type for a column type as SQL writes it, if one fits.
 *
 * @example
 * ```ts
 * typeOfColumn('int(10) unsigned', 'mysql'); // 'bigint'
 * ```
 */
export function typeOfColumn(declared: string, dialect: Dialect): TypeName | undefined {
  const written = declared.toLowerCase();
  if (written.endsWith('[]')) {
    const element = typeOfColumn(written.slice(0, -2), dialect);
    return element === undefined || /json|\]/.test(element) ? undefined : (`${element}[]` as TypeName);
  }
  if (written === 'tinyint(1)') return 'boolean';
  const name = written.replace(/\s*\(.*\)| unsigned| zerofill/g, '');
  // An unsigned column holds larger values than the signed type of the same width.
  if (dialect === 'mysql' && written.includes(' unsigned')) {
    if (name === 'int' || name === 'integer') return 'bigint';
    if (name === 'bigint') return 'decimal';
  }
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}
