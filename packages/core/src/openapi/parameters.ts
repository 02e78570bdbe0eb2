import { safeParseRequest } from '../parse-request.ts';
import type { Schema } from '../schema/schema.ts';
import { lucene } from '../syntaxes/conventions/lucene.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import { conditionParameters } from './conditions.ts';
import { keyParameters } from './keys.ts';
import { membersOf } from './members.ts';
import type { Accepts, OpenApiParameter } from './parameter.ts';
import { wholeFilterParameter } from './whole-filter.ts';

/**
 * Which syntax to describe, and how far into the relations.
 *
 * @example
 * ```ts
 * openApiParameters(products, { syntax: django(), depth: 0 });
 * ```
 */
export interface OpenApiOptions {
  /** Default: Lucene. */
  readonly syntax?: Syntax | undefined;
  /** How many relations to follow when listing fields. Default 1. */
  readonly depth?: number | undefined;
}

/**
 * The OpenAPI 3.1 parameters of a list endpoint. Each condition is tried against the schema, so only what it allows
 * is listed.
 *
 * @example
 * ```ts
 * const operation = { parameters: openApiParameters(products, { syntax: django() }) };
 * ```
 */
export function openApiParameters(
  schema: Schema,
  { syntax = lucene(), depth = 1 }: OpenApiOptions = {},
): OpenApiParameter[] {
  const accepts: Accepts = (request) => safeParseRequest(request, schema, { syntax }).success;
  const members = membersOf(schema, depth);
  const { engine } = syntax.convention;
  const keys = keyParameters(members, schema, syntax, accepts);
  const filters =
    engine === 'flat' || engine === 'tree'
      ? conditionParameters(members, syntax, accepts)
      : wholeFilterParameter(members, schema, syntax);
  return [...filters.filter(({ name }) => !keys.some((key) => key.name === name)), ...keys];
}
