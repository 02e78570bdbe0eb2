// The answers that rsearch's code gives, where its guide has others. They are used under `api.rsearchCompatible`.
import { STATUS_CODES } from 'node:http';
import type { FastifyRequest, FastifySchema } from 'fastify';
import type { ApiError } from './errors.ts';
import { LIST_SCHEMAS, WHOLE_SCHEMAS } from './shapes.ts';

// These come before any route, and their `error` is an object in rsearch too.
const GUARD_STATUSES = [401, 429];

export function rsearchAnswer(error: ApiError, request: FastifyRequest): { status: number; body: object } {
  if (GUARD_STATUSES.includes(error.status)) return error;
  const { code, message, more } = error;
  const status = code === 'SCHEMA_EXISTS' ? 400 : error.status;
  const isSchemaRoute = (request.routeOptions.url ?? request.url).startsWith('/api/v1/schemas');
  return { status, body: { error: isSchemaRoute ? STATUS_CODES[status] : message, message, code, ...more } };
}

const text = { type: 'string' };
const FAILURE = {
  type: 'object',
  required: ['error'],
  properties: { error: text, message: text, code: text },
};

/** A route as the OpenAPI document shows it. */
export function describeAsRsearch({ schema, url }: { schema: FastifySchema; url: string }) {
  if (!schema?.response) return { schema, url };
  const answers = new Map<string, { description: string }>(Object.entries(schema.response));
  if (schema.operationId === LIST_SCHEMAS.operationId) answers.set('200', WHOLE_SCHEMAS);
  if (answers.get('409')?.description === 'SCHEMA_EXISTS') {
    answers.delete('409');
    answers.set('400', { description: 'SCHEMA_EXISTS, INVALID_SCHEMA or INVALID_REQUEST' });
  }
  const described = [...answers].map(([status, answer]) => {
    const isChanged = Number(status) >= 400 && !GUARD_STATUSES.includes(Number(status));
    return [status, isChanged ? { description: answer.description, ...FAILURE } : answer];
  });
  return { schema: { ...schema, response: Object.fromEntries(described) }, url };
}
