import { QueryError, type RequestInput } from '@wherekit/core';

/** What the requests of Express and Fastify have in common. */
export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly originalUrl?: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body?: unknown;
}

const PARSED_TYPE = /^application\/(?:(?:[\w.-]+\+)?json|x-www-form-urlencoded)\s*(?:;|$)/i;

function refuse(message: string): never {
  throw new QueryError([{ code: 'invalid_value', message }]);
}

function hasBody({ headers, body }: HttpRequest): boolean {
  // HTTP/2 and serverless adapters may send neither header.
  const isFilled = typeof body === 'object' ? Object.keys(body ?? {}).length > 0 : Boolean(body);
  return isFilled || Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
}

/** A body that the framework did not parse would look like a request for every row. */
function bodyOf(request: HttpRequest): object {
  const { body, headers } = request;
  if (!hasBody(request)) return {};
  if (typeof body === 'object' && body !== null && PARSED_TYPE.test(String(headers['content-type'])))
    return body;
  return refuse('Send the search as a JSON object, with the header "Content-Type: application/json".');
}

function hasOtherParams(url: string, ignored: readonly string[]): boolean {
  const mark = url.indexOf('?');
  const keys = mark < 0 ? [] : [...new URLSearchParams(url.slice(mark)).keys()];
  return keys.some((key) => !ignored.some((name) => key === name || key.startsWith(`${name}[`)));
}

/** The part of a request that holds its search. */
export function inputOf(
  request: HttpRequest,
  from: 'query' | 'body' | undefined,
  ignored: readonly string[] = [],
): RequestInput {
  // The URL is read, and not `request.query`, which differs between the frameworks and loses parameters past a limit.
  const url = request.originalUrl ?? request.url;
  if (from === 'query') return url;
  if (from === 'body') return bodyOf(request);
  if (from !== undefined) throw new TypeError("from must be 'query' or 'body'.");
  if (request.method !== 'POST' || !hasBody(request)) return url;
  if (hasOtherParams(url, ignored)) refuse('Send the search in the body or in the URL, but not in both.');
  return bodyOf(request);
}
