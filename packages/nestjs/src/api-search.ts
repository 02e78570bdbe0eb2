import type { Schema } from '@wherekit/core';
import { isSchema } from '@wherekit/core/adapter';
import { type OpenApiOptions, type OpenApiParameter, openApiParameters } from '@wherekit/core/openapi';
import { addSwaggerParameters } from './internals.ts';
import type { SearchOptions } from './search.ts';

/**
 * The options of `openApiParameters`, and where in the request the search is.
 *
 * @example
 * ```ts
 * const options: ApiSearchOptions = { syntax: nestjsPaginate(), depth: 0 };
 * ```
 */
export interface ApiSearchOptions extends OpenApiOptions, Pick<SearchOptions, 'from'> {}

/** An example goes in the description, because Swagger UI would send every parameter that has one. */
function forSwagger({ example, description, ...parameter }: OpenApiParameter): object {
  if (example === undefined) return { ...parameter, description, required: false };
  const isText = [example].flat().every((each) => typeof each !== 'object');
  const shown = isText ? String(example) : JSON.stringify(example);
  return { ...parameter, description: `${description}\n\nExample: \`${shown}\``, required: false };
}

/**
 * Lists a route's search parameters in the document that `@nestjs/swagger` makes: only what the schema allows.
 *
 * @example
 * ```ts
 * import { Controller, Get } from '@nestjs/common';
 * import { paginate } from 'wherekit/typeorm';
 *
 * const options = { syntax: nestjsPaginate() };
 *
 * @Controller('products')
 * class ProductsController {
 *   @Get()
 *   @ApiSearch(products, options)
 *   list(@Search(products, options) query: Query) {
 *     return paginate(repository.createQueryBuilder('p'), query);
 *   }
 * }
 * ```
 */
export function ApiSearch(schema: Schema, options: ApiSearchOptions = {}): MethodDecorator {
  if (!isSchema(schema)) throw new TypeError('@ApiSearch needs a schema, from defineSchema or from a model.');
  if (typeof options === 'function')
    throw new TypeError('@ApiSearch has no request to call a function with. Give it { syntax }.');
  const parameters =
    options.from === 'body'
      ? [
          {
            in: 'body',
            type: String,
            required: false,
            description: 'The search.',
            schema: { type: 'object' },
          },
        ]
      : openApiParameters(schema, options).map(forSwagger);
  return (_target, _key, descriptor) => {
    if (typeof descriptor?.value !== 'function')
      throw new TypeError("@ApiSearch belongs on a route's handler.");
    addSwaggerParameters(descriptor.value, parameters);
  };
}
