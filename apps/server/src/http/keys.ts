import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { ApiError } from './errors.ts';

// Digests all have the same length, so the time that a comparison takes does not reveal a key's length.
const digest = (key: Buffer): Buffer => createHash('sha256').update(key).digest();

export function requireKey(app: FastifyInstance, keys: readonly string[]): void {
  const known = keys.map((key) => digest(Buffer.from(key)));
  app.addHook('onRequest', (request, _reply, done) => {
    // Node reads a header's bytes as Latin-1.
    const given = digest(Buffer.from(String(request.headers['x-api-key'] ?? ''), 'latin1'));
    const matches = known.filter((key) => timingSafeEqual(key, given));
    done(matches.length > 0 ? undefined : new ApiError(401, 'UNAUTHORIZED', 'Invalid or missing API key'));
  });
}
