import { duration, listOf, networks, oneOf, text, type ValueReader, wholeNumber, yesOrNo } from './values.ts';

export interface Setting<Value> extends ValueReader<Value> {
  readonly byDefault: Value;
}

function setting<Value>(reader: ValueReader<Value>, byDefault: NoInfer<Value>): Setting<Value> {
  return { ...reader, byDefault };
}

const port = wholeNumber(0, 65_535);

/** rsearch's keys, `server.trustedProxies` and `api.rsearchCompatible`. Durations are held in milliseconds. */
export const SETTINGS = {
  'server.host': setting(text('a host name or address', /^[\w.:%-]+$/), '127.0.0.1'),
  'server.port': setting(port, 8080),
  'server.readTimeout': setting(duration, 30_000),
  'server.writeTimeout': setting(duration, 30_000),
  'server.shutdownTimeout': setting(duration, 10_000),
  'server.trustedProxies': setting(networks, []),
  'logging.level': setting(oneOf('debug', 'info', 'warn', 'error', 'silent'), 'info'),
  'logging.format': setting(oneOf('json', 'console'), 'json'),
  'logging.output': setting(text('stdout, stderr or a file', /./), 'stdout'),
  'metrics.enabled': setting(yesOrNo, false),
  'metrics.port': setting(port, 9090),
  'metrics.path': setting(
    text('a free path, such as /metrics', /^(?!\/(health|ready|openapi\.json|api\/v1\/.*)$)\/[\w./-]*$/),
    '/metrics',
  ),
  'cors.enabled': setting(yesOrNo, false),
  'cors.allowedOrigins': setting(listOf('origins'), ['*']),
  'cors.allowedMethods': setting(listOf('methods'), ['GET', 'POST', 'DELETE']),
  'cors.allowedHeaders': setting(listOf('headers'), []),
  'schemas.loadFromFiles': setting(yesOrNo, false),
  'schemas.directory': setting(text('a folder', /./), './schemas'),
  'limits.maxQueryLength': setting(wholeNumber(0), 10_000),
  'limits.maxParameterCount': setting(wholeNumber(1), 100),
  'limits.maxParseDepth': setting(wholeNumber(1), 50),
  'limits.maxSchemaFields': setting(wholeNumber(1), 1000),
  'limits.maxFieldNameLength': setting(wholeNumber(1), 255),
  'limits.maxSchemas': setting(wholeNumber(1), 100),
  'limits.maxRequestBodySize': setting(wholeNumber(1), 1_048_576),
  'limits.requestTimeout': setting(duration, 30_000),
  'limits.rateLimit.enabled': setting(yesOrNo, false),
  'limits.rateLimit.requestsPerMinute': setting(wholeNumber(1), 100),
  'limits.rateLimit.requestsPerHour': setting(wholeNumber(0), 0),
  'limits.rateLimit.burst': setting(wholeNumber(0), 10),
  'cache.enabled': setting(yesOrNo, true),
  'cache.maxSize': setting(wholeNumber(0, 10_000_000), 10_000),
  'cache.ttl': setting(wholeNumber(0, 1e9), 3600),
  'security.auth.enabled': setting(yesOrNo, false),
  'security.auth.type': setting(oneOf('apikey'), 'apikey'),
  'security.auth.apiKeys': setting(listOf('keys, each in quotes'), []),
  'features.requestIdHeader': setting(text('a header name', /^(?!x-api-key$)[\w-]+$/i), 'X-Request-ID'),
  'api.rsearchCompatible': setting(yesOrNo, false),
  'api.versions.v1.enabled': setting(yesOrNo, true),
  'api.versions.v1.deprecated': setting(yesOrNo, false),

  // Accepted, with no effect: values are always bound, and suggestions always given.
  'security.allowedSpecialChars': setting(text(), '.-_'),
  'security.blockSqlKeywords': setting(yesOrNo, true),
  'features.querySuggestions': setting(yesOrNo, false),
  'features.maxQueryLength': setting(wholeNumber(0), 1000),
};

export type Key = keyof typeof SETTINGS;
export type Config = { readonly [Name in Key]: (typeof SETTINGS)[Name]['byDefault'] };

export const KEYS = Object.keys(SETTINGS) as Key[];
