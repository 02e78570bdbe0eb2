import type { Schema as SearchSchema } from '@wherekit/core';
import type { ModelChoice } from '@wherekit/core/models';
import type { Schema } from 'mongoose';
import type { ModelLike } from './model-layout.ts';
import { schemaFromModel } from './schema/from-model.ts';

/**
 * The options of `searchPlugin`: what users may search, as a schema or as the `fields` to read from the model.
 *
 * @example
 * ```ts
 * productSchema.plugin(searchPlugin, { fields: ['id', 'name', 'brand.name'], defaultFields: ['name'] });
 * productSchema.plugin(searchPlugin, { schema: products, maxRelatedRows: 10_000 });
 * ```
 */
export type SearchPluginOptions = {
  /** The most documents that one query may read to resolve its references. Default 50,000. */
  readonly maxRelatedRows?: number;
} & (
  | { readonly schema?: SearchSchema; readonly fields?: never }
  | (ModelChoice & { readonly schema?: never })
);

interface Settings {
  readonly maxRelatedRows: number;
  readonly schemaOf: (model: ModelLike) => SearchSchema | undefined;
}

// The settings are kept as a query helper, because a schema's copies and discriminators inherit those.
const HELPER = '$searchSettings';

function settingsFrom({ schema, maxRelatedRows = 50_000, ...choice }: SearchPluginOptions): Settings {
  if (!Number.isSafeInteger(maxRelatedRows) || maxRelatedRows < 1) {
    throw new TypeError('maxRelatedRows must be a whole number above 0.');
  }
  if (schema && choice.fields) throw new TypeError('searchPlugin takes "schema" or "fields", not both.');
  const read = new WeakMap<ModelLike, SearchSchema>();
  return {
    maxRelatedRows,
    // The schema is read at first use, because the models that it refers to may be defined after this one.
    schemaOf(model) {
      if (choice.fields && !read.has(model)) read.set(model, schemaFromModel(model, choice as ModelChoice));
      return schema ?? read.get(model);
    },
  };
}

export function keepSettings(schema: Schema, options: SearchPluginOptions): Settings {
  const settings = settingsFrom(options);
  Object.assign(schema.query, { [HELPER]: () => settings });
  return settings;
}

export function settingsOf({ schema }: ModelLike): Settings {
  return (schema.query as Record<string, (() => Settings) | undefined>)[HELPER]?.() ?? settingsFrom({});
}

/**
 * The schema that a model's `searchPlugin` was given, or has read from its `fields`.
 *
 * @example
 * ```ts
 * const query = parseRequest('q=laptop&limit=20', searchSchemaOf(Product));
 * ```
 */
export function searchSchemaOf(model: ModelLike): SearchSchema {
  const schema = settingsOf(model).schemaOf(model);
  if (schema) return schema;
  throw new TypeError(
    `The model ${model.modelName} takes only a parsed query. For text or a request, give searchPlugin its "schema" or "fields" option.`,
  );
}
