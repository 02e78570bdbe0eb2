export type JsonSchema = Readonly<Record<string, unknown>>;

/**
 * A Parameter Object of OpenAPI 3.1.
 *
 * @example
 * ```ts
 * const parameters: OpenApiParameter[] = openApiParameters(products);
 * ```
 */
export interface OpenApiParameter {
  readonly name: string;
  readonly in: 'query' | 'header';
  readonly description: string;
  readonly schema: JsonSchema;
  readonly style?: 'form' | 'deepObject';
  readonly explode?: boolean;
  readonly example?: unknown;
}

/** Whether the syntax and the schema accept a request with these parameters. */
export type Accepts = (request: object) => boolean;
