export { defineSchema, defineSchemas } from './define.ts';
export type { Limits } from './errors/limits.ts';
export { type Issue, type IssueCode, type ProblemDetails, QueryError } from './errors/query-error.ts';
export type { ParseOptions } from './options.ts';
export type { Item, PageItem } from './paging/item.ts';
export type { FacetValue, Page, PageLinks, PageOptions } from './paging/page.ts';
export { type ParseResult, parse, safeParse } from './parse.ts';
export { parseRequest, type RequestInput, type RequestOptions, safeParseRequest } from './parse-request.ts';
export type { Condition } from './query/condition.ts';
export type { Query } from './query/query.ts';
export { walk } from './query/walk.ts';
export { type LinkOptions, pageLinks } from './response/links.ts';
export type { ListResponse } from './response/response.ts';
export { toResponse } from './response/response.ts';
export type {
  Dialect,
  FieldDefinition,
  FieldOptions,
  RelationDefinition,
  SchemaDefinition,
} from './schema/definition.ts';
export type { Schema } from './schema/schema.ts';
export type { Syntax } from './syntaxes/syntax.ts';
