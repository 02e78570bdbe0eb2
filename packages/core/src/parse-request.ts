import { Binding } from './bind/binding.ts';
import { bindRequest } from './bind/request.ts';
import { Scopes } from './bind/scopes.ts';
import { Refusal } from './errors/refusal.ts';
import { checkOptions, type ParseOptions } from './options.ts';
import { type ParseResult, safely } from './parse.ts';
import type { Query } from './query/query.ts';
import type { Schema } from './schema/schema.ts';
import type { HeaderReader, NullOrder } from './syntaxes/context.ts';
import { defaultSyntax } from './syntaxes/default.ts';
import { paramsFromObject, paramsFromText } from './syntaxes/requests/input.ts';
import { splitUrl } from './syntaxes/requests/url.ts';

/**
 * A query string, a URL, `URLSearchParams`, a Fetch `Request`, or an object: `req.query` or a JSON body.
 *
 * @example
 * ```ts
 * const inputs: RequestInput[] = ['q=laptop', new URL('https://example.com/products?q=laptop'), { q: 'laptop' }];
 * const queries = inputs.map((input) => parseRequest(input, products));
 * ```
 */
export type RequestInput = string | URL | URLSearchParams | Request | object;

/**
 * The options of `parse`, and those that only a whole request has.
 *
 * @example
 * ```ts
 * const options: RequestOptions = { ignoreParams: ['lang'], nulls: 'last' };
 * parseRequest('sort=weight&lang=de', products, options);
 * ```
 */
export interface RequestOptions extends ParseOptions {
  /** Where missing values sort. Default: the syntax's, or else `'smallest'`. */
  readonly nulls?: NullOrder | undefined;
  /** For a syntax that reads headers. Default: those of a Fetch `Request`. */
  readonly headers?: Headers | Readonly<Record<string, string | readonly string[] | undefined>> | undefined;
  /** Parameters that are the application's own. Any other unknown one is an error. */
  readonly ignoreParams?: readonly string[] | undefined;
}

/**
 * Checks for a method and not for the class, as a framework may have its own `Request`. Parsed input cannot hold a
 * method.
 */
function isFetchRequest(input: object): input is Request {
  return typeof (input as Request).headers?.get === 'function' && typeof (input as Request).url === 'string';
}

/** A URL or a query string as text. Undefined for an object of parameters. */
function urlTextOf(input: unknown): string | undefined {
  if (input instanceof URLSearchParams) return `?${input}`;
  return typeof input === 'string' || input instanceof URL ? String(input) : undefined;
}

function headerReader(headers: RequestOptions['headers']): HeaderReader {
  if (typeof headers?.get === 'function') return (name) => (headers as Headers).get(name) ?? undefined;
  return (name) =>
    Object.entries(headers ?? {})
      .find(([key]) => key.toLowerCase() === name)?.[1]
      ?.toString();
}

/**
 * Reads a whole list request: filter, sort, page and fields.
 *
 * @example
 * ```ts
 * const query = parseRequest('q=category:books&sort=-price&limit=20', products);
 * ```
 */
export function parseRequest<S extends Schema>(
  input: RequestInput,
  schema: S,
  options: RequestOptions = {},
): Query<S> {
  checkOptions(options);
  if (options.nulls && !['smallest', 'largest', 'last'].includes(options.nulls)) {
    throw new TypeError("nulls must be 'smallest', 'largest' or 'last'.");
  }
  const { syntax = defaultSyntax(), ignoreParams = [] } = options;
  const binding = new Binding(schema, options);
  const { report } = binding;
  // `req.body` is undefined where a request has no body.
  const given: unknown = input ?? '';
  if (typeof given !== 'string' && typeof given !== 'object')
    report.stop(new Refusal('invalid_value', 'A request must be an object of parameters.'));

  const fetchRequest =
    typeof given === 'object' && isFetchRequest(input as object) ? (input as Request) : undefined;
  const text = fetchRequest?.url ?? urlTextOf(given);
  if (text !== undefined) report.limit('requestLength', text.length);
  const url = text === undefined ? undefined : splitUrl(text);
  const params = url
    ? paramsFromText(url.search, ignoreParams, report)
    : paramsFromObject(input as object, ignoreParams, report);

  const request = syntax.readRequest(params, headerReader(options.headers ?? fetchRequest?.headers), binding);
  const nulls = options.nulls ?? syntax.convention.nulls ?? 'smallest';
  const query = bindRequest<S>(request, binding, new Scopes(schema, options), nulls);
  report.throwIfAny();
  query.count = request.count ?? syntax.convention.counts === true;
  query.request = {
    syntax,
    base: url?.base ?? '',
    input: url?.search ?? input,
    byPage: request.page !== undefined,
    byOffset: request.offset !== undefined,
    search: request.search,
    ...(request.answer && { answer: request.answer }),
  };
  return query;
}

/**
 * Like `parseRequest`, but returns a user's fault instead of throwing it.
 *
 * @example
 * ```ts
 * const result = safeParseRequest('limit=ten', products);
 * if (!result.success) console.log(result.error.issues[0]?.param);
 * ```
 */
export function safeParseRequest<S extends Schema>(
  input: RequestInput,
  schema: S,
  options?: RequestOptions,
): ParseResult<S> {
  return safely(() => parseRequest(input, schema, options));
}
