import type { RelationRef } from '@wherekit/core/adapter';
import { LINK_ALIAS, type Reader, type Statement } from '@wherekit/sql/builder';
import type { FindOptions } from 'sequelize';
import { generatorOf } from './internals.ts';
import { readItems } from './items.ts';
import { allOf, relatedConditions } from './narrow.ts';
import { type Find, findOf, rawRows, selectOf } from './statement.ts';
import { relatedTable, type Target } from './target.ts';

/** What every statement of one page shares. */
export interface Reading {
  readonly isPlain: boolean;
  /** The options for the statements of includes. */
  readonly options: FindOptions;
}

export async function countRows(find: Find, statement: Statement): Promise<unknown> {
  const { text, options } = selectOf(find, statement);
  const [row] = await rawRows(find, { text: `SELECT COUNT(*) AS total FROM (${text}) AS wkrows`, options });
  return row?.total;
}

function relatedTarget(owner: Target, relation: RelationRef, isJunction: boolean): Target {
  const table = relatedTable(owner.model, relation, isJunction, owner.main);
  if (!table.model)
    throw new TypeError(`Including "${relation.name}" needs a model of "${relation.table}". Define one.`);
  return { ...table, model: table.model, main: owner.main, owner: owner.model, dialect: owner.dialect };
}

function junctionJoin({ model, main }: Target, relation: RelationRef): string {
  const junction = relatedTable(model, relation, true, main);
  const on = allOf(relatedConditions(junction, LINK_ALIAS));
  return ` INNER JOIN ${generatorOf(model).quoteTable(junction.name)} AS ${LINK_ALIAS} ON ${on}`;
}

/** A reader of the target's rows. With `showsOwn`, items keep the find's own includes. */
export function readerOf(
  target: Target,
  open: () => Promise<Find>,
  reading: Reading,
  showsOwn = false,
): Reader {
  const readerOn = (related: Target, junction?: string): Reader =>
    readerOf(related, () => findOf(related, reading.options, junction), reading);
  return {
    dialect: target.dialect,
    hasSelection: false,
    mayRepeatRows: false,
    isGrouped: false,
    async read(statement, fields, row) {
      const find = await open();
      if (!reading.isPlain) return readItems(find, showsOwn, [statement, fields, row]);
      return (await rawRows(find, selectOf(find, statement))).map((raw) => ({ raw, item: {} }));
    },
    count: async (statement) => countRows(await open(), statement),
    open: (relation, isJunction) => readerOn(relatedTarget(target, relation, isJunction)),
    openLinked: (relation) =>
      readerOn(relatedTarget(target, relation, false), junctionJoin(target, relation)),
  };
}
