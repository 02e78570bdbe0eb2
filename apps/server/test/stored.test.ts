// What users stored with a release must open in every later one. Never edit a fixture: add a folder.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../src/config/load.ts';
import { startService } from './service.ts';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

describe.each(readdirSync(FIXTURES))('what was stored in format %s', (version) => {
  test('a config opens, with every key known', () => {
    const { config, warnings } = loadConfig(['--config', join(FIXTURES, version, 'config.yaml')], {});
    expect(warnings).toEqual([]);
    expect(config).toMatchObject({
      'server.port': 8181,
      'server.writeTimeout': 90_000,
      'limits.rateLimit.burst': 5,
      'security.auth.apiKeys': ['example-key'],
      'cache.enabled': false,
    });
  });

  test('a schema folder opens, in both formats', async () => {
    const service = await startService({ 'schemas.directory': join(FIXTURES, version, 'schemas') });
    const clause = async (schema: string, query: string) =>
      (await service.translate(query, { schema })).json.whereClause;
    expect((await service.get('/api/v1/schemas')).json.data).toEqual(['authors', 'books', 'orders']);
    expect(await clause('orders', 'orderId:1 comment:a')).toBe('("order_id" = $1 OR "remark" = $2)');
    expect(await clause('books', 'author.name:a')).toMatch(/^EXISTS .*"authors".*"books"."author_id"/);
  });
});
