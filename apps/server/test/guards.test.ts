import { beforeEach, describe, expect, test, vi } from 'vitest';
import { beginTranslation, startService } from './service.ts';

const LIST = '/api/v1/schemas';
const KEYS = { 'security.auth.enabled': true, 'security.auth.apiKeys': 'first-secret,second-secret' };

test('a key opens the API, and no key is ever logged', async () => {
  const { get, translate, register, lines } = await startService({ ...KEYS, 'metrics.enabled': true });
  const wrong = ['', 'wrong-secret', 'first-secre', 'FIRST-secret', 'first-secret,second-secret'];
  const refused = [
    ...wrong.map((key) => get(LIST, { 'x-api-key': key })),
    ...[`${LIST}?key=first-secret`, '/%61pi/v1/schemas', '/metrics'].map((path) => get(path)),
    translate('a'),
    register(),
  ];
  for (const answer of refused) expect(await answer).toMatchObject({ status: 401, code: 'UNAUTHORIZED' });
  for (const key of ['first-secret', 'second-secret'])
    expect((await get(LIST, { 'x-api-key': key })).status).toBe(200);
  for (const path of ['/health', '/ready']) expect((await get(path)).status).toBe(200);
  expect(lines).toHaveLength(refused.length + 4);
  expect(lines.join()).not.toContain('secre');
});

describe('the rate limit', () => {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['Date'], now: 1_900_000_000_000 });
    return () => void vi.useRealTimers();
  });
  const wait = (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
  const limited = (limits: object, more?: object) =>
    startService({
      ...Object.fromEntries(
        Object.entries({ enabled: true, ...limits }).map(([key, value]) => [
          `limits.rateLimit.${key}`,
          value,
        ]),
      ),
      ...more,
    });

  test.each([
    [{ requestsPerMinute: 2 }, 60],
    [{ requestsPerMinute: 60, burst: 2 }, 2],
    [{ requestsPerHour: 2 }, 3600],
  ])('%j refuses the third request for %i s', async (limits, seconds) => {
    const { get } = await limited(limits);
    expect((await get(LIST)).headers.get('x-ratelimit-remaining')).toBe('1');
    expect((await get(LIST)).status).toBe(200);
    const refused = await get(LIST);
    expect(refused).toMatchObject({ status: 429, code: 'RATE_LIMITED' });
    expect(refused.headers.get('retry-after')).toBe(String(seconds));
    expect(refused.headers.get('x-ratelimit-reset')).toBe(String(1_900_000_000 + seconds));
    expect((await get('/health')).status).toBe(200);
    wait(seconds);
    expect((await get(LIST)).status).toBe(200);
  });

  test('a refused request uses up nothing', async () => {
    const { get } = await limited({ requestsPerMinute: 1, requestsPerHour: 2 });
    for (const status of [200, 429, 429]) expect((await get(LIST)).status).toBe(status);
    wait(60);
    expect((await get(LIST)).status).toBe(200);
  });

  test('counts wrong keys', async () => {
    const { get } = await limited({ requestsPerMinute: 1 }, KEYS);
    for (const status of [401, 429]) expect((await get(LIST)).status).toBe(status);
  });

  test.each([
    ['', [200, 429, 429]],
    ['10.0.0.0/8', [200, 429, 429]],
    ['127.0.0.1', [200, 200, 429]],
  ])('with the trusted proxies %j, forwarded clients get %j', async (proxies, statuses) => {
    const { get } = await limited({ requestsPerMinute: 1 }, { 'server.trustedProxies': proxies });
    const found = [];
    // The last client puts an address of its choice before the one that the proxy adds.
    for (const client of ['192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.1'])
      found.push((await get(LIST, { 'x-forwarded-for': client })).status);
    expect(found).toEqual(statuses);
  });

  test.each([
    ['192.0.2.1:PORT', '192.0.2.1'],
    ['[2001:db8::1]:PORT', '2001:db8::1'],
    ['[2001:db8::PORT]', '2001:db8::5001'],
    ['::ffff:192.0.2.1:PORT', '::ffff:192.0.2.1'],
    ['198.51.100.7:1, 192.0.2.1:PORT, 10.0.0.2:PORT', '192.0.2.1'],
  ])('a client that is forwarded as %s is counted by its address', async (written, client) => {
    const proxies = { 'server.trustedProxies': '127.0.0.1,10.0.0.0/8' };
    const { get, lines } = await limited({ requestsPerMinute: 2 }, proxies);
    const found = [];
    for (const port of ['5001', '5002', '5003'])
      found.push((await get(LIST, { 'x-forwarded-for': written.replaceAll('PORT', port) })).status);
    expect(found).toEqual([200, 200, 429]);
    expect(JSON.parse(lines[0] ?? '').client).toBe(client);
    expect((await get(LIST, { 'x-forwarded-for': '192.0.2.9:5001, 10.0.0.2:5001' })).status).toBe(200);
  });
});

test('CORS lets in the origins that are named, with no key for a preflight', async () => {
  const { send } = await startService({
    ...KEYS,
    'cors.enabled': true,
    'cors.allowedOrigins': 'https://a.test',
  });
  const ask = (origin: string) =>
    send('OPTIONS', LIST, undefined, { origin, 'access-control-request-method': 'POST' });
  const { status, headers } = await ask('https://a.test');
  expect([status, headers.get('access-control-allow-origin')]).toEqual([204, 'https://a.test']);
  expect(headers.get('access-control-allow-headers')).toContain('X-API-Key');
  expect((await ask('https://b.test')).headers.get('access-control-allow-origin')).toBeNull();
});

test.each(['server.readTimeout', 'limits.requestTimeout'])(
  '%s ends a request that never arrives',
  async (key) => {
    const { url } = await startService({ [key]: '300ms' });
    const { answer } = await beginTranslation(url, 'name:a');
    expect(await answer).toMatch(/^HTTP\/1.1 408 .*"code":"TIMEOUT"/s);
  },
);

describe('a request that reaches no route', () => {
  test.each([
    ['a bad URL', `${LIST}/%zz`, {}, 400],
    ['a name that is too long', `${LIST}/${'a'.repeat(3000)}`, {}, 414],
    ['headers that are too large', LIST, { 'x-padding': 'a'.repeat(20_000) }, 431],
  ])('is recorded, with %s', async (_, path, headers, status) => {
    const { get, lines } = await startService({ 'metrics.enabled': true });
    const answer = await get(path, headers);
    expect(answer.status).toBe(status);
    const requestId = answer.headers.get('x-request-id');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ requestId, status, endpoint: 'unknown' }]);
    const { text } = await get('/metrics');
    expect(text).toContain(`rsearch_requests_total{endpoint="unknown",status="${status}"} 1`);
    expect(text).toContain(`rsearch_errors_total{type="${answer.code}"} 1`);
    expect(text).toContain('rsearch_active_requests 1');
  });

  test("is logged under the client's own id and address, and without its URL", async () => {
    const { get, lines } = await startService({ 'server.trustedProxies': '127.0.0.1' });
    await get(`${LIST}/%zz`, { 'x-request-id': 'mine', 'x-forwarded-for': '192.0.2.1' });
    expect(JSON.parse(lines.join())).toMatchObject({ requestId: 'mine', method: 'GET', client: '192.0.2.1' });
    expect(lines.join()).not.toContain('%zz');
  });

  test('is recorded once if its body never comes', async () => {
    const { url, lines } = await startService({ 'server.readTimeout': '100ms' });
    expect(await (await beginTranslation(url, 'a')).answer).toContain('408');
    await expect.poll(() => lines.map((line) => JSON.parse(line).status)).toEqual([408]);
  });
});
