import type { Schema } from '../schema/schema.ts';
import type { Query } from './query.ts';

// Nothing that a request can carry has a function in it, so a user cannot forge either of these.

/**
 * Tells a checked schema from a definition, or from a user's input.
 *
 * @example
 * ```ts
 * isSchema(products.definition); // false
 * ```
 */
export function isSchema(value: unknown): value is Schema {
  return typeof (value as Schema | undefined)?.names?.public?.add === 'function';
}

/**
 * For a method that takes either a query or a user's input.
 *
 * @example
 * ```ts
 * const checked = (input: Query | string) => (isQuery(input) ? input : parse(input, products));
 * ```
 */
export function isQuery(value: unknown): value is Query {
  return isSchema((value as Query | undefined)?.schema);
}
