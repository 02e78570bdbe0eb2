import type { SchemaDefinition } from './definition.ts';

// What a definition says of its fields and relations, as types. Nothing here looks past one relation.

export type Keys<T> = keyof T & string;
export type FieldsOf<D> = D extends { readonly fields: infer Fields } ? Fields : never;
export type RelationsOf<D> = D extends { readonly relations: infer R } ? R : Record<never, never>;

/** Whether the names of a definition's fields are not known until run time. */
export type IsUntyped<D> = string extends keyof FieldsOf<D> ? true : false;

/** One option of a field or a relation. Undefined where it is not given. */
export type OptionOf<Member, Name extends string> = Member extends object
  ? Name extends keyof Member
    ? Member[Name]
    : undefined
  : undefined;

export type TypeNameOf<F> = F extends { readonly type: infer T } ? T : F;
export type BaseOf<T> = T extends `${infer Base}?` ? BaseOf<Base> : T extends `${infer Base}[]` ? Base : T;
export type ValuesOf<F> = F extends { readonly values: readonly (infer V)[] } ? V : string;

/**
 * The definition that a relation leads to. A relation of a lone schema leads back to that schema. One that was read
 * from a model carries the definition in its type, as the name of a model's table is not known until run time.
 */
export type Related<R, D, G> = '~related' extends keyof R
  ? NonNullable<R['~related']>
  : string extends keyof G
    ? D
    : R extends { readonly schema: infer Name extends keyof G }
      ? G[Name]
      : SchemaDefinition;

/** Each way to cut a name at a dot. A field's own name may hold dots, so the first cut is not enough. */
export type Cuts<Name, Before extends string = ''> = Name extends `${infer Head}.${infer Rest}`
  ? [`${Before}${Head}`, Rest] | Cuts<Rest, `${Before}${Head}.`>
  : never;
