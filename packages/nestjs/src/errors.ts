import {
  BadRequestException,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { QueryError } from '@wherekit/core';
import { catchError } from 'rxjs/operators';

/** Throws a `QueryError` as Nest's own 400, which the application's exception filters know, and any other as it is. */
export function rethrow(error: unknown): never {
  if (!(error instanceof QueryError)) throw error;
  const { message, issues } = error;
  throw new BadRequestException({ statusCode: 400, error: 'Bad Request', message, issues }, { cause: error });
}

/**
 * Answers a `QueryError` with status 400 and its issues. `@Search` adds it to its own route, so it is only needed where
 * a handler parses for itself.
 *
 * @example
 * ```ts
 * import type { INestApplication } from '@nestjs/common';
 *
 * const configure = (app: INestApplication) => app.useGlobalInterceptors(new QueryErrorInterceptor());
 * ```
 */
export class QueryErrorInterceptor implements NestInterceptor {
  intercept(_context: ExecutionContext, next: CallHandler): ReturnType<CallHandler['handle']> {
    return next.handle().pipe(catchError(rethrow));
  }
}
