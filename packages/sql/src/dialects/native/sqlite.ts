import { sql } from '../../tree.ts';
import { lookupIn, type NativeType } from './native-type.ts';

const AS_TEXT: Omit<NativeType, 'names'> = {
  type: 'text',
  value: (column) => sql`CAST(${column} AS TEXT)`,
  order: { type: 'text', of: (column) => column },
};

/** SQLite takes any name for a type. After the usual names come its own rules, which look for a part of the name. */
export const sqliteType: ReturnType<typeof lookupIn> = lookupIn([
  { names: /^(?:tinyint\(1\)|bool(?:ean)?)$/, type: 'boolean', isNumber: true },
  { names: /^(?:bigint|int8|unsigned big int)(?: unsigned)?$/, type: 'bigint' },
  { names: /^(?:dec|decimal|numeric|fixed|money)$/, type: 'decimal' },
  { names: /^date$/, type: 'date' },
  { names: /^(?:datetime|timestamptz|timestamp(?: with(?:out)? time zone)?)$/, type: 'datetime' },
  { names: /^time(?: without time zone)?$/, type: 'time' },
  { names: /^uuid$/, type: 'uuid' },
  { names: /^jsonb?$/, type: 'json' },
  { names: /^year$|\b(?:tiny|small|medium)?int(?:eger|[24])?\b/, type: 'integer' },
  { names: /int/, type: 'boolean', isNumber: true, needsOverride: true },
  { names: /char|clob|text|^name$/, type: 'text' },
  { names: /real|floa|doub/, type: 'float' },
  // Any other column, such as a view's computed one, may hold numbers and text side by side.
  { names: /^(?!.*blob)/, ...AS_TEXT },
  { names: /blob/, ...AS_TEXT, needsOverride: true },
]);
