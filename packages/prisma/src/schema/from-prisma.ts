import type { Dialect, Schema } from '@wherekit/core';
import { type ModelChoice, schemaFromDescription } from '@wherekit/core/models';
import { readDataModel } from './data-model.ts';
import { describe } from './description.ts';

type ModelName<Source> = Source extends string
  ? string
  : {
      [Key in keyof Source & string]: Source[Key] extends { fields: object } ? Capitalize<Key> | Key : never;
    }[keyof Source & string];

type FieldName<Source, Name extends string> =
  Source extends Record<
    Uncapitalize<Name>,
    { [key: symbol]: { types: { payload: { scalars: infer Scalars; objects: infer Relations } } } }
  >
    ? (keyof Scalars | keyof Relations) & string
    : string;

const DIALECTS = new Map<unknown, Dialect>([
  ['postgresql', 'postgres'],
  ['postgres', 'postgres'],
  ['mysql', 'mysql'],
  ['sqlite', 'sqlite'],
]);

/** The client's public data model says nothing of nullability or lists, so this reads its private copy of the text. */
function schemaTextOf(client: object): string {
  const text = (client as { _engineConfig?: { inlineSchema?: unknown } })?._engineConfig?.inlineSchema;
  if (typeof text === 'string') return text;
  throw new TypeError('schemaFromPrisma found no schema in this client. Give it the text of schema.prisma.');
}

/**
 * A schema read from a Prisma client, or from the text of `schema.prisma`.
 *
 * @example
 * ```ts
 * const products = schemaFromPrisma(prisma, 'Product', { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export function schemaFromPrisma<
  Source extends object | string,
  Name extends ModelName<Source>,
  Overridden extends string = never,
>(source: Source, modelName: Name, choice: ModelChoice<FieldName<Source, Name>, Overridden>): Schema {
  const data = readDataModel(typeof source === 'string' ? source : schemaTextOf(source));
  const dialect = choice?.dialect ?? DIALECTS.get(data.provider);
  if (!dialect && data.provider !== undefined) {
    throw new TypeError(`wherekit does not write filters for Prisma's provider "${data.provider}".`);
  }
  // The client spells `Product` as `product`.
  const model =
    data.models.get(modelName) ?? data.models.get(modelName.charAt(0).toUpperCase() + modelName.slice(1));
  if (!model) {
    throw new TypeError(
      `The Prisma schema has no model "${modelName}". It has: ${[...data.models.keys()].join(', ')}.`,
    );
  }
  return schemaFromDescription(describe(model, data, dialect), choice);
}
