import type {
  DateStorage,
  FieldOptions,
  RelationDefinition,
  SchemaDefinition,
  TypeName,
} from '../schema/definition.ts';

export type OverrideOptions = Partial<FieldOptions & RelationDefinition>;

/** A type, or the options of a field or a relation that differ from the model's. */
type Override = TypeName | OverrideOptions;

export type Settings = Omit<SchemaDefinition, 'fields' | 'relations'>;

/** A name, or a dotted name that starts with it. */
type StartingWith<Name extends string> = Name | `${Name}.${string}`;

/**
 * What to expose of a model, with any other key of a definition.
 *
 * @example
 * ```ts
 * const choice: ModelChoice = {
 *   fields: ['id', 'name', 'brand.name'],
 *   overrides: { name: { aliases: ['title'] }, tenantId: { internal: true } },
 *   defaultFields: ['name'],
 * };
 * ```
 */
export interface ModelChoice<Name extends string = string, Overridden extends string = string>
  extends Settings {
  /** All that users may name, with dots through relations. */
  readonly fields: readonly NoInfer<StartingWith<Name | Overridden>>[];
  /** Changes or adds fields and relations, by the same names. One that is not in `fields` must be `internal`. */
  readonly overrides?: { readonly [Key in Overridden]: Override };
  /** The other keys of related schemas' definitions, by table. */
  readonly related?: Readonly<Record<string, Settings>>;
  /** The `storage` of every date that has none in `overrides`. */
  readonly dateStorage?: DateStorage;
}
