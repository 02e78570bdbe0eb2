import { defineSchemas, parse, parseRequest, type Schema } from '@wherekit/core';
import { paginate, resolvePrisma, schemaFromPrisma } from '@wherekit/prisma';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { pairsOf } from '../../testkit/src/facets.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import type { PrismaClient } from '../prisma/generated/postgres-names/client/client.ts';
import { driverFor, rawClientFor } from './connect.ts';

const STAGES = ['DRAFT', 'LIVE', 'GONE'] as const;
const LABELS = "'z draft', 'it''s live', 'GONE'";

function tablesFor(dialect: string): string[] {
  const isPostgres = dialect === 'postgres';
  const [blog, people] = isPostgres ? ['blog.', 'people.'] : ['', ''];
  const stage = { postgres: 'blog.stage, past blog.stage[]', mysql: `enum(${LABELS})` }[dialect] ?? 'text';
  const statements = [
    ...(isPostgres
      ? ['CREATE SCHEMA blog', 'CREATE SCHEMA people', `CREATE TYPE blog.stage AS ENUM (${LABELS})`]
      : []),
    `CREATE TABLE ${blog}"blog.posts" ("the slug" varchar(20) PRIMARY KEY, "Title?" varchar(20), stage_name ${stage})`,
    `CREATE TABLE ${people}writers (author_no integer PRIMARY KEY, full_name varchar(20))`,
    `CREATE TABLE ${people}"_AuthorToPost" ("A" integer, "B" varchar(20), UNIQUE ("A", "B"))`,
    `CREATE TABLE ${people}"_Follows" ("A" integer, "B" integer, UNIQUE ("A", "B"))`,
  ];
  return dialect === 'mysql' ? statements.map((sql) => sql.replaceAll('"', '`')) : statements;
}

describe.each(availableDialects())('the exact mode with mapped names, on %s', (dialect) => {
  let database: SqlDatabase;
  let prisma: PrismaClient;
  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    for (const statement of tablesFor(dialect)) await database.query(statement);
    const { PrismaClient: Client } = await import(`../prisma/generated/${dialect}-names/client/client.ts`);
    prisma = new Client({ adapter: driverFor(database) });
    // Prisma writes the rows, so they are where it looks for them.
    await prisma.author.create({ data: { id: 1, name: 'Ann' } });
    await prisma.author.create({ data: { id: 2, name: 'Bob', follows: { connect: { id: 1 } } } });
    await prisma.author.create({ data: { id: 3, name: 'Cy', follows: { connect: [{ id: 1 }, { id: 2 }] } } });
    for (const [index, stage] of STAGES.entries()) {
      const writers = { connect: [1, 2, 3].slice(index).map((id) => ({ id })) };
      const past = dialect === 'postgres' ? { past: STAGES.slice(0, index) } : {};
      await prisma.post.create({
        data: { slug: `p${index}`, title: `Post ${index}`, stage, writers, ...past },
      });
    }
  });
  afterAll(async () => {
    await prisma?.$disconnect();
    await database?.close();
  });

  const through = { table: 'unknown', from: 'near', to: 'far' };
  const byHand = defineSchemas({
    post: {
      dialect,
      key: 'slug',
      features: { regex: true },
      facets: ['stage', 'writers.name'],
      fields: { slug: 'text', title: 'text', stage: { type: 'enum', values: STAGES } },
      relations: { writers: { kind: 'many', schema: 'author', from: 'slug', to: 'id', through } },
    },
    author: {
      dialect,
      fields: { id: 'integer', name: 'text' },
      relations: {
        follows: { kind: 'many', schema: 'author', from: 'id', to: 'id', through },
        followers: { kind: 'many', schema: 'author', from: 'id', to: 'id', through },
      },
    },
  });
  const fromModel = (): Schema =>
    schemaFromPrisma(prisma, 'Post', {
      fields: ['slug', 'title', 'stage', 'writers.name'],
      features: { regex: true },
      facets: ['stage', 'writers.name'],
    });
  const pageOf = (request: object, schema: Schema) =>
    paginate(prisma.post, parseRequest(request, schema), { exact: rawClientFor(prisma, dialect) });
  const slugsOf = ({ items }: { items: { slug: string }[] }) => items.map(({ slug }) => slug);

  it.each([
    ['written by hand', (): Schema => byHand.post],
    ['read from the model', fromModel],
  ])('finds the tables, columns and enum values of a schema that is %s', async (_, schemaOf) => {
    const schema = schemaOf();
    const where = await resolvePrisma(prisma, parse('writers._count:>=2 AND stage:LIVE', schema));
    expect(await prisma.post.findMany({ where, select: { slug: true } })).toEqual([{ slug: 'p1' }]);

    const request = { q: 'title:/P[a-z]+ \\d/', sort: 'stage', limit: 2, facets: 'stage,writers.name' };
    const page = await pageOf(request, schema);
    expect(slugsOf(page)).toEqual(['p0', 'p2']);
    expect(slugsOf(await pageOf({ ...request, cursor: page.nextCursor }, schema))).toEqual(['p1']);
    expect(pairsOf(page, 'stage')).toEqual([
      ['DRAFT', 1],
      ['GONE', 1],
      ['LIVE', 1],
    ]);
    expect(pairsOf(page, 'writers.name')).toEqual([
      ['Cy', 3],
      ['Bob', 2],
      ['Ann', 1],
    ]);
  });

  it('sorts a mapped enum by its values', async () => {
    const schema = schemaFromPrisma(prisma, 'Post', {
      fields: ['slug', 'stage'],
      overrides: { stage: { order: 'values' } },
    });
    const page = await pageOf({ sort: '-stage', limit: 2 }, schema);
    expect(slugsOf(page)).toEqual(['p2', 'p1']);
    expect(slugsOf(await pageOf({ sort: '-stage', cursor: page.nextCursor }, schema))).toEqual(['p0']);
  });

  it.runIf(dialect === 'postgres')('reads a list of a mapped enum', async () => {
    const schema = schemaFromPrisma(prisma, 'Post', { fields: ['slug', 'past'], facets: ['past'] });
    const page = await pageOf({ q: 'past:DRAFT AND past._count:<3', facets: 'past' }, schema);
    expect(slugsOf(page)).toEqual(['p1', 'p2']);
    expect(pairsOf(page, 'past')).toEqual([
      ['DRAFT', 2],
      ['LIVE', 1],
    ]);
  });

  it('tells the two sides of a relation to the same model apart', async () => {
    const idsOf = async (q: string) =>
      prisma.author.findMany({
        where: await resolvePrisma(prisma, parse(q, byHand.author)),
        select: { id: true },
      });
    expect(await idsOf('follows._count:2')).toEqual([{ id: 3 }]);
    expect(await idsOf('followers._count:2')).toEqual([{ id: 1 }]);
  });

  it("uses the model's key where the schema has none, and asks for a model that it cannot find", async () => {
    const { articles } = defineSchemas({
      articles: { dialect, features: { regex: true }, fields: { title: 'text' } },
    });
    const query = parse('title:/P[a-z]+ 1/', articles);
    await expect(resolvePrisma(prisma, query)).rejects.toThrow('models: { articles: prisma.yourModel }');
    const where = await resolvePrisma(prisma, query, { models: { articles: prisma.post } });
    expect(where).toEqual({ AND: [{ slug: { equals: 'p1' } }] });
  });
});
