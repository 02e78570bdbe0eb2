import { encodeCursor } from '../paging/cursor.ts';
import type { Page } from '../paging/page.ts';
import { parseRequest } from '../parse-request.ts';
import type { Query } from '../query/query.ts';
import { toResponse } from '../response/response.ts';
import type { Schema } from '../schema/schema.ts';
import { facetsSchema } from './facets.ts';
import { itemSchema } from './item.ts';
import type { JsonSchema } from './parameter.ts';
import type { OpenApiOptions } from './parameters.ts';

/**
 * The JSON Schema of a plain item. Relations are described as far as `depth`, and as any object beyond it.
 *
 * @example
 * ```ts
 * const components = { schemas: { Product: openApiItem(products) } };
 * ```
 */
export function openApiItem(schema: Schema, { depth = 1 }: Pick<OpenApiOptions, 'depth'> = {}): JsonSchema {
  return itemSchema(schema, depth);
}

/**
 * The JSON Schema of the body that `toResponse` makes of a page of plain items.
 *
 * @example
 * ```ts
 * const content = { 'application/json': { schema: openApiResponse(products, { syntax: django() }) } };
 * ```
 */
export function openApiResponse(schema: Schema, { syntax, depth = 1 }: OpenApiOptions = {}): JsonSchema {
  // A syntax says its shape as a function, so the shape is learnt from what that gives for each kind of page.
  const bodies = sampleQueries(parseRequest({}, schema, { syntax })).flatMap((query) =>
    samplePages(schema).map((page) => JSON.parse(JSON.stringify(toResponse(query, page).body))),
  );
  return schemaOfAll(bodies, { item: itemSchema(schema, depth), facets: facetsSchema(schema) });
}

const SAMPLE_ITEM = { isSampleItem: true };
const SAMPLE_FACETS = { areSampleFacets: [] };

/** What stands for each of the two samples. */
interface Parts {
  readonly item: JsonSchema;
  readonly facets: JsonSchema;
}

function sampleQueries(query: Query): Query[] {
  const { request } = query;
  if (!request) return [query];
  // A request that a query string cannot say has no links.
  const variants = [request, { ...request, byOffset: true }, { ...request, input: { unsayable: [] } }];
  return variants.map((each) => ({ ...query, request: each }));
}

function samplePages({ definition }: Schema): Page<unknown>[] {
  const cursor = encodeCursor({ direction: 'after', values: [] }, []);
  const middle = { items: [SAMPLE_ITEM], limit: 1, offset: 1, hasNext: true };
  const pages = [
    middle,
    { ...middle, nextCursor: cursor, previousCursor: cursor },
    { items: [], limit: 1, offset: 0, hasNext: false },
    ...(definition.facets?.length ? [{ ...middle, facets: SAMPLE_FACETS }] : []),
  ];
  return [...pages, ...pages.map((page) => ({ ...page, total: page.items.length * 3 }))];
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** A schema that each of the values fits. */
function schemaOfAll(values: readonly unknown[], parts: Parts): JsonSchema {
  const objects = values.filter((value) => typeOf(value) === 'object') as Record<string, unknown>[];
  if (objects.some(({ isSampleItem }) => isSampleItem)) return parts.item;
  if (objects.some(({ areSampleFacets }) => areSampleFacets)) return parts.facets;
  const types = [...new Set(values.map(typeOf))];
  const elements = values.filter(Array.isArray).flat();
  const names = [...new Set(objects.flatMap(Object.keys))];
  const valuesOf = (name: string): unknown[] => objects.flatMap((each) => (name in each ? [each[name]] : []));
  return {
    type: types.length === 1 ? types[0] : types,
    ...(elements.length > 0 && { items: schemaOfAll(elements, parts) }),
    ...(objects.length > 0 && {
      properties: Object.fromEntries(names.map((name) => [name, schemaOfAll(valuesOf(name), parts)])),
      required: names.filter((name) => valuesOf(name).length === objects.length),
    }),
  };
}
