import type { Query } from '../query/query.ts';
import type { Schema } from '../schema/schema.ts';
import type {
  BaseOf,
  FieldsOf,
  IsUntyped,
  OptionOf,
  Related,
  RelationsOf,
  TypeNameOf,
  ValuesOf,
} from '../schema/typed-members.ts';

// The types of plain items. `plain-values.ts` makes the values.

interface PlainTypes<Values> {
  text: string;
  integer: number;
  bigint: string;
  float: number;
  decimal: string;
  boolean: boolean;
  date: string;
  datetime: string;
  time: string;
  uuid: string;
  objectId: string;
  enum: Values;
  json: unknown;
  geo: { lat: number; lon: number };
}

type Scalar<Type, Values> = PlainTypes<Values>[BaseOf<Type> & keyof PlainTypes<Values>];
type ListOf<Element> = [Element] extends [never] ? never : Element[];
type ArrayName = `${string}[]${string}`;

/** A field that was read from a model may have one of several types. */
type PlainValue<F, Type = TypeNameOf<F>> =
  | Scalar<Exclude<Type, ArrayName>, ValuesOf<F>>
  | ListOf<Scalar<Extract<Type, ArrayName>, ValuesOf<F>>>
  | (Type extends `${string}?` ? null : never)
  | (true extends OptionOf<F, 'nullable'> ? null : never);

/** Both `true` and `false` where an option is not known until run time. */
type IsHidden<
  F,
  Internal = OptionOf<F, 'internal'>,
  Selectable = OptionOf<F, 'selectable'>,
> = Internal extends true
  ? true
  : Selectable extends false
    ? true
    : F extends { readonly paths: infer Paths }
      ? HasHidden<Paths>
      : false;

/** A whole document would show the paths in it that are hidden. */
type HasHidden<Paths> = [NamesWhere<Paths, true>] extends [never]
  ? [NamesWhere<Paths, boolean>] extends [never]
    ? false
    : boolean
  : true;

/** The fields for which `IsHidden` is exactly `Hidden`. */
type NamesWhere<Fields, Hidden> = {
  [K in keyof Fields]: [IsHidden<Fields[K]>, Hidden] extends [Hidden, IsHidden<Fields[K]>] ? K : never;
}[keyof Fields];

type ItemOf<D, Fields = FieldsOf<D>> =
  IsUntyped<D> extends true
    ? Record<string, unknown>
    : { [K in NamesWhere<Fields, false>]: PlainValue<Fields[K]> } & {
        [K in NamesWhere<Fields, boolean>]?: PlainValue<Fields[K]>;
      };

type Merged<T> = { [K in keyof T]: T[K] };

/**
 * A whole plain item of a schema: its selectable fields, each as `paginate` spells it with `plain`.
 *
 * @example
 * ```ts
 * const notes = defineSchema({ name: 'notes', fields: { id: 'integer', price: 'decimal?' } });
 * const note: Item<typeof notes> = { id: 1, price: '12.5' };
 * ```
 */
export type Item<S extends Schema> = Merged<ItemOf<S['definition']>>;

type Nested<Kind, Row> = Kind extends 'many' ? Row[] : Row | null;

type IncludedItem<R, D, G> = PageItem<
  Query<Schema<Extract<Related<R, D, G>, Schema['definition']>, Extract<G, Schema['group']>>>
>;

type Included<D, G, Relations = RelationsOf<D>> = {
  -readonly [K in keyof Relations as OptionOf<Relations[K], 'internal'> extends true ? never : K]: Nested<
    OptionOf<Relations[K], 'kind'>,
    IncludedItem<Relations[K], D, G>
  >;
};

/** A model's type may not say whether a name is a field or a relation. Then it is in both. */
type AnyOf<Own, Others> = {
  [K in keyof Own | keyof Others]?: Own[K & keyof Own] | Others[K & keyof Others];
};

type MembersOf<Q> =
  Q extends Query<infer S, infer Extent>
    ? true extends IsUntyped<S['definition']> | ([Extent] extends ['whole'] ? true : false)
      ? Item<S>
      : AnyOf<Item<S>, Included<S['definition'], S['group']>>
    : never;

/**
 * A plain item of a query's page. A request may name `fields` and `include`, so there every field and relation is
 * optional. A query from `parse` or the builder gives a whole `Item`.
 *
 * @example
 * ```ts
 * const request = parseRequest('fields=name', products);
 * const item: PageItem<typeof request> = { name: 'Laptop' };
 * ```
 */
export type PageItem<Q extends Query> = { [K in keyof MembersOf<Q>]: MembersOf<Q>[K] };
