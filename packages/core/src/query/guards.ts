import type { Schema } from '../schema/schema.ts';
import type { Query } from './query.ts';

// Nothing that a request can carry has a function in it, so a user cannot forge either of these.

export function isSchema(value: unknown): value is Schema {
  return typeof (value as Schema | undefined)?.names?.public?.add === 'function';
}

/** For a method that takes either a query or a user's input. */
export function isQuery(value: unknown): value is Query {
  return isSchema((value as Query | undefined)?.schema);
}
