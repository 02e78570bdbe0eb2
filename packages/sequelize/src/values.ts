import type { Dialect } from '@wherekit/core';
import type { Parameter } from '@wherekit/sql/builder';

// Sequelize cannot bind a value of a `where`, and it searches the finished SQL for `$1`, `:name` and `?`. So each value
// is written with none of those, and in a form that means the same under every setting of the server.

type Value = Parameter['value'];

/** What could end a string or start a placeholder, and the `->` of an alias that `minifyAliases` would replace. */
const UNSAFE = /[\p{Cc}'"\\$?]|:(?=[a-z_])|(?<=-)>/giu;

/** On SQLite, Sequelize takes a statement for another kind if it has one of these words anywhere. */
const UNSAFE_ON_SQLITE = new RegExp(`${UNSAFE.source}|p(?=ragma)|t(?=emporary)`, 'giu');

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

function escaped(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (character) => `\\u${hexOf(character, 4)}`);
}

/** Like a bound value, a quoted one takes the type of what it is compared with. */
function postgresValue(value: Value): string {
  const text = escaped(String(value), UNSAFE);
  return text === String(value) ? `'${text}'` : `E'${text}'`;
}

function mysqlValue(value: Value): string {
  if (typeof value !== 'string') return Number(value) < 0 ? `(${value})` : String(value);
  const text = value.replace(UNSAFE, (character) =>
    character > '\x7f' ? character : `', _ascii X'${hexOf(character, 2)}', '`,
  );
  return text === value ? `'${text}'` : `CONCAT('${text}')`;
}

/** SQLite may read a fraction's digits as the next double. Dividing exact numbers gives the right one. */
function sqliteNumber(value: number): string {
  if (Number.isSafeInteger(value)) return value < 0 ? `(${value})` : String(value);
  if (!Number.isFinite(value)) return `(${Math.sign(value)}e999)`;
  const [, whole, fraction = ''] = /^(?=.{1,16}$)(-?\d+)\.(\d+)$/.exec(String(value)) ?? [];
  if (whole !== undefined) return `(${Number(whole + fraction)} / 1${'0'.repeat(fraction.length)}.0)`;

  const isLarge = Number.isInteger(value);
  let mantissa = value;
  let bits = 0;
  for (; !Number.isSafeInteger(mantissa); bits++) mantissa *= isLarge ? 0.5 : 2;
  const factors = [`${mantissa} * 1.0`];
  for (; bits > 0; bits -= 52) factors.push(String(2 ** Math.min(bits, 52)));
  return `(${factors.join(isLarge ? ' * ' : ' / ')})`;
}

/** SQLite's strings have no escapes, but JSON's do. */
function sqliteValue(value: Value): string {
  if (typeof value !== 'string') return sqliteNumber(Number(value));
  const text = escaped(value, UNSAFE_ON_SQLITE);
  return text === value ? `'${text}'` : `json_extract('"${text}"', '$')`;
}

export const VALUE_WRITERS: Readonly<Record<Dialect, (value: Value) => string>> = {
  postgres: postgresValue,
  mysql: mysqlValue,
  sqlite: sqliteValue,
};
