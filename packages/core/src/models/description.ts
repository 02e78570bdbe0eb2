import type { Dialect, FieldOptions, RelationDefinition, TypeName } from '../schema/definition.ts';

/**
 * A column or path, as its source knows it.
 *
 * @example
 * ```ts
 * const field: ModelField = { type: 'datetime', sourceType: 'timestamptz', column: 'created_at', nullable: true };
 * ```
 */
export interface ModelField extends Omit<FieldOptions, 'type'> {
  /** Undefined where no type of ours fits. Nullability goes in `nullable`. */
  readonly type: TypeName | undefined;
  /** The source's own name for the type, for messages. */
  readonly sourceType: string;
  /** @internal What the source's own mapping of values implies. An override with a `transform` replaces all of it. */
  readonly conversion?: Pick<FieldOptions, 'transform' | 'operators' | 'sortable' | 'storage'>;
}

/**
 * A link between two models, as their source knows it.
 *
 * @example
 * ```ts
 * const relation: ModelRelation = { kind: 'many', model: notes, from: 'id', to: 'productId' };
 * ```
 */
export interface ModelRelation extends Omit<RelationDefinition, 'schema'> {
  readonly model: ModelDescription;
  /** The property itself holds the related key, so listing the relation exposes that key. */
  readonly holdsKey?: boolean;
  /** The source narrows the related rows in a way that only a `scope` of the user's can repeat. */
  readonly needsScope?: boolean;
}

/**
 * A relation's `from` or `to` as a definition writes it: a name alone, or a list of several.
 *
 * @internal
 */
export function oneOrAll(names: readonly string[]): string | readonly string[] {
  return names.length === 1 ? (names[0] as string) : names;
}

/**
 * What an ORM or a database knows of one table.
 *
 * @example
 * ```ts
 * const notes: ModelDescription = {
 *   table: 'notes',
 *   key: ['id'],
 *   fields: new Map([['id', { type: 'integer', sourceType: 'int4' }]]),
 *   relations: new Map(),
 *   modelOf: () => undefined,
 * };
 * ```
 */
export interface ModelDescription {
  readonly table: string;
  readonly dialect?: Dialect | undefined;
  readonly key: readonly string[];
  readonly fields: ReadonlyMap<string, ModelField>;
  /** Each is read only if it is chosen, as models lead to each other. A string says why it cannot be used. */
  readonly relations: ReadonlyMap<string, () => ModelRelation | string>;
  /** Another table of the same source, for a relation that the user adds. */
  modelOf(table: string): ModelDescription | undefined;
}
