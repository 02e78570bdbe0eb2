import { keyword, list, type Operand, sql } from '../../tree.ts';
import { lookupIn } from './native-type.ts';

const asNumber = (column: Operand): Operand => sql`CAST(${column} AS UNSIGNED)`;

function uuidText(column: Operand): Operand {
  const withHyphens = [21, 17, 13, 9].reduce<Operand>(
    (text, at) => sql`INSERT(${list([text, keyword(`${at}, 0, '-'`)], ', ')})`,
    sql`HEX(${column})`,
  );
  return sql`LOWER(${withHyphens})`;
}

export const mysqlType: ReturnType<typeof lookupIn> = lookupIn([
  {
    names: /^(?:(?:tiny|medium|long)?text|(?:national )?n?(?:var)?char|character(?: varying)?)$/,
    type: 'text',
  },
  { names: /^(?:tinyint\(1\)|bool(?:ean)?)$/, type: 'boolean', isNumber: true },
  {
    names: /^(?:tiny|small|medium|big)?int(?:eger)?(?: unsigned)?$/,
    type: 'boolean',
    isNumber: true,
    needsOverride: true,
  },
  // An unsigned column holds larger values than the signed type of the same width.
  { names: /^int(?:eger)? unsigned$/, type: 'bigint' },
  { names: /^bigint unsigned$/, type: 'decimal' },
  { names: /^(?:(?:tiny|small|medium)?int|integer)(?: unsigned)?$/, type: 'integer' },
  { names: /^bigint$/, type: 'bigint' },
  // Compared as a year, 26 would mean 2026.
  { names: /^year$/, type: 'integer', value: asNumber },
  { names: /^bit\(1\)$/, type: 'boolean', value: asNumber },
  { names: /^bit\((?:[12]?\d|3[01])\)$/, type: 'integer', value: asNumber },
  { names: /^bit\(\d+\)$/, type: 'decimal', value: asNumber },
  { names: /^bit$/, type: 'boolean', value: asNumber },
  { names: /^float(?: unsigned)?$/, type: 'float', isSingle: true },
  { names: /^(?:real|double(?: precision)?)(?: unsigned)?$/, type: 'float' },
  { names: /^(?:dec|decimal|numeric|fixed)(?: unsigned)?$/, type: 'decimal' },
  { names: /^date$/, type: 'date' },
  { names: /^(?:datetime|timestamp)$/, type: 'datetime' },
  { names: /^time$/, type: 'time' },
  { names: /^uuid$/, type: 'uuid' },
  {
    names: /^(?:var)?binary\(16\)$/,
    type: 'uuid',
    needsOverride: true,
    stored: (value) => sql`UNHEX(REPLACE(${value}, '-', ''))`,
    shown: uuidText,
  },
  { names: /^json$/, type: 'json' },
  // A set sorts by its bits, but compares as text.
  { names: /^(?:set|enum)$/, type: 'text', value: (column) => sql`CONCAT(${column})` },
  {
    names: /^inet[46]$/,
    type: 'text',
    value: (column) => sql`CAST(${column} AS CHAR)`,
    order: { type: 'text', of: (column) => sql`HEX(${column})` },
  },
  {
    names: /^(?:(?:var)?binary|(?:tiny|medium|long)?blob)$/,
    type: 'text',
    needsOverride: true,
    isBinary: true,
  },
  {
    names: /^(?:geometry|(?:multi)?(?:point|linestring|polygon)|geom(?:etry)?collection)$/,
    type: 'text',
    needsOverride: true,
    value: (column) => sql`ST_AsText(${column})`,
  },
]);
