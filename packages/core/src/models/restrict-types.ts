import type { SchemaDefinition } from '../schema/definition.ts';
import type { Schema, SchemaDefinitions } from '../schema/schema.ts';
import type { Cuts, FieldsOf, Keys, Related, RelationsOf } from '../schema/typed-members.ts';

/** Names past a relation of a lone schema are checked at run time only. */
type Past<D, Name, G, R = RelationsOf<D>[Name & Keys<RelationsOf<D>>]> = Related<R, SchemaDefinition, G>;

type FilterNames<D> = D extends { readonly filters: infer Filters } ? 'is' | `is:${Keys<Filters>}` : never;

type OwnNames<D> = Keys<FieldsOf<D>> | Keys<RelationsOf<D>> | FilterNames<D>;

type PathsOf<D> = {
  [K in Keys<FieldsOf<D>>]: FieldsOf<D>[K] extends { paths: unknown } ? `${K}.${string}` : never;
}[Keys<FieldsOf<D>>];

/** The names along the relations that `Name` crosses. Those past two relations are checked at run time only. */
type NamesAlong<D, G, Name, Hops extends unknown[] = []> = Hops['length'] extends 3
  ? string
  : OwnNames<D> | PathsOf<D> | NamesPast<D, G, Cuts<Name>, Hops>;

type NamesPast<D, G, Cut, Hops extends unknown[]> = Cut extends [
  infer Head extends Keys<RelationsOf<D>>,
  infer Rest,
]
  ? `${Head}.${string extends Rest ? string : NamesAlong<Past<D, Head, G>, G, Rest, [...Hops, Head]>}`
  : never;

/** In a list, an editor offers names without regard to the text so far. So those one relation away are listed. */
type Offered<D, G> =
  OwnNames<D> | { [K in Keys<RelationsOf<D>>]: `${K}.${OwnNames<Past<D, K, G>>}` }[Keys<RelationsOf<D>>];

/** The type of an argument that names a member. `Name` fits it only if the schema has that name. */
export type CheckedName<D, G, Name> = Offered<D, G> | (Name extends NamesAlong<D, G, Name> ? Name : never);

/** The definition and the member that a dotted name ends at, and for `pick` those on its way. A JSON path also gives its field, as `partOf`. */
type Reached<D, G extends SchemaDefinitions, Name, Mode> =
  Name extends Keys<FieldsOf<D>>
    ? [D, Name]
    : Name extends `${infer Head}.${infer Rest}`
      ?
          | (Mode extends 'pick' ? [D, Head] : never)
          | (Head extends Keys<RelationsOf<D>> ? Reached<Past<D, Head, G>, G, Rest, Mode> : never)
          | (Head extends Keys<FieldsOf<D>> ? [D, { readonly partOf: Head }] : never)
      : [D, Name];

type NamedIn<D, Steps> = Steps extends [infer Owner, infer Name]
  ? [Owner, D] extends [D, Owner]
    ? Name
    : never
  : never;

type Kept<Members, Names, Mode> = Mode extends 'pick'
  ? Pick<Members, Names & keyof Members>
  : Omit<Members, Names & keyof Members>;

/** A JSON field with a hidden path is not selectable. A `pick` may also name the whole field, so there it is in doubt. */
type WithoutParts<Fields, Names, Mode> = {
  [K in keyof Fields]: { readonly partOf: K } extends Names
    ? Omit<Fields[K], 'selectable'> & { readonly selectable: Mode extends 'pick' ? boolean : false }
    : Fields[K];
};

type Narrowed<D, Steps, Mode> = Extract<
  Omit<D, 'fields' | 'relations' | 'defaultFields' | 'defaultSort'> & {
    readonly fields: WithoutParts<Kept<FieldsOf<D>, NamedIn<D, Steps>, Mode>, NamedIn<D, Steps>, Mode>;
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
