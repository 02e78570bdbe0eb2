import type { Schema as SearchSchema } from '@wherekit/core';
import { type ModelChoice, schemaFromDescription } from '@wherekit/core/models';
import type { Schema } from 'mongoose';
import { type DescribedModel, describeModel, describeSchema } from './description.ts';

/** The paths of a model's documents. A bare schema, or an untyped model, allows any name. */
type PathOf<Source> = Source extends { castObject(...args: never[]): infer Document }
  ? (keyof Document & string) | 'id' | '_id'
  : string;

/**
 * A schema read from a Mongoose model. A bare Mongoose schema will do where no `ref` is followed by name.
 * A virtual populate is not in the model's type, so name it in `overrides` too, if only as `{}`.
 *
 * @example
 * ```ts
 * const products = schemaFromModel(Product, { fields: ['id', 'name', 'price', 'brand.name'] });
 * ```
 */
export function schemaFromModel<Source extends object, Overridden extends string = never>(
  source: Source,
  choice: ModelChoice<PathOf<Source>, Overridden>,
): SearchSchema {
  if ('modelName' in source)
    return schemaFromDescription(describeModel(source as unknown as DescribedModel), choice);
  if (!('eachPath' in source)) throw new TypeError('schemaFromModel takes a Mongoose model or schema.');
  const schema = source as unknown as Schema;
  const table = choice.table ?? schema.get('collection') ?? choice.name ?? 'documents';
  return schemaFromDescription(describeSchema(schema, table), choice);
}
