import type { RelationDefinition } from '@wherekit/core';
import type { ForeignKey, Table } from './tables.ts';

/** A relation that foreign keys imply, in the database's own names. */
export interface Link extends Pick<RelationDefinition, 'kind' | 'schema' | 'from' | 'to' | 'through'> {
  /** Its usual name. If a column or another link has that name too, only `longName` can be used. */
  readonly shortName: string;
  readonly longName: string;
}

function stemOf({ column }: ForeignKey): string {
  return column.replace(/(?<=.)(_id|_ID|Id)$/, '');
}

function unqualified(table: string): string {
  return table.slice(table.lastIndexOf('.') + 1);
}

function isUnique({ uniqueKeys }: Table, ...columns: string[]): boolean {
  return uniqueKeys.some(
    (key) => key.length === columns.length && columns.every((column) => key.includes(column)),
  );
}

/**
 * Whether this is a join table. Either the two foreign keys are unique together, or its only other column is its
 * primary key.
 */
function joins(table: Table, near: ForeignKey, far: ForeignKey): boolean {
  if (near.column === far.column) return false;
  const own = [near.column, far.column, ...(table.primaryKey.length === 1 ? table.primaryKey : [])];
  return isUnique(table, near.column, far.column) || table.columns.every(({ name }) => own.includes(name));
}

function linksFrom(other: Table, near: ForeignKey): Link[] {
  const name = unqualified(other.name);
  const back: Link = {
    kind: isUnique(other, near.column) ? 'one' : 'many',
    schema: other.name,
    from: near.referred,
    to: near.column,
    shortName: name,
    longName: `${name}_by_${stemOf(near)}`,
  };
  const onward = other.foreignKeys
    .filter((far) => joins(other, near, far))
    .map(
      (far): Link => ({
        kind: 'many',
        schema: far.target,
        from: near.referred,
        to: far.referred,
        through: { table: other.name, from: near.column, to: far.column },
        shortName: unqualified(far.target),
        longName: `${name}_to_${stemOf(far)}`,
      }),
    );
  return [back, ...onward];
}

/** A table's relations: by its own foreign keys, by those that refer to it, and on through join tables. */
export function linksOf(table: Table, tables: ReadonlyMap<string, Table>): Link[] {
  const own = table.foreignKeys.map(
    (key): Link => ({
      kind: 'one',
      schema: key.target,
      from: key.column,
      to: key.referred,
      shortName: stemOf(key),
      longName: `${stemOf(key)}_to_${unqualified(key.target)}`,
    }),
  );
  const others = [...tables.values()].flatMap((other) =>
    other.foreignKeys.filter(({ target }) => target === table.name).flatMap((key) => linksFrom(other, key)),
  );
  return [...own, ...others];
}
