import type { RelationDefinition, SchemaDefinition } from '../schema/definition.ts';
import type { Schema } from '../schema/schema.ts';
import type { Keys, OptionOf } from '../schema/typed-members.ts';
import type { OverrideOptions } from './choice.ts';
import type { NoModel, UnknownMember } from './typed-model.ts';

// The type of what `from-description.ts` makes. Only the chosen names are followed, as models lead to each other.

type Head<Name> = Name extends `${infer First}.${string}` ? First : Name;
type Past<Name, First extends string> = Name extends `${First}.${infer Rest}` ? Rest : never;

type AsOptions<Given> = Given extends string ? { type: Given } : Given;
type OverrideOf<Overrides, Name> = Name extends keyof Overrides ? AsOptions<Overrides[Name]> : NoModel;
type OverridesPast<Overrides, First extends string> = {
  [K in keyof Overrides as Past<K, First>]: Overrides[K];
};

type LaidOver<Under, Over> = {
  readonly [K in keyof (Omit<Under, keyof Over> & Over)]: (Omit<Under, keyof Over> & Over)[K];
};

/** A dotted name is a field only if the object that it goes through is embedded. */
type Embedded<Member> = Member extends { field: infer Field }
  ? { field: LaidOver<Field, { nullable: true; selectable: boolean }> }
  : NoModel;

type MemberAt<Model, Name> = Name extends keyof Model
  ? Model[Name]
  : Name extends `${infer First}.${infer Rest}`
    ? Model extends Record<First, { field: { type: 'json' | 'geo' }; kind: 'one'; model: infer Inner }>
      ? Embedded<MemberAt<Inner, Rest>>
      : NoModel
    : UnknownMember;

type SourceOf<Model, Name, Override> = MemberAt<
  Model,
  Override extends { property: infer Property } ? Property : Name
>;

type SaysField = { type: string } | { paths: object } | { open: unknown } | { column: string };
type SaysRelation = { schema: string } | { scope: string } | { lookup: string };
type Fits<T, Shape> = T extends Shape ? true : false;

/** With no field in the model's type, nothing says that the value is never missing. */
type KnownField<Member> = Member extends { field: infer Field }
  ? 'nullable' extends keyof Field
    ? Field
    : Field & { nullable: true }
  : { type: 'json'; nullable: true };

type FieldFrom<Name, Member, Override> = Override extends { computed: string } | { sql: string }
  ? LaidOver<NoModel, Override>
  : Override extends SaysField
    ? LaidOver<
        Name extends `${string}.${string}` ? KnownField<Member> : Omit<KnownField<Member>, 'selectable'>,
        Override
      >
    : LaidOver<KnownField<Member>, Override>;

type IsField<Name extends string, Member, Override, Names> = Override extends SaysRelation
  ? false
  : [Past<Names, Name>] extends [never]
    ? Fits<Member, { field: object }> | Fits<Override, SaysField>
    : false;

type IsRelation<Name extends string, Member, Override, Names> = Override extends SaysField
  ? false
  : [Past<Names, Name>] extends [never]
    ? Fits<Member, { kind: string }> | Fits<Override, SaysRelation>
    : true;

/** A column that a dotted name goes through is a reference. */
type KindFrom<Member> = Member extends { kind: infer Kind }
  ? Kind
  : Member extends { field: { type: infer Type } }
    ? Type extends `${string}[]`
      ? 'many'
      : 'one'
    : never;

type RelationFrom<
  Name extends string,
  Member,
  Listed,
  Overrides,
  Override = OverrideOf<Overrides, Name>,
> = LaidOver<
  Omit<RelationDefinition, 'internal'>,
  {
    kind: Override extends { kind: infer Kind } ? Kind : KindFrom<Member>;
    internal: Name extends Head<Listed> ? OptionOf<Override, 'internal'> : true;
    '~related'?: DefinitionFrom<
      Member extends { model: infer Model } ? Model : NoModel,
      Past<Listed, Name>,
      OverridesPast<Overrides, Name>
    >;
  }
>;

type Chosen<Model, Overrides, Name> = SourceOf<Model, Name, OverrideOf<Overrides, Name>>;

/** Keys and links that are not listed are internal. A type does not say which they are, so these are the usual names. */
type Links<Model, Names extends string> = {
  [K in Exclude<'id' | `${Head<Names>}${'Id' | '_id'}`, Names> & keyof Model]: LaidOver<
    KnownField<Model[K]>,
    { internal: true }
  >;
};

type FieldsFrom<Model, Overrides, Names extends string> = {
  [K in Names as true extends IsField<K, Chosen<Model, Overrides, K>, OverrideOf<Overrides, K>, Names>
    ? K
    : never]: FieldFrom<K, Chosen<Model, Overrides, K>, OverrideOf<Overrides, K>>;
};

type DefinitionFrom<
  Model,
  Listed,
  Overrides,
  Names extends string = (Listed & string) | Keys<Overrides>,
> = Omit<SchemaDefinition, 'fields' | 'relations'> & {
  readonly fields: LaidOver<Links<Model, Names>, FieldsFrom<Model, Overrides, Names>>;
  readonly relations: {
    readonly [K in Head<Names> as true extends IsRelation<
      K,
      Chosen<Model, Overrides, K>,
      OverrideOf<Overrides, K>,
      Names
    >
      ? K
      : never]: RelationFrom<K, Chosen<Model, Overrides, K>, Listed, Overrides>;
  };
};

type WithFilters<D, Filter extends string> = [Filter] extends [never]
  ? D
  : Omit<D, 'filters'> & { readonly filters: { readonly [Name in Filter]: string } };

/** A list that is not written out may hold fewer names than its type allows. */
type IsKnown<Model, Listed extends readonly string[], Overrides> = string extends
  | keyof Model
  | Listed[number]
  | keyof Overrides
  ? false
  : number extends Listed['length']
    ? false
    : true;

/**
 * The schema of the chosen part of a model. It is a bare `Schema` where the model or the choice has no exact type.
 *
 * @internal
 */
export type ChosenSchema<Model, Listed extends readonly string[], Overrides, Filter extends string = never> =
  // With the test outermost, an application's declaration files hold the chosen names and not the whole model.
  IsKnown<Model, Listed, Overrides> extends true
    ? Schema<Extract<WithFilters<DefinitionFrom<Model, Listed[number], Overrides>, Filter>, SchemaDefinition>>
    : Schema;

/** An inferred type accepts extra keys. Giving those the type `never` makes a misspelt option fail to compile. */
type OnlyOptions<Given> = Given extends string
  ? unknown
  : { readonly [K in Exclude<keyof Given, keyof OverrideOptions>]?: never };

/**
 * The part of a `ModelChoice` whose exact type makes that of the schema.
 *
 * @internal
 */
export interface ExactChoice<Listed, Overrides, Filter extends string = never> {
  readonly filters?: { readonly [Name in Filter]: unknown };
  readonly fields: Listed;
  readonly overrides?: Overrides & NoInfer<{ readonly [K in keyof Overrides]: OnlyOptions<Overrides[K]> }>;
}
