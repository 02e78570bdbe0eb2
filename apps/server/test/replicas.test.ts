import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, PRODUCTS, startCommand, startService } from './service.ts';

const LIST = '/api/v1/schemas';
const named = (name: string) => ({ ...PRODUCTS, name });
const MEMBER = { fields: { id: 'integer' } };

async function replicas(more?: object) {
  const folder = folderWith();
  const start = () => startService({ 'schemas.directory': folder, ...more });
  const stored = async () => (await (await start()).get(LIST)).json.data;
  return { folder, stored, one: await start(), other: await start() };
}

test('a name that another replica has saved is taken, alone or in a group', async () => {
  const { folder, one, other, stored } = await replicas();
  expect((await one.register()).status).toBe(201);
  expect(await other.register()).toMatchObject({ status: 409, code: 'SCHEMA_EXISTS' });
  expect(readdirSync(folder)).toEqual(['products.json']);
  expect((await other.translate('name:a')).status).toBe(200);
  await one.register({ a: MEMBER, b: MEMBER });
  expect((await other.register({ c: MEMBER, b: MEMBER })).status).toBe(409);
  expect(await stored()).toEqual(['a', 'b', 'products']);
});

test("the limit on schemas counts other replicas' too", async () => {
  const { one, other, stored } = await replicas({ 'limits.maxSchemas': 1 });
  await one.register(named('a'));
  expect((await other.register(named('b'))).text).toContain('limits.maxSchemas');
  expect(await stored()).toEqual(['a']);
});

test('a replica does not delete a file that now holds another schema', async () => {
  const { one, other, stored } = await replicas();
  await one.register(named('a b'));
  expect((await other.send('DELETE', `${LIST}/a%20b`)).status).toBe(204);
  await other.register(named('a_b'));
  expect((await one.send('DELETE', `${LIST}/a%20b`)).status).toBe(404);
  expect((await one.register(named('a b'))).status).toBe(201);
  expect(await stored()).toEqual(['a b', 'a_b']);
});

test('a file that is being edited keeps its schema in service, until it loads or goes', async () => {
  const { folder, one } = await replicas();
  await one.register();
  writeFileSync(join(folder, 'products.json'), '{"name":');
  for (const name of ['a', 'b']) expect((await one.register(named(name))).status).toBe(201);
  expect((await one.register()).status).toBe(409);
  expect(one.lines.join()).toContain('products.json: ');
  rmSync(join(folder, 'products.json'));
  expect((await one.register()).status).toBe(201);
});

test('the claim of a replica that was killed is cleared', async () => {
  const { folder, one } = await replicas();
  const claim = join(folder, `.${randomUUID()}.claim`);
  writeFileSync(claim, '{"na');
  utimesSync(claim, 1, 1);
  expect((await one.register()).status).toBe(201);
  expect(readdirSync(folder)).toEqual(['products.json']);
});

test('of two processes that register a name at once, one succeeds', async () => {
  const settings = { 'schemas.directory': folderWith() };
  const both = await Promise.all([startService(settings), startCommand(settings)]);
  for (let round = 0; round < 15; round++) {
    const answers = await Promise.all(
      both.map(({ register }, index) =>
        register({ [`own${round}_${index}`]: MEMBER, [`shared${round}`]: MEMBER }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  }
  expect((await (await startService(settings)).get(LIST)).json.data).toHaveLength(30);
});
