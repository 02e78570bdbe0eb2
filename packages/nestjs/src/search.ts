import { createParamDecorator, type ExecutionContext, UseInterceptors } from '@nestjs/common';
import { parseRequest, type Query, type RequestOptions, type Schema } from '@wherekit/core';
import { isSchema } from '@wherekit/core/adapter';
import { QueryErrorInterceptor, rethrow } from './errors.ts';
import { type HttpRequest, inputOf } from './input.ts';

/**
 * The options of `parseRequest`, and where in the request the search is.
 *
 * @example
 * ```ts
 * const options: SearchOptions = { from: 'query', requireFilter: true };
 * ```
 */
export interface SearchOptions extends RequestOptions {
  /** Default: the body of a POST that has one, and otherwise the query string. */
  readonly from?: 'query' | 'body' | undefined;
}

function answerQueryErrors(target: object, key: string | symbol | undefined): void {
  const descriptor = key !== undefined && Object.getOwnPropertyDescriptor(target, key);
  if (!descriptor) throw new TypeError("@Search belongs on a parameter of a route's handler.");
  UseInterceptors(new QueryErrorInterceptor())(target, key, descriptor);
}

/**
 * Gives a handler the request's search as a checked `Query`. A `QueryError`, from the request or from the handler, is
 * answered with status 400 and its issues. `options` may be a function of the request, which runs after the guards.
 *
 * @example
 * ```ts
 * import { Controller, Get } from '@nestjs/common';
 * import { paginate } from 'wherekit/typeorm';
 *
 * @Controller('products')
 * class ProductsController {
 *   @Get()
 *   list(@Search(products) query: Query) {
 *     return paginate(repository.createQueryBuilder('p'), query);
 *   }
 * }
 * ```
 */
export function Search<Request = HttpRequest>(
  schema: Schema,
  options: SearchOptions | ((request: Request) => SearchOptions | Promise<SearchOptions>) = {},
): ParameterDecorator {
  if (!isSchema(schema)) throw new TypeError('@Search needs a schema, from defineSchema or from a model.');

  async function queryOf(_data: unknown, context: ExecutionContext): Promise<Query> {
    if (context.getType() !== 'http')
      throw new TypeError('@Search reads HTTP requests. Use parseRequest here.');
    const request = context.switchToHttp().getRequest<Request & HttpRequest>();
    const given = typeof options === 'function' ? await options(request) : options;
    // Going on with no options would go on with no scope.
    if (typeof given !== 'object' || given === null)
      throw new TypeError('The options of @Search must be an object.');
    const { from, headers = request.headers, ...rest } = given;
    try {
      return parseRequest(inputOf(request, from, rest.ignoreParams), schema, { ...rest, headers });
    } catch (error) {
      return rethrow(error);
    }
  }

  return createParamDecorator(queryOf, [answerQueryErrors])();
}
