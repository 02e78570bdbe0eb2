import type { FieldOptions, SchemaDefinition } from './definition.ts';
import type { Keys } from './typed-members.ts';

type FieldKey<D extends SchemaDefinition> = Keys<D['fields']>;
type RelationKey<D extends SchemaDefinition> = D extends { relations: infer R } ? Keys<R> : never;

type JsonKey<D extends SchemaDefinition> = {
  [K in FieldKey<D>]: D['fields'][K] extends { type: 'json' | 'json?' } ? K : never;
}[FieldKey<D>];

/** An inferred type accepts extra keys. Giving those the type `never` makes a misspelt option fail to compile. */
type OnlyOptions<F> = F extends string
  ? unknown
  : { readonly [K in Exclude<keyof F, keyof FieldOptions>]?: never };

/** The keys of a definition that name its own fields, so that a wrong name does not compile. */
interface NamesOf<D extends SchemaDefinition> {
  readonly fields: { readonly [K in keyof D['fields']]: OnlyOptions<D['fields'][K]> };
  readonly key?: FieldKey<D> | readonly FieldKey<D>[];
  readonly defaultFields?: readonly (FieldKey<D> | `${JsonKey<D> | RelationKey<D>}.${string}`)[];
  readonly facets?: readonly `${FieldKey<D> | RelationKey<D>}${'' | `.${string}`}`[];
}

/** Leaves a definition alone where its names are not known until run time. */
export type WithKnownNames<D extends SchemaDefinition> = string extends FieldKey<D> ? unknown : NamesOf<D>;
