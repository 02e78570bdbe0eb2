import type { FastifyInstance } from 'fastify';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

const SECONDS = [0.0001, 0.0005, 0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** They carry rsearch's names, which its dashboards and alerts use. */
export function createMetrics(countSchemas: () => number) {
  const registry = new Registry();
  const named = (name: string, help: string) => ({ name: `rsearch_${name}`, help, registers: [registry] });
  collectDefaultMetrics({ register: registry });
  new Gauge({
    ...named('active_schemas', 'Registered schemas'),
    collect() {
      this.set(countSchemas());
    },
  });
  return {
    registry,
    requests: new Counter({
      ...named('requests_total', 'Requests answered'),
      labelNames: ['endpoint', 'status'],
    }),
    requestSeconds: new Histogram({
      ...named('request_duration_seconds', 'Time to answer a request'),
      labelNames: ['endpoint'],
      buckets: SECONDS,
    }),
    activeRequests: new Gauge(named('active_requests', 'Requests in flight')),
    errors: new Counter({ ...named('errors_total', 'Errors, by their code'), labelNames: ['type'] }),
    translateSeconds: new Histogram({
      ...named('translate_duration_seconds', 'Time to parse and translate a query'),
      buckets: SECONDS,
    }),
    cacheHits: new Counter(named('cache_hits_total', 'Answers taken from the cache')),
    cacheMisses: new Counter(named('cache_misses_total', 'Answers not found in the cache')),
  };
}

export type Metrics = ReturnType<typeof createMetrics>;

export function addMetricsRoute(app: FastifyInstance, path: string, { registry }: Metrics): void {
  app.get(path, { schema: { summary: 'Prometheus metrics' } }, async (_request, reply) => {
    reply.type(registry.contentType);
    return registry.metrics();
  });
}
