import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyError } from 'fastify';
import { SchemaRefusal } from '../store/registry.ts';
import { UnknownChoice } from '../translate/translate.ts';

/** An answer of the form `{ error: { code, message } }`. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly more: object | undefined;

  constructor(status: number, code: string, message: string, more?: object) {
    super(message);
    this.status = status;
    this.code = code;
    this.more = more;
  }

  get body(): object {
    return { error: { code: this.code, message: this.message, ...this.more } };
  }
}

export function schemaNotFound(name: string): ApiError {
  return new ApiError(404, 'SCHEMA_NOT_FOUND', `There is no schema "${name.slice(0, 128)}".`);
}

export function toApiError(error: unknown, bodyLimit: number): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof UnknownChoice) return new ApiError(400, 'INVALID_REQUEST', error.message);
  if (error instanceof SchemaRefusal)
    return new ApiError(error.code === 'SCHEMA_EXISTS' ? 409 : 400, error.code, error.message);
  const { statusCode = 500, message } = error as FastifyError;
  if (statusCode === 413)
    return new ApiError(
      413,
      'REQUEST_TOO_LARGE',
      `A body is limited to ${bodyLimit} bytes (limits.maxRequestBodySize).`,
    );
  if (statusCode < 500) return new ApiError(statusCode, 'INVALID_REQUEST', message);
  return new ApiError(
    500,
    'INTERNAL_ERROR',
    'The service failed. Its log has the cause, under this request id.',
  );
}

/** The fault of a request that was too slow or was not HTTP. */
export function connectionError(code: string | undefined): ApiError {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT')
    return new ApiError(408, 'TIMEOUT', 'The request did not arrive in time.');
  if (code === 'HPE_HEADER_OVERFLOW')
    return new ApiError(431, 'REQUEST_TOO_LARGE', 'The headers are too large.');
  return new ApiError(400, 'INVALID_REQUEST', 'The request is not valid HTTP.');
}

/** Answers where there is no reply to send through, and ends the connection. */
export function answerOnSocket(socket: Socket, error: ApiError, idHeader: string): void {
  const body = JSON.stringify(error.body);
  const head = `HTTP/1.1 ${error.status} ${STATUS_CODES[error.status]}\r\nConnection: close\r\nContent-Type: application/json`;
  socket.write(`${head}\r\n${idHeader}\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
  socket.destroy();
}
