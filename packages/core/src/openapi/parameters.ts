import type { NamedFilterOptions } from '../bind/binding.ts';
import { safeParseRequest } from '../parse-request.ts';
import { withFilterNames } from '../schema/filters-field.ts';
import type { Schema } from '../schema/schema.ts';
import { defaultSyntax } from '../syntaxes/default.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import { conditionParameters } from './conditions.ts';
import { keyParameters } from './keys.ts';
import type { Accepts, OpenApiParameter } from './parameter.ts';
import { visibleFieldsOf } from './visible-fields.ts';
import { wholeFilterParameter } from './whole-filter.ts';

/**
 * Which syntax to describe, and how far into the relations.
 *
 * @example
 * ```ts
 * openApiParameters(products, { syntax: django(), depth: 0 });
 * ```
 */
export interface OpenApiOptions extends NamedFilterOptions {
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
  given: Schema,
  { syntax = defaultSyntax(), depth = 1, filters: callFilters }: OpenApiOptions = {},
): OpenApiParameter[] {
  const schema = withFilterNames(given, callFilters);
  const accepts: Accepts = (request) => safeParseRequest(request, schema, { syntax }).success;
  const visibleFields = visibleFieldsOf(schema, depth);
  const { engine } = syntax.convention;
  const keys = keyParameters(visibleFields, schema, syntax, accepts);
  const filters =
    engine === 'flat' || engine === 'tree'
      ? conditionParameters(visibleFields, syntax, accepts)
      : wholeFilterParameter(visibleFields, schema, syntax);
  return [...filters.filter(({ name }) => !keys.some((key) => key.name === name)), ...keys];
}
