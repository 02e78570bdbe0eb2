import type { Point } from '../query/condition.ts';
import type { SchemaDefinition } from '../schema/definition.ts';
import type { SchemaDefinitions } from '../schema/schema.ts';

// What a schema's definition says about its names and values, as types.

type TypeNameOf<F> = F extends { readonly type: infer T } ? T : F;
type BaseOf<T> = T extends `${infer Base}?` ? BaseOf<Base> : T extends `${infer Base}[]` ? Base : T;

/** What the builder knows of one name. */
interface Entry<Name, Type, Values = string, Allowed = string> {
  readonly name: Name;
  readonly type: Type;
  readonly values: Values;
  readonly allowed: Allowed;
}

type FieldEntries<Name extends string, F> =
  | Entry<
      Name,
      BaseOf<TypeNameOf<F>>,
      F extends { readonly values: readonly (infer V)[] } ? V : string,
      F extends { readonly operators: readonly (infer O)[] } ? O : string
    >
  | (TypeNameOf<F> extends `${string}[]${string}` ? Entry<`${Name}._count`, 'count'> : never)
  | (F extends { readonly paths: infer P } ? EntriesOf<P, `${Name}.`> : never)
  | (F extends { readonly open: true | 'internal' } ? Entry<`${Name}.${string}`, 'open'> : never);

type EntriesOf<Fields, Prefix extends string> = {
  [K in keyof Fields & string]: FieldEntries<`${Prefix}${K}`, Fields[K]>;
}[keyof Fields & string];

type RelationsOf<D> = D extends { readonly relations: infer R } ? R : Record<never, never>;

/** A relation of a lone schema leads back to that schema. */
type Related<R, D, G> = string extends keyof G
  ? D
  : R extends { readonly schema: infer Name extends keyof G }
    ? G[Name]
    : SchemaDefinition;

type RelationEntries<D, G, Prefix extends string, Hops extends unknown[]> = {
  [K in keyof RelationsOf<D> & string]:
    | Entry<`${Prefix}${K}`, 'relation'>
    | (RelationsOf<D>[K] extends { readonly kind: 'many' } ? Entry<`${Prefix}${K}._count`, 'count'> : never)
    | Entries<Related<RelationsOf<D>[K], D, G>, G, `${Prefix}${K}.`, [...Hops, K]>;
}[keyof RelationsOf<D> & string];

/** Names are known through three relations. `some` goes further. */
type Entries<D, G, Prefix extends string = '', Hops extends unknown[] = []> = D extends {
  readonly fields: infer Fields;
}
  ? string extends keyof Fields
    ? Entry<`${Prefix}${string}`, 'unknown'>
    : EntriesOf<Fields, Prefix> | (Hops['length'] extends 3 ? never : RelationEntries<D, G, Prefix, Hops>)
  : never;

export type NameIn<D, G> = Entries<D, G>['name'];

type Exactly<E, Name> =
  E extends Entry<infer N, unknown, unknown, unknown> ? ([N, Name] extends [Name, N] ? E : never) : never;
type Matching<E, Name> =
  E extends Entry<infer N, unknown, unknown, unknown> ? (Name extends N ? E : never) : never;

/** A declared JSON path wins over an open path that matches the same name. */
export type EntryFor<D, G, Name> = [Exactly<Entries<D, G>, Name>] extends [never]
  ? Matching<Entries<D, G>, Name>
  : Exactly<Entries<D, G>, Name>;

interface ValueTypes {
  text: string;
  integer: number;
  count: number;
  float: number;
  bigint: bigint | number | `${bigint}`;
  decimal: number | bigint | `${number}`;
  boolean: boolean;
  date: string | Date;
  datetime: string | Date;
  time: string;
  uuid: string;
  objectId: string;
  relation: string | number | bigint;
  open: string | number | boolean | Date;
  unknown: string | number | bigint | boolean | Date;
}

type ValueOf<E> =
  E extends Entry<unknown, infer Type, infer Values, unknown>
    ? Type extends 'enum'
      ? Values
      : Type extends keyof ValueTypes
        ? ValueTypes[Type]
        : never
    : never;

export interface CaseOption {
  readonly ignoreCase?: boolean;
}

/** Each operator: the permission that it needs, the types that have it, and what follows it. */
interface Signatures<V> {
  eq: ['eq', Comparable, [value: V | null, options?: CaseOption]];
  ne: ['eq', Comparable, [value: V | null, options?: CaseOption]];
  in: ['in', Comparable, [values: readonly (V | null)[], options?: CaseOption]];
  notIn: ['in', Comparable, [values: readonly (V | null)[], options?: CaseOption]];
  lt: ['lt', Ordered, [value: V]];
  lte: ['lte', Ordered, [value: V]];
  gt: ['gt', Ordered, [value: V]];
  gte: ['gte', Ordered, [value: V]];
  between: ['gte', Ordered, [from: V, to: V]];
  exists: ['exists', string, []];
  missing: ['exists', string, []];
  like: ['like', Textual, [pattern: string, options?: CaseOption]];
  contains: ['like', Textual, [text: string, options?: CaseOption]];
  startsWith: ['like', Textual, [text: string, options?: CaseOption]];
  endsWith: ['like', Textual, [text: string, options?: CaseOption]];
  regex: ['regex', Textual, [source: string, options?: CaseOption]];
  fuzzy: ['fuzzy', Textual, [term: string, distance?: 0 | 1 | 2]];
  proximity: ['proximity', Textual, [phrase: string, distance: number]];
  bit: ['bit', 'integer' | 'bigint' | 'unknown', [position: number]];
  near: ['near', 'geo' | 'unknown', [center: Point, meters: number]];
}

type Comparable = keyof ValueTypes | 'enum';
type Ordered = Exclude<Comparable, 'boolean'>;
type Textual = 'text' | 'enum' | 'open' | 'unknown';

export type OperatorName = keyof Signatures<never>;

export type OperatorFor<E> =
  E extends Entry<unknown, infer Type, unknown, infer Allowed>
    ? {
        [O in OperatorName]: Type extends Signatures<never>[O][1]
          ? Signatures<never>[O][0] extends Allowed
            ? O
            : never
          : never;
      }[OperatorName]
    : never;

export type ArgumentsFor<E, O extends OperatorName> = Signatures<ValueOf<E>>[O][2];

export type ManyIn<D> = string extends keyof (D extends { readonly fields: infer F } ? F : never)
  ? string
  : {
      [K in keyof RelationsOf<D> & string]: RelationsOf<D>[K] extends { readonly kind: 'many' } ? K : never;
    }[keyof RelationsOf<D> & string];

export type RelatedDefinition<D, G extends SchemaDefinitions, Name> = Extract<
  Name extends keyof RelationsOf<D> ? Related<RelationsOf<D>[Name], D, G> : SchemaDefinition,
  SchemaDefinition
>;
