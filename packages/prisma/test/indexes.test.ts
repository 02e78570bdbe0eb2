import type { Dialect, Schema } from '@wherekit/core';
import { schemaFromPrisma } from '@wherekit/prisma';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { useColumns } from './column-fixture.ts';
import { explainingDriver } from './explain.ts';
import { MOODS, visitTables } from './visits.ts';

const STAGES = ['new', 'paid', 'done'];
const visits = Array.from({ length: 6000 }, (_, i) => ({
  id: i + 1,
  mood: MOODS[i % 3] ?? null,
  stage: STAGES[i % 3] ?? null,
}));

const EVERYWHERE = {
  by_code: 'visit (code)',
  by_name: 'visit (name)',
  by_mood: 'visit (mood, id)',
  by_stage: 'visit (stage, id)',
  by_paid: 'visit (paid, id)',
  by_seen: 'visit (seen, id)',
  by_visit: 'note (visit_id)',
};

const INDEXES = {
  PostgreSQL: {
    by_folded: 'visit (lower(name))',
    by_tags: 'visit USING gin (tags)',
    by_ref: "visit ((extra #> '{ref}'))",
  },
  trigrams: { by_trigrams: 'visit USING gin (name gin_trgm_ops)' },
  MySQL: { by_tags: 'visit ((CAST(tags AS CHAR(20) ARRAY)))' },
};

/** The index that serves each search, where there is one. */
const SEARCHES: [string, Partial<Record<Dialect, string>>][] = [
  ['code:C77', { postgres: 'by_code', mysql: 'by_code', sqlite: 'by_code' }],
  ['code:(C77 OR C78)', { postgres: 'by_code', mysql: 'by_code', sqlite: 'by_code' }],
  ['seen:"2026-01-02T10:01Z"', { postgres: 'by_seen', mysql: 'by_seen', sqlite: 'by_seen' }],
  ['name:ZOË77X', { postgres: 'by_folded', mysql: 'by_name' }],
  ['name:zoë777*', { postgres: 'by_trigrams', mysql: 'by_name' }],
  ['name:*777x*', { postgres: 'by_trigrams' }],
  ['tags:tag77', { postgres: 'by_tags', mysql: 'by_tags' }],
  ['extra.ref:r77', { postgres: 'by_ref' }],
];

/** How a plan shows that it reads a whole table or index, or many rows in vain. */
const WASTE = {
  postgres: /Seq Scan|Removed by Filter: \d{3}|actual .* rows=\d{3}/,
  mysql: /\| (?:visit|note) \|(?: {2}\|)? (?:ALL|index) \|/,
  sqlite: /SCAN (?:main\.)?(?:visit|note)/,
};
const SORTING = /\bSort\b|filesort|TEMP B-TREE/;

describe.each(availableDialects())('the indexes that Prisma uses on %s', (dialect) => {
  const plans: string[] = [];
  const db = useColumns(dialect, (database) => explainingDriver(database, plans));
  const made = new Map(Object.entries(EVERYWHERE));
  let schema: Schema;

  async function moreIndexes(): Promise<Record<string, string>> {
    if (dialect === 'sqlite') return {};
    const [row] = await db.run('SELECT version() AS version');
    if (dialect === 'mysql') return String(row?.version).includes('MariaDB') ? {} : INDEXES.MySQL;
    if ((await db.run("SELECT 1 FROM pg_available_extensions WHERE name = 'pg_trgm'")).length === 0)
      return INDEXES.PostgreSQL;
    await db.run('CREATE EXTENSION IF NOT EXISTS pg_trgm');
    return { ...INDEXES.PostgreSQL, ...INDEXES.trigrams };
  }

  beforeAll(async () => {
    for (const sql of visitTables(dialect, visits)) await db.run(sql);
    for (const [name, index] of Object.entries(await moreIndexes())) made.set(name, index);
    for (const [name, index] of made) await db.run(`CREATE INDEX ${name} ON ${index}`);
    await db.run(dialect === 'mysql' ? 'ANALYZE TABLE visit, note' : 'ANALYZE');
    schema = schemaFromPrisma(db.prisma as object, 'visit' as never, {
      fields: ['id', 'code', 'name', 'mood', 'stage', 'paid', 'seen', 'tags', 'extra', 'notes.id'],
      overrides: {
        name: { ignoreCase: true },
        mood: { order: 'values' },
        stage: { type: 'enum', values: STAGES, order: 'values' },
        tags: 'text[]',
        extra: { paths: { ref: 'text' } },
      },
    });
  });

  async function plansOf(request: object, options = {}): Promise<string[]> {
    plans.length = 0;
    const { items } = await db.page(schema, { limit: 10, ...request }, options);
    expect(items.length).toBeGreaterThan(0);
    return [...plans];
  }

  test.for(SEARCHES.filter(([, indexes]) => indexes[dialect]))('%s', async ([q, indexes], { skip }) => {
    const index = indexes[dialect] as string;
    skip(!made.has(index), 'This server has no such kind of index.');
    const [plan, ...others] = await plansOf({ q, sort: '-code', limit: 100 });
    expect(plan).toContain(index);
    expect(plan).not.toMatch(WASTE[dialect]);
    expect(others).toEqual([]);
  });

  test.each([
    ['-seen', 'by_seen'],
    ['seen', 'by_seen'],
    ['seen nulls last', 'by_seen'],
    ['seen desc nulls first', 'by_seen'],
    ['mood', 'by_mood'],
    ['-mood', 'by_mood'],
    ['stage', 'by_stage'],
    // Elsewhere true is "not 0", which is two ranges of the index.
    ...(dialect === 'postgres' ? [['paid', 'by_paid']] : []),
  ])('a sort by %s follows %s, and a cursor starts inside it', async (sort, index) => {
    const first = (await plansOf({ sort })).join('\n');
    expect(first).toContain(index);
    expect(first).not.toMatch(SORTING);
    for (const offset of [600, 2900, 2901, 5400]) {
      const { nextCursor, previousCursor } = await db.page(schema, { sort, limit: 10, offset });
      for (const cursor of [nextCursor, previousCursor]) {
        const all = await plansOf({ sort, cursor });
        expect(all.join('\n'), `at ${offset}`).not.toMatch(WASTE[dialect]);
        expect(
          all.filter((plan) => SORTING.test(plan) && dialect !== 'postgres'),
          `at ${offset}`,
        ).toEqual([]);
      }
    }
  });

  test.runIf(dialect === 'postgres')(
    'an index with missing values first serves a field that says so',
    async () => {
      await db.run('CREATE INDEX by_seen_nulls ON visit (seen DESC NULLS LAST, id DESC)');
      onTestFinished(async () => void (await db.run('DROP INDEX by_seen_nulls')));
      const declared: Schema = schemaFromPrisma(db.prisma as object, 'visit' as never, {
        fields: ['id', 'seen'],
        overrides: { seen: { indexNulls: 'first' } },
      });
      for (const sort of ['-seen', 'seen nulls last']) {
        plans.length = 0;
        await db.page(declared, { sort, limit: 10 });
        expect(plans[0]).toContain('by_seen_nulls');
        expect(plans[0]).not.toMatch(SORTING);
      }
    },
  );

  test('an include counts and reads only the related rows of its page', async () => {
    const all = await plansOf({ q: 'id:[3000 TO 3009]', include: 'notes' }, { include: true });
    expect(all.filter((plan) => plan.includes('by_visit'))).toHaveLength(2);
    expect(all.join('\n')).not.toMatch(WASTE[dialect]);
  });

  test('rows with no value are not looked for where the filter leaves none', async () => {
    expect(await plansOf({ q: 'seen:"2026-01-02T10:01Z"', sort: 'seen desc nulls first' })).toHaveLength(1);
    expect(await plansOf({ q: 'seen:"2026-01-02T10:01Z"', sort: '-seen' })).toHaveLength(1);
  });
});
