import type { EntityMetadata } from 'typeorm';
import type { Builder, Select } from './internals.ts';

// After a select, TypeORM may send more statements: for relations, for their ids, and in 0.3 for their counts.

type Relation = EntityMetadata['relations'][number];

/** What `setFindOptions` keeps outside the expression map. */
interface RelationLoads {
  findOptions?: { relations?: unknown; loadEagerRelations?: boolean };
  relationMetadatas?: Relation[];
}

/** A `loadRelationIdAndMap` or a `loadRelationCountAndMap`. */
export interface IdLoad {
  readonly relation: Relation;
  queryBuilderFactory?: ((builder: Select) => Select) | undefined;
}

function loadsOf(builder: Builder): RelationLoads {
  return builder as unknown as RelationLoads;
}

export function copyRelationLoads(from: Select, to: Select): void {
  const { findOptions, relationMetadatas = [] } = loadsOf(from);
  Object.assign(to, { findOptions, relationMetadatas: [...relationMetadatas] });
}

export function dropRelationLoads(builder: Select): void {
  loadsOf(builder).relationMetadatas = [];
}

/** The relations of the main entity that `relationLoadStrategy: 'query'` loads. */
export function relationLoadsOf(builder: Builder): Relation[] {
  const isLoading = builder.expressionMap.relationLoadStrategy === 'query';
  return isLoading ? (loadsOf(builder).relationMetadatas ?? []) : [];
}

function memberAt(value: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((holder, name) => (holder as Record<string, unknown> | undefined)?.[name], value);
}

/** Those relations, and the ones that are loaded with them in turn. */
export function nestedRelationLoadsOf(builder: Builder): Relation[] {
  const { relations, loadEagerRelations } = loadsOf(builder).findOptions ?? {};
  const found = new Set<Relation>();
  const visit = (relation: Relation, asked: unknown): void => {
    const inner = memberAt(asked, relation.propertyPath);
    if (!inner && found.has(relation)) return;
    found.add(relation);
    for (const next of relation.inverseEntityMetadata.relations)
      if (memberAt(inner, next.propertyPath) || (next.isEager && loadEagerRelations !== false))
        visit(next, inner);
  };
  for (const relation of relationLoadsOf(builder)) visit(relation, relations);
  return [...found];
}

/** Those that read the related table. The others take the id from the row's own foreign key. */
export function idLoadsOf({ expressionMap }: Builder): IdLoad[] {
  const { relationCountAttributes = [] } = expressionMap as { relationCountAttributes?: IdLoad[] };
  const all = [...(expressionMap.relationIdAttributes as IdLoad[]), ...relationCountAttributes];
  return all.filter(({ relation }) => !relation.isManyToOne && !relation.isOneToOneOwner);
}
