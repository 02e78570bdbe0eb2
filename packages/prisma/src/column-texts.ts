// The one raw statement. It reads only rows that a `findMany` has given already, by their keys.
import { asValue, type FieldRef, type Value } from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { declaredTable } from './declared.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { storedValue } from './internals.ts';
import type { Level } from './levels.ts';
import { mayHoldMicroseconds, nextMillisecond } from './milliseconds.ts';
import { identityOf } from './source.ts';

/**
 * The text of the fields' columns, by `identityOf` a row. Several rows have one identity if their keys differ only in
 * microseconds.
 */
export async function readColumnTexts(
  rows: readonly Row[],
  key: readonly FieldRef[],
  fields: readonly FieldRef[],
  { source, path }: Level,
): Promise<Map<string, (string | null)[][]>> {
  const { rules } = source.settings;
  const { quote, textType, defaultSchema, placeholder, wholeFloat } = rules.raw;
  const relations = path.flatMap(({ relation, farSide }) => [relation.property, farSide ?? []].flat());
  const table = declaredTable(source.model, relations);
  const quoted = (name: string): string => quote + name.replaceAll(quote, quote + quote) + quote;
  const column = ({ property }: FieldRef): string => quoted(table.columnOf(property));
  const whole = (field: FieldRef): string =>
    field.type === 'float' && !field.array
      ? wholeFloat(column(field), nativeTypeOf(field, rules)?.isSingle === true)
      : column(field);
  const from = [table.schema ?? defaultSchema ?? [], table.name].flat().map(quoted).join('.');
  const columns = [
    ...key.map((field) => `${column(field)} AS ${quoted(field.property)}`),
    ...fields.map((field, index) => `CAST(${whole(field)} AS ${textType}) AS wk_${index}`),
  ];

  function hasValue(row: Row, field: FieldRef, values: unknown[]): string {
    const bind = (value: unknown): string => placeholder(values.push(value));
    const stored = storedValue(row, field.property);
    const value = asValue(stored, field.type) as Value;
    if (!mayHoldMicroseconds(field, rules)) {
      const isDateAsText = stored instanceof Date && rules.storesDatesAsText;
      return `${column(field)} = ${bind(isDateAsText ? stored : value)}`;
    }
    const bindTime = (time: Value): string => bind(String(time).replace('T', ' ').replace('Z', ''));
    const next = nextMillisecond(value, field);
    const fromStart = `${column(field)} >= ${bindTime(value)}`;
    return next ? `${fromStart} AND ${column(field)} < ${bindTime(next)}` : fromStart;
  }

  const distinct = [...new Map(rows.map((row) => [identityOf(row, key), row])).values()];
  const perRead = Math.floor(rules.limits.parameters / (2 * key.length));
  const texts = new Map<string, (string | null)[][]>();
  for (let start = 0; start < distinct.length; start += perRead) {
    const values: unknown[] = [];
    const tests = distinct
      .slice(start, start + perRead)
      .map((row) => key.map((field) => hasValue(row, field, values)).join(' AND '));
    const sql = `SELECT ${columns.join(', ')} FROM ${from} WHERE ${tests.join(' OR ')}`;
    for (const found of await table.query(sql, values)) {
      const identity = identityOf(found, key);
      const own = fields.map((_, index) => found[`wk_${index}`] as string | null);
      texts.set(identity, [...(texts.get(identity) ?? []), own]);
    }
  }
  return texts;
}
