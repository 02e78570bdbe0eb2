import { parseRequest, type Schema } from '@wherekit/core';
import type { ModelChoice } from '@wherekit/core/models';
import { schemaFromPrisma, toPrismaArgs } from '@wherekit/prisma';
import { beforeAll, describe, expect, test } from 'vitest';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { useColumns } from './column-fixture.ts';
import { MOODS, type Visit, visitTables } from './visits.ts';

const REFUSAL = expect.objectContaining({ issues: [expect.objectContaining({ code: 'unsupported' })] });

const STAGES = ['new', 'paid', 'lost', 'done'];
const visits: Visit[] = Array.from({ length: 13 }, (_, i) => ({
  id: i + 1,
  mood: [...MOODS, null][i % 4] ?? null,
  // No row is lost, and two stages are not listed.
  stage: ['done', 'zero', 'new', null, 'paid', 'again', 'new'][i % 7] ?? null,
}));

function idsInOrder(name: 'mood' | 'stage', order: readonly (string | null)[]): number[] {
  return order.flatMap((value) => visits.filter((visit) => visit[name] === value).map(({ id }) => id));
}

describe.each(availableDialects())('the option order in Prisma on %s', (dialect) => {
  const db = useColumns(dialect);
  const schemaOf = (overrides: ModelChoice['overrides']): Schema =>
    schemaFromPrisma(db.prisma as object, 'visit' as never, {
      fields: ['id', 'name', 'mood', 'stage', 'paid'],
      overrides,
    });
  beforeAll(async () => {
    for (const sql of visitTables(dialect, visits)) await db.run(sql);
  });

  async function expectOrder(schema: Schema, name: string, ids: number[]): Promise<void> {
    for (const [sort, expected] of [[name, ids] as const, [`-${name}`, ids.toReversed()] as const]) {
      const { items, gaps } = await db.walk(schema, { sort });
      expect([items.map(({ id }) => id), gaps], sort).toEqual([expected, 0]);
    }
  }

  test('an enum is paged in its own order', () =>
    expectOrder(schemaOf({ mood: { order: 'values' } }), 'mood', idsInOrder('mood', [null, ...MOODS])));

  test('an enum is paged in another order', () => {
    const values = ['happy', 'sad', 'ok'];
    return expectOrder(
      schemaOf({ mood: { order: 'values', values } }),
      'mood',
      idsInOrder('mood', [null, ...values]),
    );
  });

  test("the enum's values that are not listed come last, by their text", () =>
    expectOrder(
      schemaOf({ mood: { order: 'values', values: ['ok'] } }),
      'mood',
      idsInOrder('mood', [null, 'ok', 'happy', 'sad']),
    ));

  test('a text column is paged by the values, and then by the texts that they do not list', () =>
    expectOrder(
      schemaOf({ stage: { type: 'enum', values: STAGES, order: 'values' } }),
      'stage',
      idsInOrder('stage', [null, ...STAGES, 'again', 'zero']),
    ));

  test('one orderBy can say only the order that the column has', async () => {
    const schema = schemaOf({
      mood: { order: 'values' },
      stage: { type: 'enum', values: STAGES, order: 'values' },
    });
    const args = (sort: string) => toPrismaArgs(parseRequest({ sort }, schema));
    expect(() => args('stage')).toThrow(REFUSAL);
    await expect(db.page(schema, { sort: 'paid,stage' })).rejects.toEqual(REFUSAL);
    if (dialect === 'sqlite') return expect(() => args('mood')).toThrow(REFUSAL);
    const ids = idsInOrder('mood', [null, ...MOODS]);
    expect((await db.prisma.visit?.findMany(args('mood')))?.map(({ id }) => id)).toEqual(ids);
    const { items } = await db.walk(schema, { sort: 'paid,mood' });
    expect(items.map(({ id }) => id)).toEqual(ids.toSorted((a, b) => (b % 2) - (a % 2)));
  });

  test('ignoring case is refused on a plain text column', () =>
    expect(db.page(schemaOf({ name: { order: 'ignoreCase' } }), { sort: 'name' })).rejects.toEqual(REFUSAL));

  test.runIf(dialect === 'postgres')('a citext column is paged ignoring case', async () => {
    const model = await db.fill('text', ["'b'", "'A'", "'B'", 'NULL', "'a'", "'C'"]);
    await db.run('CREATE EXTENSION IF NOT EXISTS citext');
    await db.run(`ALTER TABLE ${model} ALTER v TYPE citext`);
    const schema: Schema = schemaFromPrisma(db.prisma as object, model as never, {
      fields: ['id', 'v'],
      overrides: { v: { native: 'citext', order: 'ignoreCase' } },
    });
    await expectOrder(schema, 'v', [4, 2, 5, 1, 3, 6]);
  });
});
