import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig } from '../src/config/load.ts';
import { KEYS } from '../src/config/settings.ts';
import { createLog } from '../src/http/log.ts';
import { InputError } from '../src/input-error.ts';
import { folderWith } from './service.ts';

function load(content: string | Buffer, environment = {}, flags: string[] = []) {
  const file = join(folderWith({ 'my.yaml': content }), 'my.yaml');
  return loadConfig(['--config', file, ...flags], environment);
}
const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('flags win over variables, over the file, over the defaults', () => {
  const file = 'server: { port: 1 }\ncache: { ttl: 1, maxSize: 1 }';
  const environment = { RSEARCH_SERVER_PORT: '2', RSEARCH_CACHE_TTL: '2', RSEARCH_CACHE_MAXSIZE: '' };
  expect(load(file, environment, ['--port', '3']).config).toMatchObject({
    'server.port': 3,
    'cache.ttl': 2,
    'cache.maxSize': 1,
    'server.host': '127.0.0.1',
  });
});

test("reads rsearch's spellings", () => {
  const file = 'SERVER:\n  readtimeout: 1m1.5s\n  port: "81"\nlogging:\nschemas.directory: here';
  const environment = {
    RSEARCH_LIMITS_RATELIMIT_REQUESTSPERMINUTE: '7',
    RSEARCH_SECURITY_AUTH_ENABLED: 'TRUE',
    RSEARCH_SECURITY_AUTH_APIKEYS: 'a, b,',
  };
  expect(load(file, environment).config).toMatchObject({
    'server.readTimeout': 61_500,
    'server.port': 81,
    'schemas.loadFromFiles': true,
    'limits.rateLimit.requestsPerMinute': 7,
    'security.auth.apiKeys': ['a', 'b'],
  });
});

test('reads UTF-16 with CRLF and blank lines', () => {
  const content = Buffer.from('\uFEFF\r\nserver:\r\n\r\n  port: 81\r\n', 'utf16le');
  expect(load(content).config['server.port']).toBe(81);
});

test.each([
  ['server: { port: 70000 }', 'server.port must be a whole number from 0 to 65535'],
  ['server: { readTimeout: 30 }', 'server.readTimeout must be a time with its unit'],
  ['server: { trustedProxies: [10.0.0.0/33] }', 'server.trustedProxies must be'],
  ['server: 80', 'server must hold keys'],
  ['logging: { level: loud }', 'logging.level must be debug or'],
  ['metrics: { path: /health }', 'metrics.path must be'],
  ['security: { auth: { enabled: true } }', 'security.auth.enabled needs'],
  ['security: { auth: { enable: true } }', 'security.auth.enable is not a setting'],
  ['security: { auth: { apiKeys: [007] } }', 'security.auth.apiKeys must be'],
])('%s names the file and the key', (content, message) => {
  expect(() => load(content)).toThrow(`my.yaml: ${message}`);
});

test('a bad variable or flag is named', () => {
  expect(() => load('', { RSEARCH_CACHE_TTL: 'soon' })).toThrow('RSEARCH_CACHE_TTL: cache.ttl must be');
  expect(() => load('', {}, ['--set', 'cache.tll=1'])).toThrow('--set: cache.tll is not a setting');
  expect(() => load('', {}, ['--prot', '1'])).toThrow(InputError);
});

test('warns of what has no effect', () => {
  expect(load('cache: { tll: 1 }\nsecurity: { auth: { apiKeys: [a] } }').warnings).toEqual([
    expect.stringContaining('my.yaml: cache.tll is not a setting'),
    expect.stringContaining('until security.auth.enabled'),
  ]);
});

test('the example holds the defaults, and the manual has every key', () => {
  expect(load(read('../config.example.yaml'))).toEqual(load(''));
  expect(KEYS.filter((key) => !read('../../../docs/server.md').includes(`\`${key}\``))).toEqual([]);
});

test.each([
  ['json', /^\{"level":"warn",.*"msg":"shown"\}\n$/],
  ['console', /^\S+ \S*WARN.*shown.*\n$/],
])('logs as %s to a file', async (format, line) => {
  const output = join(folderWith(), 'log');
  const log = await createLog(load(JSON.stringify({ logging: { format, output, level: 'warn' } })).config);
  log.info('hidden');
  log.warn('shown');
  await expect.poll(() => readFileSync(output, 'utf8'), { timeout: 30_000 }).toMatch(line);
});
