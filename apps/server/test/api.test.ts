import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PRODUCTS, startService } from './service.ts';

async function withProducts(settings?: Record<string, unknown>) {
  const service = await startService(settings);
  await service.register();
  return service;
}

test("rsearch's walk-through gives its answers", async () => {
  const { register, translate, get, send } = await startService();
  const stored = { ...PRODUCTS, createdAt: expect.stringMatching(/^\d{4}-.*Z$/) };
  const created = await register();
  expect([created.status, created.json]).toEqual([
    201,
    { message: 'schema registered successfully', data: stored },
  ]);

  const clauses = {
    postgres: '"category" = $1 AND "price" BETWEEN $2 AND $3',
    mysql: '`category` = ? AND `price` BETWEEN ? AND ?',
    sqlite: '`category` = ? AND `price` BETWEEN ? AND ?',
  };
  const query = 'category:electronics AND price:[100 TO 500]';
  for (const [database, whereClause] of Object.entries(clauses)) {
    expect((await translate(query, { database })).json).toEqual({
      type: 'sql',
      whereClause,
      parameters: ['electronics', '100', '500'],
      parameterTypes: ['text', 'float', 'float'],
    });
  }

  expect((await get('/api/v1/schemas')).json).toEqual({ data: ['products'] });
  expect((await get('/api/v1/schemas/products')).json).toEqual(stored);
  expect(await register()).toMatchObject({ status: 409, code: 'SCHEMA_EXISTS' });
  expect(await send('DELETE', '/api/v1/schemas/products')).toMatchObject({ status: 204, text: '' });
  for (const answer of [
    translate(query),
    get('/api/v1/schemas/products'),
    send('DELETE', '/api/v1/schemas/products'),
  ])
    expect(await answer).toMatchObject({ status: 404, code: 'SCHEMA_NOT_FOUND' });
  expect((await get('/health')).json).toEqual({ status: 'healthy', version: expect.any(String) });
  expect((await get('/ready')).json).toEqual({ ready: true, version: expect.any(String) });
});

test('takes other syntaxes, as text or JSON', async () => {
  const { translate } = await withProducts();
  const { json } = await translate('price:>5');
  expect(json.parameters).toEqual(['5']);
  expect((await translate('price gt 5', { syntax: 'odata' })).json).toEqual(json);
  expect((await translate({ query: { range: { price: { gt: 5 } } } }, { syntax: 'elastic' })).json).toEqual(
    json,
  );
  expect((await translate('price:>5', { syntax: null })).json).toEqual(json);
});

describe('refusals', () => {
  test.each([
    ['price:>5 AND (', {}, 'PARSE_ERROR'],
    [' ', {}, 'PARSE_ERROR'],
    ['price:cheap', {}, 'TYPE_MISMATCH'],
    ['a'.repeat(41), {}, 'QUERY_TOO_LONG'],
    ['price:(1 OR 2 OR 3 OR 4)', {}, 'TOO_MANY_PARAMETERS'],
    ['((((price:1))))', {}, 'PARSE_ERROR'],
    ['price:1', { database: 'oracle' }, 'INVALID_REQUEST'],
    ['price:1', { syntax: 'constructor' }, 'INVALID_REQUEST'],
    ['price:1', { schema: undefined }, 'INVALID_REQUEST'],
    [5, {}, 'INVALID_REQUEST'],
  ])('%j with %j is %s', async (query, more, code) => {
    const limits = { 'limits.maxQueryLength': 40, 'limits.maxParameterCount': 3, 'limits.maxParseDepth': 3 };
    const { translate } = await withProducts(limits);
    expect(await translate(query, more)).toMatchObject({ status: 400, code });
  });

  test('say where the fault is, and what was meant', async () => {
    const { translate } = await withProducts();
    expect((await translate('name:a AND\n prise:1')).json.error).toMatchObject({
      code: 'FIELD_NOT_FOUND',
      query: 'name:a AND\n prise:1',
      details: [{ position: 12, line: 2, column: 2 }],
      issues: [{ code: 'unknown_field', suggestion: 'price' }],
    });
  });

  test('of a feature that the schema leaves off', async () => {
    const { register, translate } = await startService();
    await register({ ...PRODUCTS, options: {} });
    expect(await translate('name:laptop~1')).toMatchObject({ status: 400, code: 'FEATURE_DISABLED' });
  });

  test('of malformed JSON, and of JSON nested past any stack', async () => {
    const { send } = await withProducts();
    const deep = `${'{"$and":['.repeat(50_000)}${']}'.repeat(50_000)}`;
    for (const path of ['/api/v1/translate', '/api/v1/schemas']) {
      for (const body of ['{"schema":', Buffer.from('{"name":"é"}', 'latin1')])
        expect(await send('POST', path, body)).toMatchObject({ status: 400, code: 'INVALID_REQUEST' });
      for (const body of ['', 'null', '[]', deep]) expect((await send('POST', path, body)).status).toBe(400);
    }
    const request = `{"schema":"products","database":"postgres","syntax":"feathers","query":${deep}}`;
    expect((await send('POST', '/api/v1/translate', request)).json.error.issues[0].code).toBe(
      'limit_exceeded',
    );
  });

  test('of an oversized body', async () => {
    const { translate } = await withProducts({ 'limits.maxRequestBodySize': 500 });
    expect(await translate('a'.repeat(500))).toMatchObject({ status: 413, code: 'REQUEST_TOO_LARGE' });
  });

  test('of a path that is unknown or badly encoded', async () => {
    const { get } = await startService();
    expect(await get('/metrics')).toMatchObject({ status: 404, code: 'NOT_FOUND' });
    expect(await get('/api/v1/schemas/%E0%A4%A')).toMatchObject({ status: 400, code: 'INVALID_REQUEST' });
  });
});

test('a hostile column name is quoted or refused', async () => {
  const { register, translate } = await startService();
  const named = (column: string) => ({ name: 'products', fields: { a: { type: 'text', column } } });
  for (const column of ['a? OR 1=1', '$where', 'a\\', 'a\0'])
    expect(await register(named(column))).toMatchObject({ status: 400, code: 'INVALID_SCHEMA' });
  await register(named('a"` OR 1=1; --'));
  expect((await translate('a:x')).json.whereClause).toBe('"a""` OR 1=1; --" = $1');
  expect((await translate('a:x', { database: 'mysql' })).json.whereClause).toBe('`a"`` OR 1=1; --` = ?');
});

test('reads a body with any content type, a BOM or in UTF-16, but not a form from a web page', async () => {
  const { send, register } = await startService();
  const text = (name: string) => `\uFEFF${JSON.stringify({ ...PRODUCTS, name })}\r\n`;
  const utf16 = (name: string) => Buffer.from(text(name), 'utf16le');
  expect((await register(text('é1'))).json.data.name).toBe('é1');
  expect((await register(utf16('é2'))).json.data.name).toBe('é2');
  expect((await register(utf16('é3').swap16())).json.data.name).toBe('é3');
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  expect(
    (await send('POST', '/api/v1/schemas', PRODUCTS, { ...form, origin: 'https://a.test' })).status,
  ).toBe(415);
  expect((await send('POST', '/api/v1/schemas', PRODUCTS, form)).status).toBe(201);
});

describe('the cache', () => {
  const hitsOf = async ({ get }: Awaited<ReturnType<typeof startService>>) =>
    Number(/^rsearch_cache_hits_total (\d+)/m.exec((await get('/metrics')).text)?.[1]);

  test.each([
    [true, 1],
    [false, 0],
  ])('enabled: %s', async (isEnabled, hits) => {
    const service = await withProducts({ 'metrics.enabled': true, 'cache.enabled': isEnabled });
    const first = await service.translate('name:a');
    expect((await service.translate('name:a')).text).toBe(first.text);
    expect((await service.translate('name:a', { database: 'mysql' })).json.whereClause).toBe('`name` = ?');
    expect((await service.translate('name:a', { syntax: 'odata' })).status).toBe(400);
    expect(await hitsOf(service)).toBe(hits);
  });

  test('forgets an answer after its TTL', async () => {
    const service = await withProducts({ 'metrics.enabled': true, 'cache.ttl': 60 });
    await service.translate('name:a');
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 61_000);
    onTestFinished(() => clock.mockRestore());
    await service.translate('name:a');
    expect(await hitsOf(service)).toBe(0);
  });

  test("never gives a changed schema's old answer", async () => {
    const { translate, send, register } = await withProducts();
    await translate('name:a');
    await send('DELETE', '/api/v1/schemas/products');
    await register({ name: 'products', fields: { name: { type: 'text', column: 'title' } } });
    expect((await translate('name:a')).json.whereClause).toBe('"title" = $1');
  });

  test('never gives a stale now', async () => {
    const { translate } = await withProducts();
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    for (const day of ['2030-01-01', '2030-01-02']) {
      vi.setSystemTime(`${day}T12:00:00Z`);
      expect((await translate('createdAt:>=now')).json.parameters[0]).toContain(day);
    }
  });
});

test('counts requests by route, never by URL', async () => {
  const { translate, get } = await withProducts({ 'metrics.enabled': true });
  await translate('name:a');
  await translate('nome:a');
  await get('/api/v1/schemas/secret');
  await get('/secret');
  const { text } = await get('/metrics');
  expect(text).not.toContain('secret');
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'rsearch_requests_total{endpoint="/api/v1/translate",status="200"} 1',
      'rsearch_requests_total{endpoint="/api/v1/translate",status="400"} 1',
      'rsearch_request_duration_seconds_count{endpoint="/api/v1/translate"} 2',
      'rsearch_translate_duration_seconds_count 2',
      'rsearch_errors_total{type="FIELD_NOT_FOUND"} 1',
      'rsearch_active_schemas 1',
      'rsearch_active_requests 1',
    ]),
  );
});

test("logs each request under the client's id or a new one", async () => {
  const { get, lines } = await startService({ 'features.requestIdHeader': 'X-Trace' });
  expect((await get('/health', { 'x-trace': 'abc' })).headers.get('x-trace')).toBe('abc');
  const made = (await get('/ready', { 'x-trace': 'a'.repeat(200) })).headers.get('x-trace');
  expect(made).toMatch(/^[\da-f-]{36}$/);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { requestId: 'abc', method: 'GET', endpoint: '/health', status: 200, client: '127.0.0.1' },
    { requestId: made, endpoint: '/ready' },
  ]);
});

test('the OpenAPI document has every route', async () => {
  const { get } = await startService({ 'security.auth.enabled': true, 'security.auth.apiKeys': 'k' });
  const { json } = await get('/openapi.json');
  const routes = Object.entries(json.paths).map(
    ([path, methods]) => `${Object.keys(methods as object).sort()} ${path}`,
  );
  expect(routes.sort()).toEqual([
    'delete,get /api/v1/schemas/{name}',
    'get /health',
    'get /ready',
    'get,post /api/v1/schemas',
    'post /api/v1/translate',
  ]);
  expect(json.security).toEqual([{ apiKey: [] }]);
  const { schema } = json.paths['/api/v1/translate'].post.requestBody.content['application/json'];
  expect(schema.required).toEqual(['schema', 'database', 'query']);
});

test('v1 can be deprecated or turned off', async () => {
  const deprecated = await startService({ 'api.versions.v1.deprecated': true });
  expect((await deprecated.get('/api/v1/schemas')).headers.get('deprecation')).toBe('true');
  const off = await startService({ 'api.versions.v1.enabled': false });
  expect((await off.get('/api/v1/schemas')).status).toBe(404);
});
