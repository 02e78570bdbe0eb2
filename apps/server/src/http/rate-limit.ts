import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config/settings.ts';
import { clientFinder } from './client.ts';
import { ApiError } from './errors.ts';

const MINUTE = 60_000;
const CLIENTS_REMEMBERED = 50_000;

/** Counts each address's requests in three windows: a minute, an hour, and a short one that limits bursts. */
export async function limitRate(app: FastifyInstance, config: Config): Promise<void> {
  const perMinute = config['limits.rateLimit.requestsPerMinute'];
  const burst = Math.min(config['limits.rateLimit.burst'] || 1, perMinute);
  const clientOf = clientFinder(config);
  await app.register(rateLimit, {
    global: false,
    keyGenerator: ({ raw }) => rateLimit.normalizeIP(clientOf(raw)),
  });
  const windows = [
    { max: perMinute, timeWindow: MINUTE },
    { max: config['limits.rateLimit.requestsPerHour'], timeWindow: 60 * MINUTE },
    { max: burst, timeWindow: Math.ceil((MINUTE * burst) / perMinute) },
  ]
    .filter(({ max }) => max > 0)
    .map((window) => ({ ...window, cache: CLIENTS_REMEMBERED }))
    .map((options) => app.createRateLimit(options));

  app.addHook('onRequest', async (request, reply) => {
    const counts = (await Promise.all(windows.map((count) => count(request)))).filter(
      (each) => !each.isAllowed,
    );
    const full = counts.filter(({ isExceeded }) => isExceeded);
    const wait = Math.max(...(full.length > 0 ? full : counts.slice(0, 1)).map((each) => each.ttlInSeconds));
    reply.headers({
      'x-ratelimit-limit': perMinute,
      'x-ratelimit-remaining': Math.min(...counts.map(({ remaining }) => remaining)),
      'x-ratelimit-reset': Math.ceil(Date.now() / 1000) + wait,
    });
    if (full.length === 0) return;
    // A refused request uses up nothing, or a client that retries could lock itself out for the hour.
    await Promise.all(windows.map((count) => count(request, { refund: true })));
    reply.header('retry-after', wait);
    throw new ApiError(429, 'RATE_LIMITED', 'Rate limit exceeded. Please try again later.');
  });
}
