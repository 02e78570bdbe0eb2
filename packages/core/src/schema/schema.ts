import type { FieldRef, FullTextRef, RelationRef } from '../query/condition.ts';
import type { Dialect, Features, FieldOptions, Operator, SchemaDefinition } from './definition.ts';
import type { NameTable } from './names.ts';

/** A field or a JSON path, with what users may do to it. */
export interface Field {
  readonly ref: FieldRef;
  readonly aliases: readonly string[];
  /** Undefined allows whatever the type allows. */
  readonly operators: readonly Operator[] | undefined;
  readonly sortable: boolean;
  readonly selectable: boolean;
  readonly internal: boolean;
  readonly ignoreCase: boolean;
  readonly contains: boolean;
  /** Whether paths that are not declared may follow this one. */
  readonly open: boolean;
  readonly openToScopes: boolean;
  readonly values: readonly string[];
  readonly transform: FieldOptions['transform'];
}

export interface Relation {
  readonly ref: RelationRef;
  readonly aliases: readonly string[];
  readonly schema: Schema;
  readonly lookup: Field | undefined;
  readonly scope: string | undefined;
  readonly internal: boolean;
}

/** What a name stands for. */
export interface Target {
  /** The relations on the way. */
  readonly hops: readonly Relation[];
  /** One of these two is set. */
  readonly field: Field | undefined;
  readonly relation: Relation | undefined;
  /** The name ended in `_count`. */
  readonly count: boolean;
}

export type SchemaDefinitions = Readonly<Record<string, SchemaDefinition>>;

/**
 * A checked definition: the allow-list of one table or collection. Make one with `defineSchema`.
 *
 * @example
 * ```ts
 * const search = (schema: Schema, request: Request) => parseRequest(request, schema);
 * ```
 */
export interface Schema<
  Definition extends SchemaDefinition = SchemaDefinition,
  Group extends SchemaDefinitions = SchemaDefinitions,
> {
  readonly name: string;
  readonly table: string;
  readonly dialect: Dialect | undefined;
  readonly key: readonly FieldRef[];
  /** The fields and the declared JSON paths, by name. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly relations: ReadonlyMap<string, Relation>;
  readonly defaultFields: readonly Target[];
  /** @internal */
  readonly fullText?: FullTextRef | undefined;
  readonly features: Features;
  readonly defaultLimit: number;
  readonly maxLimit: number;
  readonly definition: Definition;
  /** The definitions that were given together with this one, itself included. */
  readonly group: Group;
  /** Whether any schema or relation in the group has a scope. */
  readonly hasScopes: boolean;
  /** @internal Whether a field has `computed` or `sql`. */
  readonly hasDerivedFields: boolean;
  /** @internal The names that users may write, and those that scopes may. */
  readonly names: { readonly public: NameTable<Target>; readonly all: NameTable<Target> };
  toJSON(): Definition;
}
