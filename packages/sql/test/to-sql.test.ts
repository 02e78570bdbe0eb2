import { defineSchema, parse } from '@wherekit/core';
import { toSql } from '@wherekit/sql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { availableDialects, openSqlDatabase } from '../../testkit/src/sql/database.ts';
import { idsOf, idsWhere, isWide, search, wide } from '../../testkit/src/sql/narrowing.ts';

test('toSql needs a dialect, and says so at once', () => {
  expect(() => toSql(wide)).toThrow(/needs a dialect/);
});

test.runIf(process.env.MYSQL_URL)(
  'MySQL does not join the tables of many relation tests all at once',
  async () => {
    const database = await openSqlDatabase('mysql');
    onTestFinished(() => database.close());
    await database.load(catalog);
    const many = search(Array.from({ length: 6 }, (_, i) => `stores.id:>${-i}`).join(' AND '));
    const { sql, params } = toSql(many, { dialect: 'mysql' });
    const steps = await database.query(
      `EXPLAIN FORMAT=TRADITIONAL SELECT id FROM products WHERE ${sql}`,
      params,
    );
    expect(steps.map(({ select_type }) => select_type)).toContain('DEPENDENT SUBQUERY');
  },
);

describe.each(availableDialects())('toSql on %s', (dialect) => {
  test('is safe to AND between other conditions, under an alias and after other parameters', async () => {
    const database = await openSqlDatabase(dialect);
    onTestFinished(() => database.close());
    await database.load(catalog);
    const { sql, params } = toSql(wide, { dialect, alias: 'p', firstParameter: 2 });
    const rows = await database.query(
      `SELECT p.id FROM products p JOIN brands b ON b.id = p.brand_id
       WHERE p.locale = ${dialect === 'postgres' ? '$1' : '?'} AND ${sql} AND p.stock > 0`,
      ['en', ...params],
    );
    expect(idsOf(rows)).toEqual(
      idsWhere((p) => p.locale === 'en' && p.brandId !== null && p.stock > 0 && isWide(p)),
    );
  });

  test('quotes awkward names, and fails on a column that is not there', async () => {
    const database = await openSqlDatabase(dialect);
    onTestFinished(() => database.close());
    const [value, awkward] = dialect === 'mysql' ? ['`value`', '`a"b``c`'] : ['"value"', '"a""b`c"'];
    await database.query(
      `CREATE TABLE odd (id smallint, ${awkward} text, ${value} ${dialect === 'postgres' ? 'text[]' : 'json'})`,
    );
    await database.query(
      `INSERT INTO odd VALUES (1, 'x', '${dialect === 'postgres' ? '{ab}' : '["ab"]'}'), (2, 'y', NULL)`,
    );
    const odd = defineSchema({
      name: 'odd',
      dialect,
      fields: { id: 'integer', label: { type: 'text', column: 'a"b`c' }, value: 'text[]?', absent: 'text' },
    });
    const found = async (text: string) => {
      const { sql, params } = toSql(parse(text, odd));
      return idsOf(await database.query(`SELECT id FROM odd WHERE ${sql}`, params));
    };
    expect(await found('label:y')).toEqual([2]);
    expect(await found('value:a*')).toEqual([1]);
    expect(await found('id:<100000')).toEqual([1, 2]);
    await expect(found('absent:absent')).rejects.toThrow(/absent/);
  });
});

test('on SQLite, ISO text with three and with six fraction digits is compared as the moments that it names', async () => {
  const database = await openSqlDatabase('sqlite');
  onTestFinished(() => database.close());
  const fractions = ['122', '122999', '123', '123000', '123001', '123456', '124', '124000'];
  const textOf = (fraction: string) => `2026-03-01T10:30:00.${fraction}Z`;
  await database.query('CREATE TABLE events (id INTEGER, at TEXT)');
  for (const [id, each] of fractions.entries())
    await database.query('INSERT INTO events VALUES (?, ?)', [id, textOf(each)]);
  const events = defineSchema({ name: 'events', fields: { id: 'integer', at: 'datetime' } });
  const signs = { '': [0], '>': [1], '>=': [0, 1], '<': [-1], '<=': [-1, 0] };
  for (const bound of fractions) {
    for (const [operator, allowed] of Object.entries(signs)) {
      const { sql, params } = toSql(parse(`at:${operator}"${textOf(bound)}"`, events), { dialect: 'sqlite' });
      const sign = (fraction: string) => Math.sign(Number(`.${fraction}`) - Number(`.${bound}`));
      expect(
        idsOf(await database.query(`SELECT id FROM events WHERE ${sql}`, params)),
        operator + bound,
      ).toEqual(fractions.flatMap((each, id) => (allowed.includes(sign(each)) ? [id] : [])));
    }
  }
});
