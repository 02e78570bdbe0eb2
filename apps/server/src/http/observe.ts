import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { Service } from './service.ts';

/** The client's own id, if that is fit for a log and a header. */
export function requestId(given: unknown): string {
  return typeof given === 'string' && /^[!-~]{1,128}$/.test(given) ? given : randomUUID();
}

/** Logs and counts each request. Only the route is recorded: a URL, header or body may hold a secret. */
export function observeRequests(app: FastifyInstance, { config, log, metrics }: Service): void {
  const header = config['features.requestIdHeader'];
  const isRecorded = metrics !== undefined || log.isLevelEnabled('info');
  app.addHook('onRequest', (request, reply, done) => {
    reply.header(header, request.id);
    if (isRecorded) {
      const [start, client] = [performance.now(), request.ip];
      metrics?.activeRequests.inc();
      // Unlike Fastify's onResponse, this also fires when the client goes away.
      reply.raw.on('close', () => {
        const elapsed = performance.now() - start;
        const endpoint = request.routeOptions.url ?? 'unknown';
        const status = reply.raw.headersSent ? reply.statusCode : 499;
        metrics?.activeRequests.dec();
        metrics?.requests.inc({ endpoint, status });
        metrics?.requestSeconds.observe({ endpoint }, elapsed / 1000);
        const ms = Math.round(elapsed * 100) / 100;
        log.info({ requestId: request.id, method: request.method, endpoint, status, ms, client }, 'request');
      });
    }
    done();
  });
}
