import type { Dialect, Schema } from '@wherekit/core';
import {
  type ChosenSchema,
  type ColumnsOf,
  type ExactChoice,
  type ModelChoice,
  schemaFromDescription,
} from '@wherekit/core/models';
import { schemaTextOf } from '../internals.ts';
import { checkInstalledVersion } from '../version.ts';
import { readDataModel } from './data-model.ts';
import { describe } from './description.ts';

type ModelName<Source> = Source extends string
  ? string
  : {
      [Key in keyof Source & string]: Source[Key] extends { fields: object } ? Capitalize<Key> | Key : never;
    }[keyof Source & string];

/** `Int` and `Float` are both numbers. The last pair is `Decimal`. */
type Scalars =
  | [string, 'text' | 'uuid']
  | [number, 'integer' | 'float']
  | [bigint, 'bigint']
  | [boolean, 'boolean']
  | [Date, 'date' | 'datetime' | 'time']
  | [{ toDecimalPlaces: unknown }, 'decimal'];

/** The column of a list is NULL where a row was created without it. */
type WithNullLists<Row> = { [K in keyof Row]: [Row[K]] extends [unknown[]] ? Row[K] | null : Row[K] };

type RelationTo<Payload> = Payload extends (infer Element)[]
  ? { kind: 'many'; model: ModelFrom<Element> }
  : { kind: 'one'; model: ModelFrom<Payload> };

type ModelFrom<Payload> = Payload extends { scalars: infer Row; objects: infer Relations }
  ? ColumnsOf<WithNullLists<Row>, Scalars> & { [K in keyof Relations]: RelationTo<NonNullable<Relations[K]>> }
  : never;

/** The text of a Prisma schema allows any name. */
type ModelOf<Source, Name extends string> =
  Source extends Record<Uncapitalize<Name>, { [key: symbol]: { types: { payload: infer Payload } } }>
    ? ModelFrom<Payload>
    : Record<string, unknown>;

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
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
  Filter extends string = never,
>(
  source: Source,
  modelName: Name,
  choice: ModelChoice<FieldName<Source, Name>, Overridden> & ExactChoice<Listed, Overrides, Filter>,
): ChosenSchema<ModelOf<Source, Name>, Listed, Overrides, Filter>;
export function schemaFromPrisma(source: object | string, modelName: string, choice: ModelChoice): Schema {
  checkInstalledVersion();
  const text = typeof source === 'string' ? source : schemaTextOf(source);
  if (text === undefined)
    throw new TypeError(
      'schemaFromPrisma found no schema in this client. Give it the text of schema.prisma.',
    );
  const data = readDataModel(text);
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
