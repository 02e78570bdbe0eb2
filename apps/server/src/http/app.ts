import cors from '@fastify/cors';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import manifest from '../../package.json' with { type: 'json' };
import type { Config } from '../config/settings.ts';
import { readBodiesAsJson } from './body.ts';
import { ApiError, toApiError } from './errors.ts';
import { requireKey } from './keys.ts';
import { addMetricsRoute, type Metrics } from './metrics.ts';
import { createObserver, requestId } from './observe.ts';
import { limitRate } from './rate-limit.ts';
import { describeAsRsearch, rsearchAnswer } from './rsearch-answers.ts';
import { addSchemaRoutes } from './schema-routes.ts';
import type { Service } from './service.ts';
import { HEALTH, READY } from './shapes.ts';
import { addTranslateRoute } from './translate-route.ts';

const { version } = manifest;

/**
 * Computing an answer cannot be interrupted, so the timeouts cover only receiving the request and sending the answer.
 */
function timeoutsOf(config: Config) {
  const limits = [config['server.readTimeout'], config['limits.requestTimeout']].filter((time) => time > 0);
  const requestTimeout = limits.length > 0 ? Math.min(...limits) : 0;
  const write = config['server.writeTimeout'];
  const connectionsCheckingInterval = Math.min(Math.ceil(requestTimeout / 4) || 1000, 1000);
  return {
    requestTimeout,
    connectionTimeout: write && requestTimeout + connectionsCheckingInterval + write,
    http: { requestTimeout, headersTimeout: requestTimeout, connectionsCheckingInterval },
  };
}

async function allowOrigins(app: FastifyInstance, config: Config): Promise<void> {
  const [origins, idHeader] = [config['cors.allowedOrigins'], config['features.requestIdHeader']];
  await app.register(cors, {
    origin: origins.includes('*') ? '*' : origins,
    methods: config['cors.allowedMethods'],
    allowedHeaders: ['Content-Type', 'X-API-Key', idHeader, ...config['cors.allowedHeaders']],
    exposedHeaders: [
      idHeader,
      'Retry-After',
      'X-RateLimit-Limit',
      'X-RateLimit-Remaining',
      'X-RateLimit-Reset',
    ],
    strictPreflight: false,
  });
}

async function describeRoutes(app: FastifyInstance, config: Config): Promise<void> {
  await app.register(swagger, {
    ...(config['api.rsearchCompatible'] && { transform: describeAsRsearch }),
    openapi: {
      openapi: '3.1.0',
      info: { title: 'wherekit', version },
      components: { securitySchemes: { apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' } } },
      security: config['security.auth.enabled'] ? [{ apiKey: [] }] : [],
    },
  });
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
}

function addProbes(app: FastifyInstance): void {
  let isStopping = false;
  app.addHook('preClose', async () => {
    isStopping = true;
  });
  app.get('/health', { schema: HEALTH }, () => ({ status: 'healthy', version }));
  app.get('/ready', { schema: READY }, () => {
    if (isStopping) throw new ApiError(503, 'SERVICE_UNAVAILABLE', 'The service is stopping.');
    return { ready: true, version };
  });
}

async function addGuardedRoutes(app: FastifyInstance, service: Service): Promise<void> {
  const { config, metrics } = service;
  // The rate limit comes first, so that it also slows the guessing of keys.
  if (config['limits.rateLimit.enabled']) await limitRate(app, config);
  if (config['security.auth.enabled']) requireKey(app, config['security.auth.apiKeys']);
  if (metrics) addMetricsRoute(app, config['metrics.path'], metrics);
  if (!config['api.versions.v1.enabled']) return;
  await app.register(async (v1) => {
    if (config['api.versions.v1.deprecated'])
      v1.addHook('onRequest', async (_request, reply) => void reply.header('deprecation', 'true'));
    addTranslateRoute(v1, service);
    addSchemaRoutes(v1, service);
  });
}

export async function createApp(service: Service): Promise<FastifyInstance> {
  const { config, log, metrics } = service;
  const bodyLimit = config['limits.maxRequestBodySize'];
  const idHeader = config['features.requestIdHeader'].toLowerCase();
  const observer = createObserver(service);

  function answerError(cause: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const error = toApiError(cause, bodyLimit);
    if (error.status === 500) log.error({ requestId: request.id, err: cause }, 'request failed');
    metrics?.errors.inc({ type: error.code });
    const { status, body } = config['api.rsearchCompatible'] ? rsearchAnswer(error, request) : error;
    reply.code(status).send(body);
  }

  const app = Fastify({
    ...timeoutsOf(config),
    bodyLimit,
    genReqId: ({ headers }) => requestId(headers[idHeader]),
    return503OnClosing: false,
    routerOptions: { maxParamLength: 2048 },
    ajv: { customOptions: { coerceTypes: false, allowUnionTypes: true } },
    clientErrorHandler: observer.answerBrokenRequest,
    // A URL that the router cannot read reaches no hook.
    frameworkErrors(cause, request, reply) {
      observer.observe(request, reply);
      answerError(cause, request, reply);
    },
  });
  // The answers' shapes are documentation. As serializers they would drop the keys that they do not list.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(() => {
    throw new ApiError(404, 'NOT_FOUND', 'There is no such route. /openapi.json lists them.');
  });
  readBodiesAsJson(app);
  app.addHook('onRequest', (request, reply, done) => {
    observer.observe(request, reply);
    done();
  });
  if (config['cors.enabled']) await allowOrigins(app, config);
  await describeRoutes(app, config);
  addProbes(app);
  await app.register((guarded) => addGuardedRoutes(guarded, service));
  return app;
}

/** The metrics alone and with no key, for a port that only the scraper can reach. */
export function createMetricsApp(config: Config, metrics: Metrics): FastifyInstance {
  const app = Fastify(timeoutsOf(config));
  addMetricsRoute(app, config['metrics.path'], metrics);
  return app;
}
