import type { FastifyInstance, FastifyRequest } from 'fastify';
import { ApiError } from './errors.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The body's text, as it was sent. */
    written: string;
  }
}

const decoder = (encoding: string) => new TextDecoder(encoding, { fatal: true });
const [UTF8, UTF16LE, UTF16BE] = [decoder('utf-8'), decoder('utf-16le'), decoder('utf-16be')];

// `curl --data-binary @file` sends a file as it was saved. JSON starts with an ASCII character or a BOM.
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return UTF16BE.decode(bytes);
  return (bytes[0] === 0xff || bytes[1] === 0 ? UTF16LE : UTF8).decode(bytes);
}

type Done = (error: Error | null, body?: unknown) => void;

function readJson(request: FastifyRequest, bytes: Buffer, done: Done): void {
  let body: unknown;
  try {
    request.written = decode(bytes);
    if (bytes.length > 0) body = JSON.parse(request.written);
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : 'it is not in UTF-8 or UTF-16';
    done(new ApiError(400, 'INVALID_REQUEST', `The body is not valid JSON: ${cause}.`));
    return;
  }
  done(null, body);
}

/** Reads every body as JSON, as rsearch does, whatever its `Content-Type`. */
export function readBodiesAsJson(app: FastifyInstance): void {
  app.decorateRequest('written', '');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, readJson);
  app.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, bytes, done) => {
    // Any web page may send the other types with no CORS check, and could so register schemas.
    if (request.headers.origin === undefined) readJson(request, bytes, done);
    else done(new ApiError(415, 'INVALID_REQUEST', 'A browser must send Content-Type: application/json.'));
  });
}
