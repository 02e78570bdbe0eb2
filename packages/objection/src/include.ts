import type { Query } from '@wherekit/core';
import type { RelationRef } from '@wherekit/core/adapter';
import { emptyLike, qualified, type RelatedRows, readerOf, type Target, toRaw } from '@wherekit/knex/builder';
import { columnsOf, LINK_ALIAS, type Reader } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import type { Builder, ModelClass } from './internals.ts';
import { isColumn, readSelected, type Selected } from './items.ts';
import { asTable, reach, relatedQuery, relatedRowsOf } from './related.ts';
import { pairUp, runWith } from './run.ts';

/** The page whose includes are read. */
export interface Paged {
  readonly running: Builder;
  readonly knexBuilder: Knex.QueryBuilder;
  readonly target: Target;
  readonly query: Query;
  readonly isPlain: boolean;
}

const ALIAS = 'wkrow';

/** Readers of the relations of `owner`. Each include is one run of the related model's own query. */
export function includeReaders(
  paged: Paged,
  owner: ModelClass | undefined,
): Pick<Reader, 'open' | 'openLinked'> {
  return {
    open: (relation) => includeReader(paged, owner, relation, false),
    openLinked: (relation) => includeReader(paged, owner, relation, true),
  };
}

function includeReader(
  paged: Paged,
  owner: ModelClass | undefined,
  relation: RelationRef,
  isLinked: boolean,
): Reader {
  const { running, knexBuilder, target, query, isPlain } = paged;
  const reached = owner && reach(owner, relation, false);
  const relatedRows = relatedRowsOf(running, { own: reached?.model, owner });

  /** `rows` are those that the related model allows, or undefined for its whole table. */
  function selectFrom(rows: Knex.QueryBuilder | undefined): [Knex.QueryBuilder, Target] {
    const tables: Record<string, unknown> = { [ALIAS]: rows ?? qualified(relation.table, target) };
    if (isLinked && relation.through) {
      const { table } = relation.through;
      const from = { source: { alias: undefined, table, isOwner: true }, relation, isJunction: true };
      const pairs = relatedRows({ alias: LINK_ALIAS, table, from }, target.databaseSchema);
      tables[LINK_ALIAS] = pairs ?? qualified(table, target);
    }
    // A limit for each parent reads the table again, and must count the same rows.
    const sameRows: RelatedRows = (source, databaseSchema) =>
      source.from?.source.isOwner && !source.from.isJunction ? rows : relatedRows(source, databaseSchema);
    const select = emptyLike(knexBuilder, 'hintComments', 'with').from(tables as Record<string, string>);
    return [select, { ...target, alias: ALIAS, relatedRows: sameRows }];
  }

  const ofWholeTable = readerOf(...selectFrom(undefined), query);

  const read: Reader['read'] = async (statement, fields, row) => {
    if (!reached) return ofWholeTable.read(statement, fields, row);
    let found: Selected[] = [];
    const run = await runWith(relatedQuery(reached, running), async (rows, related) => {
      const [select, at] = selectFrom(asTable(rows.clone(), related, target.databaseSchema));
      // With no alias, each column arrives under the name that the model expects.
      for (const column of fields.filter(isColumn).flatMap((field) => columnsOf(field, row)))
        select.select(toRaw(column, at));
      found = await readSelected(readerOf(select, at, query).read, statement, fields, row);
      return isPlain ? undefined : found.map(({ item }) => item);
    });
    if (isPlain) return found;
    return pairUp(run, found).map(([model, { raw, places }]) => ({
      raw,
      item: Object.assign(model, places),
    }));
  };

  return { ...ofWholeTable, ...includeReaders(paged, reached?.model), read };
}
