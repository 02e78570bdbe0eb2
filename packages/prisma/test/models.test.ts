import { parseRequest, type Schema, toResponse } from '@wherekit/core';
import type { ModelChoice } from '@wherekit/core/models';
import { schemaFromPrisma, toPrismaArgs } from '@wherekit/prisma';
import { beforeAll, describe, expect, test } from 'vitest';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { useColumns } from './column-fixture.ts';

const REFUSAL = { issues: [{ code: 'unsupported' }] };

describe.each(availableDialects())('on %s', (dialect) => {
  const db = useColumns(dialect);
  const schemaOf = (model: string, choice: ModelChoice): Schema =>
    schemaFromPrisma(db.prisma as object, model as never, choice);
  const column = async (type: string, literals: string[], overrides = {}) =>
    schemaOf(await db.fill(type, literals), { fields: ['id', 'v'], overrides, features: { regex: true } });

  /** Each search finds its rows, and its negation all the others. */
  async function expectRows(schema: Schema, searches: Record<string, number[]>): Promise<void> {
    const all = await db.ids(schema, '');
    for (const [search, ids] of Object.entries(searches)) {
      expect(await db.ids(schema, search), search).toEqual(ids);
      expect(await db.ids(schema, `NOT ${search}`), `NOT ${search}`).toEqual(
        all.filter((id) => !ids.includes(id as number)),
      );
    }
  }

  beforeAll(async () => {
    const parts = Array.from(
      { length: 24 },
      (_, i) => `(${(i * 7) % 6}, ${Math.floor(i / 6)}, ${i % 5 < 2 ? 1 : 2})`,
    );
    await db.run('CREATE TABLE part (line integer, place integer, price integer)');
    await db.run(`INSERT INTO part VALUES ${parts.join(', ')}`);
    await db.run('CREATE VIEW offer AS SELECT * FROM part');
    await db.run('CREATE TABLE team (id integer PRIMARY KEY, name varchar(20))');
    await db.run("INSERT INTO team VALUES (1, 'b'), (2, 'a')");
    await db.run(
      'CREATE TABLE member (id integer PRIMARY KEY, team_id integer)'.replace(
        'member',
        dialect === 'mysql' ? '`member`' : 'member',
      ),
    );
    await db.run(
      `INSERT INTO ${dialect === 'mysql' ? '`member`' : 'member'} VALUES (1, 1), (2, 9), (3, 2), (4, 8), (5, 1), (6, 9)`,
    );
  });

  test.each(['part', 'offer'])('the pages of "%s", which has no id, hold each row once', async (model) => {
    const schema = schemaOf(model, { fields: ['line', 'place', 'price'] });
    const { items, gaps } = await db.walk(schema, { sort: 'price' });
    expect(new Set(items.map(({ line, place }) => `${line} ${place}`)).size).toBe(24);
    expect(gaps).toBe(model === 'part' ? 0 : 12);
    const applied = [];
    for (let page = 1; page <= 5; page++) {
      const args = toPrismaArgs(parseRequest({ sort: 'price', limit: 5, page }, schema));
      applied.push(...((await db.prisma[model]?.findMany(args)) ?? []));
    }
    expect(applied).toEqual(items);
  });

  test('a row whose required relation leads nowhere sorts as a missing value', async () => {
    const schema = schemaOf('member', { fields: ['id', 'team.name'] });
    for (const [sort, ids] of [
      ['team.name', [2, 4, 6, 3, 1, 5]],
      ['-team.name', [5, 1, 3, 6, 4, 2]],
    ] as const) {
      const { items, gaps } = await db.walk(schema, { sort });
      expect([items.map(({ id }) => id), gaps]).toEqual([ids, 0]);
    }
    await expectRows(schema, { 'team.name:a': [3], 'team.name:*': [1, 3, 5] });
    const { items } = await db.page(schema, { include: 'team', limit: 2 }, { include: true });
    expect(items.map(({ team }) => team)).toEqual([{ name: 'b' }, null]);
  });

  test.each(['team.members._count', '-team.members._count', 'team.name', '-team.name', 'team.id,-team.name'])(
    'a sort by %s through a relation that may lead nowhere gives each row once',
    async (sort) => {
      const schema = schemaOf('member', { fields: ['id', 'team.id', 'team.name', 'team.members.id'] });
      const { items } = await db.walk(schema, { sort });
      const applied = [];
      for (const page of [1, 2, 3]) {
        const args = toPrismaArgs(parseRequest({ sort, limit: 2, page }, schema));
        applied.push(...((await db.prisma.member?.findMany(args)) ?? []));
      }
      for (const rows of [items, applied])
        expect(rows.map(({ id }) => id).sort()).toEqual([1, 2, 3, 4, 5, 6]);
    },
  );

  test.each(['team.name', '-team.name'])(
    'toPrismaArgs follows any cursor in its own order by %s',
    async (sort) => {
      const schema = schemaOf('member', { fields: ['id', 'team.name'] });
      const applied = async (request: object) =>
        (await db.prisma.member?.findMany(
          toPrismaArgs(parseRequest({ sort, limit: 9, ...request }, schema)),
        )) ?? [];
      const all = await applied({});
      for (let offset = 1; offset < 5; offset++) {
        const { items, nextCursor, previousCursor } = await db.page(schema, { sort, limit: 1, offset });
        const around = [
          await applied({ cursor: previousCursor }),
          items,
          await applied({ cursor: nextCursor }),
        ];
        expect(around.flat()).toEqual(all);
      }
    },
  );

  test('a response has every digit of a BigInt', async () => {
    const schema = await column(dialect === 'sqlite' ? 'BIGINT' : 'bigint', ['9007199254740993']);
    const { body } = toResponse(parseRequest('', schema), await db.page(schema, {}));
    expect(JSON.stringify(body)).toContain('"v":"9007199254740993"');
  });

  test('a column of local time is searched and shown in UTC', async () => {
    const type = { postgres: 'timestamp', mysql: 'datetime(6)', sqlite: 'DATETIME' }[dialect];
    const local = [
      '2026-01-01 11:00:00',
      '2026-07-01 12:00:00',
      '2026-07-01 12:30:00',
      '2026-10-25 02:30:00',
      '2026-10-25 03:00:00',
    ];
    const spelled = local.map((time) =>
      dialect === 'sqlite' ? `'${time.replace(' ', 'T')}.000+00:00'` : `'${time}'`,
    );
    const schema = await column(type, [...spelled, 'NULL'], { v: { timeZone: 'Europe/Berlin' } });
    const { items } = await db.page(schema, { limit: 2 }, { plain: true });
    expect(items.map(({ v }) => v)).toEqual(['2026-01-01T10:00:00.000Z', '2026-07-01T10:00:00.000Z']);
    await expectRows(schema, {
      'v:"2026-07-01T10:00:00.000Z"': [2],
      'v:>"2026-07-01T10:15:00Z"': [3, 4, 5],
      'v:"2026-10-25T00:30:00.000Z"': [4],
      'v:"2026-10-25T01:30:00.000Z"': [],
    });
    for (const sort of ['v', '-v']) expect((await db.walk(schema, { sort })).gaps).toBe(0);
    if (dialect === 'sqlite') return;
    const fine = await column(type, ["'2026-01-01 11:00:00.000001'", "'2026-01-01 10:00:00.000001'"], {
      v: { timeZone: 'Europe/Berlin' },
    });
    await expectRows(fine, { 'v:"2026-01-01T10:00:00.000001Z"': [1] });
  });

  test.skipIf(dialect === 'sqlite')('a number beyond its column finds every row or none', async () => {
    await expectRows(await column('smallint', ['-32768', '5', '32767', 'NULL']), {
      'v:<40000': [1, 2, 3],
      'v:40000': [],
      'v:(5 OR 40000)': [2],
      'v:>40000': [],
      'v:>-40000': [1, 2, 3],
      'v:[5 TO 40000}': [2, 3],
    });
    await expectRows(
      await column(dialect === 'mysql' ? 'float' : 'real', ['-0.1', '0', '0.1', '3e38', 'NULL']),
      {
        'v:<1e39': [1, 2, 3, 4],
        'v:1e39': [],
        'v:1e-60': [],
        'v:>=1e-60': [3, 4],
        'v:<1e-60': [1, 2],
        'v:<=0.1': [1, 2, 3],
        'v:>0.1': [4],
        'v:>=-0.1': [1, 2, 3, 4],
      },
    );
  });

  test.skipIf(dialect === 'sqlite')('the padding of a char(n) does not count', async () => {
    const schema = await column('char(5)', ["'ab'", "'abcde'", "'cab'", "'a b'", "''", 'NULL']);
    await expectRows(schema, {
      'v:ab': [1],
      'v:"ab   "': [1],
      'v:*b': [1, 3, 4],
      'v:a?': [1],
      'v:???': [3, 4],
      'v:ab?*': [2],
      'v:a*\\ *': [4],
      'v:*b?': [],
      'v:/B$/i': [1, 3, 4],
      'v:??????': [],
    });
    const { items } = await db.page(schema, {}, { plain: true });
    expect(items.map(({ v }) => v)).toEqual(['ab', 'abcde', 'cab', 'a b', '', null]);
    if (dialect === 'postgres') await expectRows(schema, { 'v:/^.*b$/': [1, 3, 4], 'v:/^a.$/': [1] });
  });

  test.runIf(dialect === 'mysql')('a year is the number as written', async () => {
    await expectRows(await column('year', ['1999', '2026', '0']), {
      'v:26': [],
      'v:>50': [1, 2],
      'v:<50': [3],
    });
  });

  test.skipIf(dialect === 'postgres')('whatever is not 0 is true', async () => {
    const schema = await column(dialect === 'mysql' ? 'tinyint(1)' : 'BOOLEAN', ['0', '1', '2', 'NULL']);
    await expectRows(schema, { 'v:true': [2, 3], 'v:false': [1] });
  });

  test.runIf(dialect === 'postgres')('a text that its column would reject is never sent', async () => {
    const addresses = await column('inet', ["'10.0.0.2'", "'10.0.0.10'", "'::1'", 'NULL']);
    await expectRows(addresses, {
      'v:nonsense': [],
      'v:"10.0.0.256"': [],
      'v:"1::2::3"': [],
      'v:"::1/129"': [],
      'v:>"10.0.0.9"': [2, 3],
    });
    for (const search of ['v:10.0*', 'v:>a'])
      await expect(db.ids(addresses, search)).rejects.toMatchObject(REFUSAL);
    await expectRows(await column('inet[]', ["'{::1}'", 'NULL']), { 'v:nonsense': [] });
    await expectRows(await column('bit(3)', ["'010'", 'NULL']), { 'v:2': [], 'v:01': [], 'v:0100': [] });
    await expectRows(await column('money', ['1.00', '1.01', 'NULL']), {
      'v:1.004': [],
      'v:>1.006': [2],
      'v:<1e30': [1, 2],
    });
    await expect(db.page(await column('xml', ["'<a/>'"]), { sort: 'v' })).rejects.toMatchObject(REFUSAL);
  });
});
