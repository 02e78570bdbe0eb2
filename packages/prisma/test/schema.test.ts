import { schemaFromPrisma } from '@wherekit/prisma';
import { expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { availableDialects, openSqlDatabase } from '../../testkit/src/sql/database.ts';
import { choices, expectEveryCase, status, typesOf } from '../../testkit/test/from-models.ts';
import { connectBackend } from './adapter.ts';
import { connectPrisma } from './connect.ts';

const UNKNOWN_TO_THE_MODEL = {
  postgres: [{ status }],
  mysql: [{ uid: 'uuid', tags: 'text[]' }, { scores: 'integer[]' }],
  sqlite: [
    { uid: 'uuid', tags: 'text[]', releasedOn: 'date' },
    { scores: 'integer[]', startsAt: 'time' },
  ],
};

test.each(availableDialects())('the models of a client on %s pass every case', async (dialect) => {
  const database = await openSqlDatabase(dialect, dialect === 'sqlite' ? { dateStorage: 'prisma' } : {});
  onTestFinished(() => database.close());
  await database.load(catalog);
  const prisma = await connectPrisma(database);
  const { products, shifts } = choices(...UNKNOWN_TO_THE_MODEL[dialect]);
  const found = {
    products: schemaFromPrisma(prisma, 'Product', products),
    shifts: schemaFromPrisma(prisma.$extends({}), 'shift', shifts),
  };
  await prisma.$disconnect();
  expect(found.products.dialect).toBe(dialect);
  const backend = await connectBackend(database);
  onTestFinished(() => backend.close());
  await expectEveryCase(backend, found);
});

const text = `\uFEFF
datasource pg {
  provider = "postgresql" // a comment
}
enum Role {
  ADMIN @map("admin")
  GUEST
  @@map("role")
}
/// People
model User {
  email   String   @unique(sort: Desc) @pg.VarChar(200) @map(name: "e_mail")
  uid     String   @id @default(dbgenerated("gen_random_uuid()")) @pg.Uuid
  roles   Role[]   @default([GUEST])
  born    DateTime? @pg.Date
  shape   Unsupported("circle")?
  old     Int      @ignore
  written Post[]   @relation("author")
  edited  Post[]   @relation(name: "editor")
  tags    Tag[]
  @@index([email(ops: raw("gin_trgm_ops"))], type: Gin)
  @@schema("auth")
}
model Post {
  site     Int
  number   Int
  authorId String  @pg.Uuid
  editorId String? @pg.Uuid
  author   User    @relation("author", fields: [authorId], references: [uid], onDelete: Cascade)
  editor   User?   @relation("editor", fields: [editorId], references: [uid])
  notes    Note[]
  @@id([site, number])
}
model Note {
  id     Int  @id
  site   Int
  number Int
  post   Post @relation(fields: [site, number], references: [site, number])
}
model Tag {
  id    Int @id
  users User[]
}`.replaceAll('\n', '\r\n');

test('the text of a schema gives types, columns, keys and relations', () => {
  const fields = ['email', 'roles', 'born', 'written', 'edited', 'tags'];
  const users = schemaFromPrisma(text, 'User', { fields });
  expect(typesOf(users)).toEqual({ email: 'text', roles: 'enum[]?', born: 'date?', uid: 'uuid' });
  expect(users.toJSON()).toMatchObject({
    table: 'auth.User',
    dialect: 'postgres',
    key: ['uid'],
    fields: { email: { column: 'e_mail' }, roles: { values: ['ADMIN', 'GUEST'] }, uid: { internal: true } },
    relations: {
      written: { kind: 'many', schema: 'Post', from: 'uid', to: 'authorId' },
      edited: { to: 'editorId' },
      tags: { through: { table: '_TagToUser', from: 'B', to: 'A' } },
    },
  });
  expect(users.group.Post.key).toEqual(['site', 'number']);
});

test.each([
  [text, 'User', 'shape', /no type fits "shape"/],
  [text, 'User', 'old', /has no "old"/],
  [text, 'Usr', 'email', /no model "Usr"/],
  [text.replace('postgresql', 'sqlserver'), 'User', 'email', /"sqlserver"/],
  ['model {', 'User', 'email', /cannot read.*line 1/],
  [{}, 'User', 'email', /found no schema/],
])('a mistake is a TypeError: %#', (source, model, name, message) => {
  const read = () => schemaFromPrisma(source, model, { fields: [name] });
  expect(read).toThrow(TypeError);
  expect(read).toThrow(message);
});
