import type { RelationRef } from '@wherekit/core/adapter';
import {
  addClauses,
  bracketConditions,
  clausesOf,
  internalsOf,
  type RelatedRows,
} from '@wherekit/knex/builder';
import type { Source } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { type Builder, lastFrom, type ModelClass } from './internals.ts';
import { isModelOf, mappingOf, modelNear } from './models.ts';

// A related table is read as Objection would read it: through its model's `query()` and the relation's `modify`.

/** One of a statement's tables, as Objection knows it. */
export interface Reached {
  readonly model: ModelClass;
  readonly modifier?: unknown;
}

export function reach(owner: ModelClass, relation: RelationRef, isJunction: boolean): Reached | undefined {
  const mapping = mappingOf(owner, relation);
  if (mapping && !isJunction) return { model: mapping.relatedModelClass, modifier: mapping.modify };
  const table = (isJunction && relation.through?.table) || relation.table;
  const junction = mapping?.joinTableModelClass;
  if (junction && isModelOf(junction, table)) return { model: junction, modifier: mapping.joinTableModify };
  const model = modelNear(owner, table);
  return model && { model };
}

/** A find query of a related model, on the connection and with the context of the builder that is searched. */
export function relatedQuery({ model, modifier }: Reached, searched: Builder): Builder {
  const related = model.query(searched.knex()).subqueryOf(searched);
  const own = Object.entries(related.context());
  related.context(Object.fromEntries([...Object.entries(searched.context()), ...own]));
  const table = model.getTableName();
  const renamed = searched.tableNameFor(table);
  // Objection records the table of `from` as a new name too, although that holds only for the main rows.
  const isFrom = lastFrom(searched)?.table === renamed;
  if (renamed !== table && !isFrom) related.tableName(renamed);
  if (modifier) modifyInBrackets(related, modifier);
  return related.clearWithGraphFetched();
}

/** An `orWhere` in a relation's `modify` must not lift the model's own conditions. */
function modifyInBrackets(related: Builder, modifier: unknown): void {
  const setAside = new WeakMap<Knex.QueryBuilder, ReturnType<typeof clausesOf>>();
  related.onBuildKnex((rows) => {
    bracketConditions(rows);
    setAside.set(rows, clausesOf(rows, 'where'));
    rows.clearWhere();
  });
  related.modify(modifier).onBuildKnex((rows) => {
    bracketConditions(rows);
    addClauses(rows, setAside.get(rows) ?? []);
  });
}

/** Turns a related model's statement into a subquery with every column. Undefined if it is just the table. */
export function asTable(
  rows: Knex.QueryBuilder,
  related: Builder,
  databaseSchema: string | undefined,
): Knex.QueryBuilder | undefined {
  const { _statements, _single } = internalsOf(rows);
  const { table, ...settings } = _single;
  const isTable = table === related.modelClass().getTableName() && Object.keys(settings).length === 0;
  if (isTable && _statements.every(({ grouping }) => ['columns', 'order'].includes(grouping)))
    return undefined;

  const isUnqualified = typeof table === 'string' && !table.includes('.') && _single.schema === undefined;
  if (databaseSchema !== undefined && isUnqualified) rows.withSchema(databaseSchema);
  const isMerged =
    clausesOf(rows, 'group').length + clausesOf(rows, 'having').length > 0 ||
    _statements.some(({ distinct, distinctOn }) => distinct || distinctOn);
  const isCut = _single.limit !== undefined || _single.offset !== undefined;
  // Merging and cutting may rely on the selection and the order.
  if (isMerged || isCut || lastFrom(related)?.table === null) return rows;
  return rows.clearOrder().clearSelect().select(`${related.tableRef()}.*`);
}

/** The models that a statement is about: that of its own rows, and in an include that of their parents. */
export interface Models {
  readonly own: ModelClass | undefined;
  readonly owner?: ModelClass | undefined;
}

function modelOf(source: Source, models: Models): ModelClass | undefined {
  if (source.isOwner) return models.owner;
  return source.from ? reachedBy(source, models)?.model : models.own;
}

function reachedBy({ from }: Source, models: Models): Reached | undefined {
  if (!from) return undefined;
  // A model may be known for a table even where none is for the table before it.
  const owner = modelOf(from.source, models) ?? models.own;
  return owner && reach(owner, from.relation, from.isJunction);
}

export function relatedRowsOf(searched: Builder, models: Models): RelatedRows {
  return (source, databaseSchema) => {
    const reached = reachedBy(source, models);
    if (!reached) return undefined;
    const related = relatedQuery(reached, searched);
    return asTable(related.toKnexQuery(), related, databaseSchema);
  };
}
