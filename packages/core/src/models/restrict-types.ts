import type { SchemaDefinition } from '../schema/definition.ts';
import type { Schema, SchemaDefinitions } from '../schema/schema.ts';

type Keys<T> = keyof T & string;
type RelationsOf<D> = D extends { relations: infer Relations } ? Relations : Record<never, never>;
type FieldsOf<D> = D extends { fields: infer Fields } ? Fields : never;

type Related<D, Name, G extends SchemaDefinitions> = RelationsOf<D>[Name & Keys<RelationsOf<D>>] extends {
  schema: infer Key extends keyof G;
}
  ? G[Key]
  : SchemaDefinition;

type PathsOf<D> = {
  [K in Keys<FieldsOf<D>>]: FieldsOf<D>[K] extends { paths: unknown } ? `${K}.${string}` : never;
}[Keys<FieldsOf<D>>];

/** The names of a definition. Those past two relations are checked at run time only. */
export type NameIn<D, G extends SchemaDefinitions, Hops extends unknown[] = []> = Hops['length'] extends 3
  ? string
  :
      | Keys<FieldsOf<D>>
      | PathsOf<D>
      | {
          [K in Keys<RelationsOf<D>>]: K | `${K}.${NameIn<Related<D, K, G>, G, [...Hops, K]>}`;
        }[Keys<RelationsOf<D>>];

/** The definition and the member that a dotted name ends at, and for `pick` those on its way. */
type Reached<D, G extends SchemaDefinitions, Name, Mode> =
  Name extends Keys<FieldsOf<D>>
    ? [D, Name]
    : Name extends `${infer Head}.${infer Rest}`
      ?
          | (Mode extends 'pick' ? [D, Head] : never)
          | (Head extends Keys<RelationsOf<D>> ? Reached<Related<D, Head, G>, G, Rest, Mode> : never)
      : [D, Name];

type NamedIn<D, Steps> = Steps extends [infer Owner, infer Name]
  ? [Owner, D] extends [D, Owner]
    ? Name
    : never
  : never;

type Kept<Members, Names, Mode> = Mode extends 'pick'
  ? Pick<Members, Names & keyof Members>
  : Omit<Members, Names & keyof Members>;

type Narrowed<D, Steps, Mode> = Extract<
  Omit<D, 'fields' | 'relations' | 'defaultFields' | 'defaultSort'> & {
    readonly fields: Kept<FieldsOf<D>, NamedIn<D, Steps>, Mode>;
    readonly relations: Kept<RelationsOf<D>, NamedIn<D, Steps>, Mode>;
  },
  SchemaDefinition
>;

/** The schema's type, with only what users can still name. */
export type Restricted<D extends SchemaDefinition, G extends SchemaDefinitions, Names, Mode> =
  string extends Keys<D['fields']>
    ? Schema
    : Schema<
        Narrowed<D, Reached<D, G, Names, Mode>, Mode>,
        { readonly [Key in keyof G]: Narrowed<G[Key], Reached<D, G, Names, Mode>, Mode> }
      >;
