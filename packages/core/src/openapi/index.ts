export { definitionJsonSchema } from './definition-schema.ts';
export type { OpenApiParameter } from './parameter.ts';
export { type OpenApiOptions, openApiParameters } from './parameters.ts';
export { openApiItem, openApiResponse } from './response.ts';
