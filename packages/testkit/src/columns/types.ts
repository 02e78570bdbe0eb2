import type { Dialect } from '@wherekit/core';

/** One column type, with its edge values as SQL literals. */
export interface ColumnCase {
  readonly type: string;
  /** In ascending order, and no two equal. */
  readonly values: readonly string[];
  /** Values that a column can hold and a filter cannot name. They are only walked. */
  readonly unnamed?: readonly string[];
  /** The order of `values` is not one that users could rely on. */
  readonly isUnordered?: boolean;
  /** The field's type, for a binary, spatial or extension type. */
  readonly override?: string;
  /** The type as TypeORM's `type` and its options have it, if TypeORM has the type. */
  readonly entity?: Readonly<Record<string, unknown>> | false;
  readonly only?: 'MySQL' | 'MariaDB';
}

const quoted = (...texts: string[]): string[] => texts.map((text) => `'${text}'`);
const of = (type: string, values: readonly string[], rest: Partial<ColumnCase> = {}): ColumnCase => ({
  type,
  values,
  ...rest,
});
const unordered = (type: string, ...texts: string[]): ColumnCase =>
  of(type, quoted(...texts), { isUnordered: true });
const asText = (type: string, ...texts: string[]): ColumnCase => ({
  ...unordered(type, ...texts),
  override: 'text',
});
const NO_ENTITY = { entity: false } as const;

const TEXTS = quoted('', ' a', '[1, 2]', 'a', 'A', "it''s", '{"a": 1}', 'é', '🙂');
const INT64 = [
  '-9223372036854775808',
  '-1',
  '0',
  '9007199254740992',
  '9007199254740993',
  '9223372036854775807',
];
const DOUBLES = [
  '-1.7976931348623157e308',
  '0',
  '5e-324',
  '0.3',
  '0.30000000000000004',
  '1.7976931348623157e308',
];
const UUIDS = quoted(
  '00000000-0000-4000-8000-000000000000',
  '6c8dc06a-fb22-4ad8-a6f7-4611119008c3',
  'ffffffff-ffff-4fff-bfff-ffffffffffff',
);
const JSONS = quoted('1', '"a"', '[1, 2]', '{"a": 1}');
const NOT_FINITE = quoted('-Infinity', 'Infinity', 'NaN');
const MOMENTS = quoted(
  '1000-01-01 00:00:00',
  '1969-12-31 23:59:59.999999',
  '2026-03-29 01:30:00',
  '2026-03-29 01:30:00.000001',
  '9999-12-31 23:59:59.999999',
);
const DAYS = quoted('1000-01-01', '2024-02-29', '9999-12-31');
const CLOCKS = quoted('00:00:00', '10:30:00.000001', '10:30:00.5', '23:59:59.999999');
const FAR = quoted('-infinity', 'infinity', '0044-03-15 BC', '0005-02-29 BC', '12345-01-01');

/** What the PostgreSQL cases need first. */
export const POSTGRES_TYPES: readonly string[] = [
  "CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy')",
  'CREATE DOMAIN feeling AS mood',
  'CREATE DOMAIN code AS char(5)',
  'CREATE TYPE pair AS (a integer, b text)',
];

const POSTGRES: ColumnCase[] = [
  of('smallint', quoted('-32768', '0', '32767')),
  of('integer', quoted('-2147483648', '0', '2147483647')),
  of('bigint', quoted(...INT64)),
  of('numeric', quoted(`-${'9'.repeat(60)}`, '0', `0.${'0'.repeat(29)}1`, '12.50', '9'.repeat(40)), {
    unnamed: [...NOT_FINITE, '1e500', '1e-40'],
  }),
  of('real', quoted('-3.4028235e38', '0', '1e-45', '1e-40', '0.1', '16777216', '3.4028235e38'), {
    unnamed: NOT_FINITE,
  }),
  of('double precision', quoted(...DOUBLES), { unnamed: NOT_FINITE }),
  of('money', quoted('-92233720368547758.08', '0', '9.99', '1234.50', '92233720368547758.07')),
  of('text', TEXTS, { isUnordered: true }),
  of('varchar(20)', TEXTS, { isUnordered: true }),
  of('char(5)', quoted('', 'ab', 'abcde', 'b')),
  of('code', quoted('ab', 'abcde'), NO_ENTITY),
  of('"char"', quoted('a', 'b'), NO_ENTITY),
  of('name', quoted('a', 'b'), NO_ENTITY),
  of('timestamp', MOMENTS, { unnamed: FAR }),
  of(
    'timestamptz',
    MOMENTS.map((text) => text.replace(/'$/, "+00'")),
    { unnamed: FAR },
  ),
  of('date', DAYS, { unnamed: [...FAR, "'5874897-12-31'"] }),
  of('time', CLOCKS, { unnamed: quoted('24:00:00') }),
  of('timetz', quoted('10:00:00+02', '09:00:00+00', '09:00:00.5+00', '09:00:00-05:30')),
  of(
    'interval',
    quoted(
      '-178000000 years',
      '-1 days +02:00:00',
      '0',
      '00:00:00.000001',
      '2 days',
      '10 days',
      '1 mon 1 day',
      '1 year',
    ),
  ),
  of('boolean', ['false', 'true']),
  of('mood', quoted('happy', 'ok', 'sad'), { entity: { type: 'enum', enum: ['sad', 'ok', 'happy'] } }),
  of('feeling', quoted('happy', 'ok', 'sad'), NO_ENTITY),
  of('inet', quoted('10.0.0.2', '10.0.0.10', '10.1.0.0/16', '::1', '2001:db8::1')),
  of('cidr', quoted('9.0.0.0/8', '10.0.0.0/8', '10.0.0.0/24', '2001:db8::/32')),
  of('macaddr', quoted('08:00:2b:01:02:03', 'ff:ff:ff:ff:ff:ff')),
  of('macaddr8', quoted('08:00:2b:01:02:03:04:05', 'ff:ff:ff:ff:ff:ff:ff:ff')),
  of('bit(1)', quoted('0', '1')),
  of('bit(3)', quoted('001', '010', '111')),
  of('bit varying', quoted('0', '01', '1')),
  of('uuid', UUIDS),
  of('pg_lsn', quoted('0/0', '2/A', '16/B374D848'), NO_ENTITY),
  of('oid', quoted('0', '9', '4294967295'), NO_ENTITY),
  of('xid', quoted('3', '10'), NO_ENTITY),
  of('xid8', quoted('3', '10', '18446744073709551615'), NO_ENTITY),
  unordered('tsvector', 'a b', 'cat:1 fat:2'),
  unordered('tsquery', 'a & b', '!cat'),
  unordered('xml', '<a/>', '<b>é</b>'),
  unordered('jsonpath', '$.a', '$.b[*]'),
  unordered('int4range', 'empty', '[1,5)', '[10,)'),
  unordered('int8range', '[1,5)', '(,9007199254740993)'),
  unordered('numrange', '[1.5,2.5]', '(1.5,2.5)'),
  unordered('tsrange', '[2026-01-01,2026-02-01)', 'empty'),
  unordered('tstzrange', '[2026-01-01,2026-02-01)', 'empty'),
  unordered('daterange', '[2026-01-01,2026-02-01)', 'empty'),
  unordered('int4multirange', '{}', '{[1,3),[5,7)}'),
  unordered('int8multirange', '{}', '{[1,3)}'),
  unordered('nummultirange', '{}', '{[1.5,3)}'),
  unordered('tsmultirange', '{}', '{[2026-01-01,2026-02-01)}'),
  unordered('tstzmultirange', '{}', '{[2026-01-01,2026-02-01)}'),
  unordered('datemultirange', '{}', '{[2026-01-01,2026-02-01)}'),
  ...[
    unordered('pair', '(1,a)', '(,)', '(2,)'),
    unordered('regclass', 'pg_class', 'pg_type'),
    unordered('tid', '(0,1)', '(1,0)'),
    unordered('pg_snapshot', '10:20:', '10:20:14'),
    unordered('txid_snapshot', '10:20:', '10:20:14'),
  ].map((each) => ({ ...each, ...NO_ENTITY })),
  of('json', JSONS),
  of('jsonb', JSONS),
  of('integer[]', quoted('{1,2}', '{3}')),
  of('bigint[]', quoted('{9007199254740993}', '{9007199254740992}')),
  of('real[]', quoted('{0.1}', '{1e-40}')),
  of('text[]', quoted('{a,"b,c"}', '{A}')),
  of('char(3)[]', quoted('{a}', '{abc}'), NO_ENTITY),
  of('inet[]', quoted('{10.0.0.2}', '{::1}')),
  of('interval[]', quoted('{2 days}', '{1 year}')),
  of('timestamptz[]', quoted('{2026-01-01 00:00:00.000001+00}', '{2026-01-01 00:00:00+00}')),
  of('mood[]', quoted('{sad}', '{ok,happy}'), NO_ENTITY),
  asText('bytea', String.raw`\x00ff`, String.raw`\x`),
  asText('point', '(1,2)', '(0.5,-1)'),
  asText('line', '{1,-1,0}', '{0,1,2}'),
  asText('lseg', '[(0,0),(1,1)]', '[(1,0),(1,1)]'),
  asText('box', '(1,1),(0,0)', '(2,2),(0,0)'),
  asText('path', '[(0,0),(1,1)]', '((0,0),(1,1),(2,0))'),
  asText('polygon', '((0,0),(1,1),(2,0))', '((0,0),(1,2),(2,0))'),
  asText('circle', '<(0,0),1>', '<(0,0),2>'),
];

const LONG = ['b', 'c', 'd', 'e'].map((last) => `CONCAT(REPEAT('a', 1100), '${last}')`);
const inCollation = (collation: string, values: readonly string[], type = 'varchar(20)'): ColumnCase =>
  of(`${type} collate ${collation}`, values);

const MYSQL: ColumnCase[] = [
  of('tinyint', ['-128', '0', '127']),
  of('tinyint unsigned', ['0', '255']),
  of('tinyint(1)', ['0', '1'], { unnamed: ['2', '-1'], entity: { type: 'boolean' } }),
  of('smallint', ['-32768', '32767']),
  of('mediumint', ['-8388608', '8388607']),
  of('int', ['-2147483648', '0', '2147483647']),
  of('int unsigned', ['0', '4294967295']),
  of('bigint', INT64),
  of('bigint unsigned', ['0', '9223372036854775808', '18446744073709551614', '18446744073709551615']),
  of('decimal(40,0)', [`-${'9'.repeat(40)}`, '0', `${'9'.repeat(39)}8`, '9'.repeat(40)]),
  of('decimal(65,30)', ['0', `0.${'0'.repeat(29)}1`, `${'9'.repeat(35)}.${'9'.repeat(30)}`]),
  of('float', ['-3.4e38', '0', '1e-38', '0.1', '1.5', '16777216']),
  of(
    'double',
    DOUBLES.filter((text) => text !== '5e-324'),
  ),
  of('bit(1)', ["b'0'", "b'1'"]),
  of('bit(8)', ['0', '9', '255']),
  of('bit(64)', ['0', '9', '18446744073709551615']),
  of('date', DAYS, { unnamed: quoted('0000-00-00', '2026-00-00', '0001-01-01') }),
  of('datetime(6)', MOMENTS, { unnamed: quoted('0000-00-00 00:00:00', '2026-03-00 10:00:00') }),
  of('timestamp(6)', quoted('1970-01-02 00:00:01', '2026-03-01 10:00:00.000001', '2038-01-18 03:14:07')),
  of('time(6)', CLOCKS, {
    unnamed: quoted('-838:59:59', '-01:00:00', '-00:00:00.5', '24:00:00', '100:00:00', '838:59:59'),
  }),
  of('year', ['0', '1901', '1999', '2026', '2155']),
  of('char(5)', quoted('', 'ab', 'abcde', 'b')),
  of('varchar(20)', [...TEXTS, "'a '", "'a\\\\b'"], { isUnordered: true, unnamed: ["'a\\0b'"] }),
  of('tinytext', TEXTS, { isUnordered: true }),
  of('text', TEXTS, { isUnordered: true }),
  of('mediumtext', quoted('a', 'b')),
  of('longtext', quoted('a', 'b')),
  inCollation('utf8mb4_general_ci', LONG, 'text'),
  inCollation('utf8mb4_general_ci', LONG, 'varchar(2000)'),
  inCollation('utf8mb4_bin', quoted('A', 'a', 'é', '🙂')),
  inCollation('utf8mb3_general_ci', quoted('a', 'é', 'я')),
  inCollation('latin1_swedish_ci', quoted('a', 'z', 'å', 'ö')),
  inCollation('gbk_chinese_ci', quoted('a', '啊', '中')),
  inCollation('gbk_chinese_ci', quoted('a', '啊', '中'), 'text'),
  inCollation('utf16_bin', quoted('a', 'Б', 'Я', 'а', 'я')),
  inCollation('cp1251_general_ci', quoted('a', 'е', 'ж', 'я')),
  of("enum('sad','ok','happy')", quoted('happy', 'ok', 'sad'), {
    entity: { type: 'enum', enum: ['sad', 'ok', 'happy'] },
  }),
  of("set('b','a','c')", quoted('', 'a', 'b', 'b,a', 'c'), {
    entity: { type: 'set', enum: ['b', 'a', 'c'] },
  }),
  of('json', JSONS),
  of('uuid', UUIDS, { only: 'MariaDB', isUnordered: true }),
  of('inet4', quoted('10.0.0.2', '10.0.0.10'), { only: 'MariaDB', ...NO_ENTITY }),
  of('inet6', quoted('::1', '2001:db8::1'), { only: 'MariaDB', ...NO_ENTITY }),
  of(
    'binary(16)',
    UUIDS.map((text) => `UNHEX(${text.replaceAll('-', '')})`),
    { override: 'uuid' },
  ),
  ...['varbinary(20)', 'tinyblob', 'blob', 'mediumblob', 'longblob'].map((type) =>
    of(type, quoted('A', 'a', 'é'), { override: 'text', unnamed: ["x'ff00'"] }),
  ),
  ...[
    ['point', 'POINT(1 2)', 'POINT(3 4)'],
    ['geometry', 'POINT(1 2)', 'LINESTRING(0 0,1 1)'],
    ['linestring', 'LINESTRING(0 0,1 1)', 'LINESTRING(0 0,2 2)'],
    ['polygon', 'POLYGON((0 0,1 1,2 0,0 0))', 'POLYGON((0 0,1 2,2 0,0 0))'],
    ['multipoint', 'MULTIPOINT(1 2)', 'MULTIPOINT(3 4)'],
    ['multilinestring', 'MULTILINESTRING((0 0,1 1))', 'MULTILINESTRING((0 0,2 2))'],
    ['multipolygon', 'MULTIPOLYGON(((0 0,1 1,2 0,0 0)))', 'MULTIPOLYGON(((0 0,1 2,2 0,0 0)))'],
    ['geometrycollection', 'GEOMETRYCOLLECTION(POINT(1 2))', 'GEOMETRYCOLLECTION(POINT(3 4))'],
  ].map(([type = '', ...shapes]) =>
    of(
      type,
      shapes.map((text) => `ST_GeomFromText('${text}')`),
      { override: 'text', isUnordered: true },
    ),
  ),
];

// A column of any declared type may hold these.
const STRAYS = ["'stray'", "x'00ff'", '9e999', '-9e999'];
const INT32 = ['-2147483648', '0', '2147483647'];

const SQLITE: ColumnCase[] = [
  ...['INT', 'INTEGER', 'TINYINT', 'SMALLINT', 'MEDIUMINT', 'INT2'].map((type) =>
    of(type, INT32, { unnamed: [...STRAYS, '1.5', '2147483648', '9223372036854775807'] }),
  ),
  ...['BIGINT', 'UNSIGNED BIG INT', 'INT8'].map((type) => of(type, INT64, { unnamed: [...STRAYS, '1.5'] })),
  ...[
    'CHARACTER(20)',
    'VARCHAR(255)',
    'VARYING CHARACTER(255)',
    'NCHAR(55)',
    'NATIVE CHARACTER(70)',
    'NVARCHAR(100)',
    'TEXT',
    'CLOB',
    'TEXT COLLATE NOCASE',
  ].map((type) => of(type, TEXTS, { isUnordered: true, unnamed: ["x'00ff'", "'a' || char(0) || 'b'"] })),
  ...['REAL', 'DOUBLE', 'DOUBLE PRECISION', 'FLOAT'].map((type) => of(type, DOUBLES, { unnamed: STRAYS })),
  ...['NUMERIC', 'DECIMAL(10,5)'].map((type) =>
    of(type, ['-1.5', '0', '0.1', '0.30000000000000004', '9223372036854775807'], {
      unnamed: [...STRAYS, '1e300'],
    }),
  ),
  of('INTEGER', INT64, { override: 'bigint' }),
  of('BOOLEAN', ['0', '1'], { unnamed: ['2', '-1'] }),
  of('DATE', DAYS, { unnamed: [...STRAYS, '2460000.5', "'1 March'"] }),
  of(
    'DATETIME',
    quoted(
      '1969-12-31 23:59:59',
      '2026-03-01 10:00:00',
      '2026-03-01 10:00:00.000001',
      '2026-03-01 10:00:00.500',
    ),
    { unnamed: [...STRAYS, '1772359200'] },
  ),
  of('TIME', quoted('00:00:00', '10:30:00.500', '23:59:59'), { unnamed: quoted('25:00') }),
  of('JSON', JSONS),
  of('', ['-1', '9', '10', "'10a'", "'a'"], { unnamed: ['0.30000000000000004', "x'00ff'"], ...NO_ENTITY }),
  of('BLOB', ["CAST('a' AS BLOB)", "CAST('é' AS BLOB)"], { override: 'text', unnamed: ["x'00ff'"] }),
];

/** Every built-in type that each database's manual lists. */
export const COLUMN_CASES: Readonly<Record<Dialect, readonly ColumnCase[]>> = {
  postgres: POSTGRES,
  mysql: MYSQL,
  sqlite: SQLITE,
};
