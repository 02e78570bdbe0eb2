import type { Schema as SearchSchema } from '@wherekit/core';
import {
  type ChosenSchema,
  type ExactChoice,
  type MembersOf,
  type ModelChoice,
  schemaFromDescription,
} from '@wherekit/core/models';
import type { Schema } from 'mongoose';
import { checkVersionOf } from '../version.ts';
import { type DescribedModel, describeModel, describeSchema } from './description.ts';

/** The paths of a model's documents. A bare schema, or an untyped model, allows any name. */
type PathOf<Source> = Source extends { castObject(...args: never[]): infer Document }
  ? (keyof Document & string) | 'id' | '_id'
  : string;

type Scalars =
  | [string, 'text' | 'uuid']
  | [number, 'integer' | 'float']
  | [bigint, 'bigint']
  | [boolean, 'boolean']
  | [Date, 'datetime']
  | [{ _bsontype: 'ObjectId' }, 'objectId']
  | [{ _bsontype: 'Decimal128' }, 'decimal']
  | [{ _bsontype: 'Double' }, 'float']
  | [{ _bsontype: 'Binary' } | Uint8Array, 'uuid'];

/** Mongoose makes up an empty array where a document has none, and a plain item has `null`. */
type Stored<Document> = {
  [K in keyof Document]: [Document[K]] extends [readonly unknown[]] ? Document[K] | null : Document[K];
} & ('_id' extends keyof Document ? unknown : { _id: { _bsontype: 'ObjectId' } });

type ModelOf<Source> = Source extends { castObject(...args: never[]): infer Document }
  ? MembersOf<Stored<Document>, Scalars>
  : Record<string, unknown>;

/**
 * A schema read from a Mongoose model. A bare Mongoose schema will do where no `ref` is followed by name.
 * A virtual populate is not in the model's type, so name it in `overrides` too, if only as `{}`.
 *
 * @example
 * ```ts
 * const products = schemaFromModel(Product, { fields: ['id', 'name', 'price', 'brand.name'] });
 * ```
 */
export function schemaFromModel<
  Source extends object,
  Overridden extends string = never,
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
  Filter extends string = never,
>(
  source: Source,
  choice: ModelChoice<PathOf<Source>, Overridden> & ExactChoice<Listed, Overrides, Filter>,
): ChosenSchema<ModelOf<Source>, Listed, Overrides, Filter>;
export function schemaFromModel(source: object, choice: ModelChoice): SearchSchema {
  checkVersionOf(source);
  if ('modelName' in source)
    return schemaFromDescription(describeModel(source as unknown as DescribedModel), choice);
  if (!('eachPath' in source)) throw new TypeError('schemaFromModel takes a Mongoose model or schema.');
  const schema = source as unknown as Schema;
  const table = choice.table ?? schema.get('collection') ?? choice.name ?? 'documents';
  return schemaFromDescription(describeSchema(schema, table), choice);
}
