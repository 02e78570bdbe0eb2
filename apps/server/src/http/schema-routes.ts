import type { FastifyInstance } from 'fastify';
import type { Entry } from '../store/registry.ts';
import { ApiError, schemaNotFound } from './errors.ts';
import type { Service } from './service.ts';
import { DELETE_SCHEMA, GET_SCHEMA, LIST_SCHEMAS, REGISTER_SCHEMA } from './shapes.ts';

interface ByName {
  Params: { name: string };
  Querystring: { group?: string };
}

export function addSchemaRoutes(app: FastifyInstance, { config, registry, log }: Service): void {
  const isCompatible = config['api.rsearchCompatible'];
  const warn = (message: string): void => log.warn(message);
  const find = (name: string): Entry => {
    const entry = registry.get(name);
    if (!entry) throw schemaNotFound(name);
    return entry;
  };

  // The registry validates the body instead of Fastify, so that any fault in it is INVALID_SCHEMA.
  app.post('/api/v1/schemas', { schema: REGISTER_SCHEMA, attachValidation: true }, async (request, reply) => {
    const entries = await registry.register(request.body, request.written, warn);
    const descriptions = entries.map(({ description }) => description);
    log.info({ requestId: request.id, schemas: entries[0]?.group, file: entries[0]?.file }, 'registered');
    reply.code(201 as const);
    return {
      message: 'schema registered successfully',
      data: entries.length > 1 ? descriptions : descriptions[0],
    };
  });

  app.get('/api/v1/schemas', { schema: LIST_SCHEMAS }, () => ({
    data: registry.names().map((name) => (isCompatible ? find(name).description : name)),
  }));

  app.get<ByName>(
    '/api/v1/schemas/:name',
    { schema: GET_SCHEMA },
    ({ params }) => find(params.name).description,
  );

  app.delete<ByName>('/api/v1/schemas/:name', { schema: DELETE_SCHEMA }, async (request, reply) => {
    const { group } = await registry.remove(() => {
      const entry = find(request.params.name);
      if (entry.group.length === 1 || request.query.group === 'true') return entry;
      const message = `These schemas are one group: ${entry.group.join(', ')}. Add ?group=true to delete them all.`;
      throw new ApiError(409, 'SCHEMA_IN_GROUP', message);
    }, warn);
    log.info({ requestId: request.id, schemas: group }, 'deleted');
    return reply.code(204).send();
  });
}
