import { accessSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, PRODUCTS, startService } from './service.ts';

// Root may write anywhere, so the disk's refusals are staged.
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, accessSync: vi.fn(fs.accessSync), renameSync: vi.fn(fs.renameSync) };
});
const fail = (): never => {
  throw new Error('The disk refuses.');
};

const serving = (folder: string, more?: object) => startService({ 'schemas.directory': folder, ...more });
const GROUP = {
  authors: { fields: { id: 'integer', name: 'text' } },
  books: { fields: { id: 'integer', title: 'text' } },
};

test('keeps a schema as it was sent, until it is deleted', async () => {
  const folder = join(folderWith(), 'new');
  const written = `${JSON.stringify(PRODUCTS, undefined, '\t')}\r\n`;
  const { json } = await (await serving(folder)).register(written);
  expect(readFileSync(join(folder, 'products.json'), 'utf8')).toBe(written);
  const next = await serving(folder);
  expect((await next.get('/api/v1/schemas/products')).json).toEqual(json.data);
  await next.send('DELETE', '/api/v1/schemas/products');
  expect(readdirSync(folder)).toEqual([]);
});

test('loads JSON and YAML as people save them, and passes over other files', async () => {
  const folder = folderWith({
    'a.JSON': Buffer.from(`\uFEFF${JSON.stringify(PRODUCTS)}`, 'utf16le'),
    'users.yml': '\uFEFF\r\nfields:\r\n\r\n  id: integer\r\n',
    'library.json': JSON.stringify(GROUP),
    '.unfinished.tmp': '{"na',
    'README.md': 'Our schemas',
  });
  mkdirSync(join(folder, 'old.json'));
  const { get } = await serving(folder);
  expect((await get('/api/v1/schemas')).json.data).toEqual(['authors', 'books', 'products', 'users']);
  const off = await serving(folder, { 'schemas.loadFromFiles': false });
  expect((await off.get('/api/v1/schemas')).json.data).toEqual([]);
});

test.each([
  [{ 'a.json': '{"name":' }, /a\.json: /],
  [{ 'a.yaml': 'fields: { id: { type: texd } }' }, /a\.yaml: .*fields\.id/],
  [{ 'a.json': JSON.stringify(PRODUCTS), 'b.json': JSON.stringify(PRODUCTS) }, /b\.json: .*already exists/],
])('does not start with %j', async (files, message) => {
  await expect(serving(folderWith(files))).rejects.toThrow(message);
});

test('a name cannot leave the folder', async () => {
  const outer = folderWith();
  const { register, send } = await serving(join(outer, 'schemas'));
  for (const name of ['../x', '..\\x', '/x', '..', '.x', '', 'x\0', 'x ', 'x'.repeat(129)])
    expect(await register({ ...PRODUCTS, name }), name).toMatchObject({
      status: 400,
      code: 'INVALID_SCHEMA',
    });
  expect((await send('DELETE', '/api/v1/schemas/..%2Fx')).code).toBe('SCHEMA_NOT_FOUND');
  expect(readdirSync(outer, { recursive: true })).toEqual(['schemas']);
});

test("a save never replaces another schema's file", async () => {
  const folder = folderWith({ 'a_b.json': JSON.stringify(PRODUCTS) });
  const names = ['a b', 'a_b', 'aéb', 'toString'];
  const { register } = await serving(folder);
  for (const name of names) await register({ ...PRODUCTS, name });
  const { get } = await serving(folder);
  for (const name of [...names, 'products'])
    expect((await get(`/api/v1/schemas/${encodeURIComponent(name)}`)).json.name).toBe(name);
});

test('a save that fails, or that would stop the next start, leaves nothing', async () => {
  const folder = folderWith();
  const { register, get, lines } = await serving(folder);
  expect((await register('{"name":"a","name":"b","fields":{"id":"integer"}}')).code).toBe('INVALID_SCHEMA');
  vi.mocked(renameSync).mockImplementationOnce(fail);
  const failed = await register();
  expect(failed).toMatchObject({ status: 500, code: 'INTERNAL_ERROR' });
  expect(failed.text).not.toContain('disk');
  expect(lines.join()).toContain('The disk refuses.');
  expect((await get('/api/v1/schemas')).json.data).toEqual([]);
  expect(readdirSync(folder)).toEqual([]);
});

test('replicas share a read-only folder, and changes stay in memory', async () => {
  const folder = folderWith({ 'products.json': JSON.stringify(PRODUCTS) });
  vi.mocked(accessSync).mockImplementationOnce(fail).mockImplementationOnce(fail);
  const [one, other] = [await serving(folder), await serving(folder)];
  expect((await one.translate('name:a')).json).toEqual((await other.translate('name:a')).json);
  await one.register({ ...PRODUCTS, name: 'more' });
  await one.send('DELETE', '/api/v1/schemas/products');
  expect((await one.get('/api/v1/schemas')).json.data).toEqual(['more']);
  expect((await other.get('/api/v1/schemas')).json.data).toEqual(['products']);
  expect(readdirSync(folder)).toEqual(['products.json']);
});

test('a group comes and goes as a whole', async () => {
  const folder = folderWith();
  const { register, send, get } = await serving(folder);
  expect((await register(GROUP)).json.data).toMatchObject([
    { name: 'authors' },
    { name: 'books', ...GROUP.books },
  ]);
  expect((await register({ shelves: GROUP.books, books: GROUP.books })).code).toBe('SCHEMA_EXISTS');
  expect(await send('DELETE', '/api/v1/schemas/books')).toMatchObject({
    status: 409,
    code: 'SCHEMA_IN_GROUP',
  });
  expect((await send('DELETE', '/api/v1/schemas/books?group=true')).status).toBe(204);
  expect((await get('/api/v1/schemas')).json.data).toEqual([]);
  expect(readdirSync(folder)).toEqual([]);
});

test.each(['maxSchemas', 'maxSchemaFields', 'maxFieldNameLength'])('holds to limits.%s', async (limit) => {
  const { register } = await startService({ [`limits.${limit}`]: 1 });
  expect((await register({ name: 'a', fields: { b: { type: 'text' } } })).status).toBe(201);
  expect((await register()).json.error).toEqual({
    code: 'INVALID_SCHEMA',
    message: expect.stringContaining(limit),
  });
});
