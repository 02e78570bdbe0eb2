// JSON Schemas for the OpenAPI document. Requests are validated against them, and responses are not.
import { SYNTAX_NAMES } from '../translate/syntaxes.ts';
import { DATABASES } from '../translate/translate.ts';

const text = { type: 'string' };
const listOf = (items: object) => ({ type: 'array', items });
const anyObject = { type: 'object', additionalProperties: true };

function answer(description: string, properties: object) {
  return { description, type: 'object', properties };
}

function failure(codes: string): object {
  const properties = {
    code: text,
    message: text,
    query: text,
    details: listOf(anyObject),
    issues: listOf(anyObject),
  };
  return answer(codes, { error: { type: 'object', required: ['code', 'message'], properties } });
}

const GUARDS = { 401: failure('UNAUTHORIZED'), 429: failure('RATE_LIMITED') };
const NOT_FOUND = { 404: failure('SCHEMA_NOT_FOUND') };
const TOO_LARGE = { 413: failure('REQUEST_TOO_LARGE') };
const SCHEMA = { name: text, fields: anyObject, options: anyObject, createdAt: text };
const NAME = { type: 'object', required: ['name'], properties: { name: text } };

export const TRANSLATE = {
  operationId: 'translate',
  summary: 'Translate a query',
  body: {
    type: 'object',
    required: ['schema', 'database', 'query'],
    properties: {
      schema: { ...text, description: 'The name of a registered schema' },
      database: { ...text, description: [...new Set([...DATABASES, ...SYNTAX_NAMES])].join(', ') },
      query: { type: ['string', 'object', 'array'], description: 'Text, or the JSON of a tree syntax' },
      syntax: { type: ['string', 'null'], description: `Lucene by default: ${SYNTAX_NAMES.join(', ')}` },
    },
  },
  response: {
    200: answer('The translation. `type` tells which keys it has.', {
      type: text,
      whereClause: text,
      parameters: listOf({}),
      parameterTypes: listOf(text),
      filter: anyObject,
      metadata: anyObject,
    }),
    400: failure('A fault in the request or its query, such as PARSE_ERROR or FIELD_NOT_FOUND'),
    ...NOT_FOUND,
    ...TOO_LARGE,
    ...GUARDS,
  },
};

export const REGISTER_SCHEMA = {
  operationId: 'registerSchema',
  summary: "Register a schema in rsearch's format or wherekit's, or a group of wherekit's",
  body: anyObject,
  response: {
    201: answer('`data` is the schema, or the list of a group', { message: text, data: {} }),
    400: failure('INVALID_SCHEMA or INVALID_REQUEST'),
    409: failure('SCHEMA_EXISTS'),
    ...TOO_LARGE,
    ...GUARDS,
  },
};

export const LIST_SCHEMAS = {
  operationId: 'listSchemas',
  summary: 'List the schemas',
  response: { 200: answer('Their names', { data: listOf(text) }), ...GUARDS },
};

export const WHOLE_SCHEMAS = answer('The schemas as they were written', {
  data: listOf({ type: 'object', properties: SCHEMA }),
});

export const GET_SCHEMA = {
  operationId: 'getSchema',
  summary: 'Get a schema',
  params: NAME,
  response: { 200: answer('The schema as it was written', SCHEMA), ...NOT_FOUND, ...GUARDS },
};

export const DELETE_SCHEMA = {
  operationId: 'deleteSchema',
  summary: 'Delete a schema',
  params: NAME,
  querystring: {
    type: 'object',
    properties: { group: { ...text, enum: ['true', 'false'], description: 'Delete its whole group' } },
  },
  response: {
    204: { description: 'Deleted', type: 'null' },
    409: failure('SCHEMA_IN_GROUP'),
    ...NOT_FOUND,
    ...GUARDS,
  },
};

export const HEALTH = {
  operationId: 'health',
  summary: 'Whether the process is alive',
  security: [],
  response: { 200: answer('Alive', { status: text, version: text }) },
};

export const READY = {
  operationId: 'ready',
  summary: 'Whether the service takes requests',
  security: [],
  response: {
    200: answer('Ready', { ready: { type: 'boolean' }, version: text }),
    503: failure('SERVICE_UNAVAILABLE'),
  },
};
