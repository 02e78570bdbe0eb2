import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { beginTranslation, folderWith, spawnCommand, startCommand, startService } from './service.ts';

test('SIGTERM lets a request in flight finish', async () => {
  // Far past the test's own limit, so that a kept-alive connection must not be waited for.
  const { url, register, child, logged, exit } = await startCommand({ 'server.shutdownTimeout': '1h' });
  await register();
  const { finish, answer } = await beginTranslation(url, 'name:laptop');
  child.kill('SIGTERM');
  await logged('stopping');
  await expect
    .poll(() =>
      fetch(`${url}/ready`).then(
        ({ ok }) => ok,
        () => false,
      ),
    )
    .toBe(false);
  finish();
  expect(await answer).toMatch(/^HTTP\/1.1 200 .*"parameters":\["laptop"\]/s);
  expect(await logged('request')).toHaveProperty('requestId');
  expect(await exit).toEqual([0, null]);
});

test('a request that outlasts shutdownTimeout is cut off', async () => {
  const timeouts = {
    'server.shutdownTimeout': '50ms',
    'server.readTimeout': '1h',
    'limits.requestTimeout': '1h',
  };
  const { url, child, exit } = await startCommand(timeouts);
  const { answer } = await beginTranslation(url, 'name:laptop');
  child.kill('SIGINT');
  expect(await answer).toBe('');
  expect(await exit).toEqual([0, null]);
});

test('a schema survives a kill, and the metrics have a port of their own', async () => {
  const env = { RSEARCH_SCHEMAS_DIRECTORY: folderWith(), RSEARCH_METRICS_ENABLED: 'true' };
  const first = await startCommand({}, env);
  await first.register();
  first.child.kill('SIGKILL');
  await first.exit;
  const { url, metricsUrl, translate } = await startCommand({}, env);
  expect((await translate('laptop')).json.parameters).toHaveLength(1);
  expect([url, metricsUrl].map((each) => new URL(String(each)).hostname)).toEqual(['127.0.0.1', '127.0.0.1']);
  expect(await (await fetch(`${metricsUrl}/metrics`)).text()).toContain('rsearch_active_schemas 1');
  expect((await fetch(`${metricsUrl}/api/v1/schemas`)).status).toBe(404);
});

test('a port in use is named, and the command ends', async () => {
  const { url } = await startService();
  const child = spawnCommand({ 'metrics.enabled': true, 'metrics.port': new URL(url).port });
  const [message, [code]] = await Promise.all([
    text(child.stderr as NodeJS.ReadableStream),
    once(child, 'close'),
  ]);
  expect(message).toMatch(/EADDRINUSE.*metrics\.port/);
  expect(code).toBe(2);
});
