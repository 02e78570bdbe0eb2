import type { Point } from '../query/condition.ts';
import type { Operator, SchemaDefinition } from '../schema/definition.ts';
import type { SchemaDefinitions } from '../schema/schema.ts';
import type {
  BaseOf,
  Cuts,
  FieldsOf,
  IsUntyped,
  Keys,
  OptionOf,
  Related,
  RelationsOf,
  TypeNameOf,
  ValuesOf,
} from '../schema/typed-members.ts';

// What a schema's definition says about its names and values, as types. A dotted name is followed one step at a time,
// because linked tables have too many paths to list.

/** What the builder knows of one name. */
interface Entry<Type, Values = string, Allowed = string> {
  readonly type: Type;
  readonly values: Values;
  readonly allowed: Allowed;
}

type CountIfArray<F> = [Extract<TypeNameOf<F>, `${string}[]${string}`>] extends [never] ? never : '_count';
type CountIfMany<R> = 'many' extends OptionOf<R, 'kind'> ? '_count' : never;
type PartsOfType<Type> = Type extends 'date' | 'date?'
  ? '_year' | '_month' | '_day' | '_weekday'
  : Type extends 'datetime' | 'datetime?'
    ? '_year' | '_month' | '_day' | '_weekday' | '_hour'
    : never;
type PartsOf<F> = PartsOfType<TypeNameOf<F>>;
type IsOpen = { readonly open: true | 'internal' };

type AllowedOn<F> = F extends { readonly operators: readonly (infer O)[] } ? O : string;
type WithoutBit<Allowed> = Exclude<Extract<Operator, Allowed>, 'bit'>;

type FieldEntry<F> = Entry<
  BaseOf<TypeNameOf<F>>,
  ValuesOf<F>,
  F extends { readonly computed: string } | { readonly sql: string } ? WithoutBit<AllowedOn<F>> : AllowedOn<F>
>;

/** Only a top-level date has parts, and a JSON path has none. */
type PartEntry<Fields, Cut> = Cut extends [infer Head extends keyof Fields, infer Rest]
  ? Rest extends PartsOf<Fields[Head]>
    ? Entry<'integer', string, WithoutBit<AllowedOn<Fields[Head]>>>
    : never
  : never;

type PartNames<Fields> = { [K in Keys<Fields>]: `${K}.${PartsOf<Fields[K]>}` }[Keys<Fields>];

/** The names of a schema's filters. A real field or relation called `is` comes first. */
type FilterNames<D> = 'is' extends keyof FieldsOf<D> | keyof RelationsOf<D>
  ? never
  : D extends { readonly filters: infer Filters }
    ? Keys<Filters>
    : never;

type IsIfFilters<D> = [FilterNames<D>] extends [never] ? never : 'is';

type InFields<Fields, Name> =
  (Name extends keyof Fields ? FieldEntry<Fields[Name]> : never) | PastField<Fields, Cuts<Name>>;

type PastField<Fields, Cut> = Cut extends [infer Head extends keyof Fields, infer Rest]
  ?
      | (Rest extends CountIfArray<Fields[Head]> ? Entry<'count'> : never)
      | (Fields[Head] extends { readonly paths: infer Paths } ? InFields<Paths, Rest> : never)
      | (Fields[Head] extends IsOpen ? Entry<'open'> : never)
  : never;

type PastRelation<D, G, Cut> = Cut extends [infer Head extends keyof RelationsOf<D>, infer Rest]
  ? Rest extends CountIfMany<RelationsOf<D>[Head]>
    ? Entry<'count'>
    : EntryFor<Related<RelationsOf<D>[Head], D, G>, G, Rest>
  : never;

/** A declared JSON path wins over an open path that matches the same name. */
type DeclaredFirst<E> = [E] extends [Entry<'open'>] ? E : Exclude<E, Entry<'open'>>;

/** What a name stands for, or `never`. */
export type EntryFor<D, G, Name> = Name extends unknown
  ? true extends IsUntyped<D> | (string extends Name ? true : false)
    ? Entry<'unknown'>
    :
        | DeclaredFirst<InFields<FieldsOf<D>, Name>>
        | (Name extends keyof RelationsOf<D> ? Entry<'relation'> : never)
        | (Name extends IsIfFilters<D> ? Entry<'filter', FilterNames<D>, 'eq' | 'in'> : never)
        | PartEntry<FieldsOf<D>, Cuts<Name>>
        | PastRelation<D, G, Cuts<Name>>
  : never;

type FieldNames<Fields> = {
  [K in Keys<Fields>]:
    | K
    | `${K}.${CountIfArray<Fields[K]>}`
    | (Fields[K] extends { readonly paths: infer Paths } ? `${K}.${FieldNames<Paths>}` : never);
}[Keys<Fields>];

/** The names that cross no relation. */
type OwnNames<D, Relations = RelationsOf<D>> =
  | FieldNames<FieldsOf<D>>
  | PartNames<FieldsOf<D>>
  | IsIfFilters<D>
  | { [K in Keys<Relations>]: K | `${K}.${CountIfMany<Relations[K]>}` }[Keys<Relations>];

/** The names at the last relation that `Name` reaches. An editor offers them, and an error lists them. */
type NamesNear<D, G, Name> = Name extends `${infer Head extends Keys<RelationsOf<D>>}.${infer Rest}`
  ? `${Head}.${NamesNear<Related<RelationsOf<D>[Head], D, G>, G, Rest> | CountIfMany<RelationsOf<D>[Head]>}`
  : OwnNames<D>;

type OpenNames<Fields> = {
  [K in Keys<Fields>]:
    | (Fields[K] extends IsOpen ? `${K}.${string}` : never)
    | (Fields[K] extends { readonly paths: infer Paths } ? `${K}.${OpenNames<Paths>}` : never);
}[Keys<Fields>];

/** Fits every right name, for a type such as `Parameters<typeof builder.where>[0]`. */
type AnyName<D> = OwnNames<D> | OpenNames<FieldsOf<D>> | `${Keys<RelationsOf<D>>}.${string}`;

/** The type of an argument that names a field. `Name` fits it only if the schema has that name. */
export type CheckedName<D, G, Name> = Name extends unknown
  ? string extends Name
    ? AnyName<D>
    : NamesNear<D, G, Name> | ([EntryFor<D, G, Name>] extends [never] ? never : Name)
  : never;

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
  E extends Entry<infer Type, infer Values, unknown>
    ? Type extends 'enum' | 'filter'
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

type Comparable = keyof ValueTypes | 'enum' | 'filter';
type Ordered = Exclude<Comparable, 'boolean'>;
type Textual = 'text' | 'enum' | 'open' | 'unknown';

export type OperatorName = keyof Signatures<never>;

export type OperatorFor<E> =
  E extends Entry<infer Type, unknown, infer Allowed>
    ? {
        [O in OperatorName]: Type extends Signatures<never>[O][1]
          ? Signatures<never>[O][0] extends Allowed
            ? O
            : never
          : never;
      }[OperatorName]
    : never;

export type ArgumentsFor<E, O extends OperatorName> = Signatures<ValueOf<E>>[O][2];

export type ManyIn<D> =
  IsUntyped<D> extends true
    ? string
    : { [K in Keys<RelationsOf<D>>]: 'many' extends OptionOf<RelationsOf<D>[K], 'kind'> ? K : never }[Keys<
        RelationsOf<D>
      >];

export type RelatedDefinition<D, G extends SchemaDefinitions, Name> = Extract<
  Name extends keyof RelationsOf<D> ? Related<RelationsOf<D>[Name], D, G> : SchemaDefinition,
  SchemaDefinition
>;
