import { keyword, type Operand, parameter, sql } from '../../tree.ts';
import { lookupIn, type NativeType } from './native-type.ts';

const printed = (column: Operand): Operand => sql`CAST(${column} AS text)`;
const seconds = (column: Operand): Operand => sql`CAST(EXTRACT(EPOCH FROM ${column}) AS numeric)`;

// A cast of text that the type does not take is an error, so a range's bound is checked first.
const CLOCK = String.raw`\d{1,6}:[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?`;
const SPAN = String.raw`(?:[+-]?\d{1,6} UNITs?(?: |$))?`;
const INTERVAL = new RegExp(
  `^(?=.)${['year', 'mon(?:th)?', 'week', 'day'].map((unit) => SPAN.replace('UNIT', unit)).join('')}` +
    `(?:[+-]?${CLOCK}|${['hour', 'min(?:ute)?', 'sec(?:ond)?'].map((unit) => SPAN.replace('UNIT', unit)).join('')})$`,
);
const ZONED_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?[+-](?:0\d|1[0-5])(?::[0-5]\d)?$/;
const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const IPV4 = new RegExp(String.raw`^${BYTE}(?:\.${BYTE}){3}(?:/(?:3[0-2]|[12]?\d))?$`);

function isAddress(text: string): boolean {
  const [, host = ''] = /^([\da-f:]+)(?:\/(?:12[0-8]|1[01]\d|[1-9]?\d))?$/i.exec(text) ?? [];
  return IPV4.test(text) || URL.canParse(`http://[${host}]`);
}

const castIf =
  (isValid: (text: string) => boolean, type: string) =>
  (text: string): Operand | undefined =>
    isValid(text) ? sql`CAST(${parameter(text)} AS ${keyword(type)})` : undefined;

const asAddress = castIf(isAddress, 'inet');
const asInterval = castIf((text) => INTERVAL.test(text), 'interval');
const asZonedTime = castIf((text) => ZONED_TIME.test(text), 'timetz');
const asMacAddress = castIf((text) => /^[\da-f]{2}(?::[\da-f]{2}){5}$/.test(text), 'macaddr');

const BY_ADDRESS: NonNullable<NativeType['order']> = {
  type: 'text',
  of(column) {
    const address = sql`encode(substring(inet_send(CAST(${column} AS inet)) FROM 5), 'hex')`;
    return sql`(family(${column}) || ${address} || lpad(CAST(masklen(${column}) AS text), 3, '0'))`;
  },
  bound: asAddress,
};

/** The last two rows take any type that the schema overrides as text, and a domain over an enum. */
export const postgresType: ReturnType<typeof lookupIn> = lookupIn([
  { names: /^(?:text|varchar|character varying|name)$/, type: 'text' },
  { names: /^citext$/, type: 'text', ignoresCase: true },
  { names: /^(?:char|character|bpchar)$/, type: 'text', isPadded: true },
  { names: /^(?:smallint|int|integer|int[24]|(?:small)?serial)$/, type: 'integer' },
  { names: /^(?:bigint|int8|bigserial)$/, type: 'bigint' },
  { names: /^(?:oid|xid|cid)$/, type: 'bigint', value: (column) => sql`CAST(${printed(column)} AS bigint)` },
  { names: /^xid8$/, type: 'decimal', value: (column) => sql`CAST(${printed(column)} AS numeric)` },
  { names: /^(?:real|float4)$/, type: 'float', isSingle: true },
  { names: /^(?:double precision|float8?)$/, type: 'float' },
  { names: /^(?:numeric|decimal)$/, type: 'decimal' },
  { names: /^money$/, type: 'decimal', value: (column) => sql`CAST(${column} AS numeric)` },
  { names: /^money$/, type: 'float', value: (column) => sql`CAST(${column} AS numeric)` },
  { names: /^bool(?:ean)?$/, type: 'boolean' },
  { names: /^bit\(1\)$/, type: 'boolean', value: (column) => sql`(${column} = B'1')` },
  { names: /^date$/, type: 'date' },
  { names: /^timestamp(?:tz| with(?:out)? time zone)?$/, type: 'datetime' },
  { names: /^time(?: without time zone)?$/, type: 'time' },
  { names: /^uuid$/, type: 'uuid' },
  { names: /^jsonb?$/, type: 'json' },
  { names: /^enum$/, type: 'enum' },
  {
    names: /^interval\b/,
    type: 'text',
    value: printed,
    parsed: asInterval,
    order: { type: 'decimal', of: seconds, bound: asInterval },
  },
  {
    names: /^time(?:tz| with time zone)$/,
    type: 'text',
    value: printed,
    parsed: asZonedTime,
    order: { type: 'decimal', of: seconds, bound: asZonedTime },
  },
  // A cast would add /32 to a host's address, which PostgreSQL prints without.
  {
    names: /^inet$/,
    type: 'text',
    value: (column) => sql`abbrev(${column})`,
    parsed: asAddress,
    order: BY_ADDRESS,
  },
  { names: /^cidr$/, type: 'text', value: printed, parsed: asAddress, order: BY_ADDRESS },
  { names: /^macaddr$/, type: 'text', value: printed, parsed: asMacAddress },
  {
    names: /^pg_lsn$/,
    type: 'text',
    value: printed,
    order: { type: 'decimal', of: (column) => sql`(${column} - '0/0')` },
  },
  { names: /range$/, type: 'text', value: printed, order: { type: 'text', of: printed } },
  {
    names:
      /^(?:"char"|bit|varbit|bit varying|macaddr8|tsvector|tsquery|jsonpath|xml|tid|record|reg[a-z]+|(?:pg|txid)_snapshot)$/,
    type: 'text',
    value: printed,
  },
  { names: /^/, type: 'text', needsOverride: true, value: printed },
  { names: /^/, type: 'enum', needsOverride: true, value: printed },
]);
