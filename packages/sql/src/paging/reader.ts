import type { Dialect } from '@wherekit/core';
import type { FieldRef, RelationRef } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import { columnsOf, type Selected, type Statement } from './statement.ts';

export type RawRow = Record<string, unknown>;

export interface Fetched {
  /** Has the statement's `columns`, by their aliases. */
  readonly raw: RawRow;
  readonly item: RawRow;
}

/** A caller's builder, as `paginate` needs it. Each call works on a copy. */
export interface Reader {
  readonly dialect: Dialect;
  readonly hasSelection: boolean;
  /** A join may give one of the schema's rows several times. */
  readonly mayRepeatRows: boolean;
  /** It has a GROUP BY or HAVING, which may rely on its selection. */
  readonly isGrouped: boolean;
  /** Each item holds the caller's selection if the statement keeps it, and otherwise these fields under their names. */
  read(statement: Statement, fields: readonly FieldRef[], row: Row): Promise<Fetched[]>;
  /** The number of rows that the statement would give. */
  count(statement: Statement): Promise<unknown>;
  /** A reader of a relation's table, or of its join table, on the same connection. */
  open(relation: RelationRef, isJunction: boolean): Reader;
}

/** Our own aliases have no capital or underscore, so that a plugin that maps names gives them back as they were. */
export function aliasFor(purpose: string, index: number): string {
  return `wk${purpose}${index}`;
}

export function placeOf(lat: unknown, lon: unknown): RawRow | null {
  return lat === null || lon === null ? null : { lat, lon };
}

/** `Reader.read`, for a builder that returns plain rows. */
export function plainRows(run: (statement: Statement) => Promise<RawRow[]>): Reader['read'] {
  return async (statement, fields, row) => {
    const columns: Selected[] = [...statement.columns];
    const aliases = fields.map((field) =>
      columnsOf(field, row).map((operand) => {
        const alias = aliasFor('field', columns.length);
        columns.push({ alias, operand });
        return alias;
      }),
    );
    const ours = new Set(columns.map(({ alias }) => alias));
    const itemOf = (raw: RawRow): RawRow => {
      if (statement.keepsSelection)
        return Object.fromEntries(Object.entries(raw).filter(([name]) => !ours.has(name)));
      const item: RawRow = {};
      for (const [index, { name }] of fields.entries()) {
        const [first = '', second] = aliases[index] ?? [];
        item[name] = second === undefined ? raw[first] : placeOf(raw[first], raw[second]);
      }
      return item;
    };
    return (await run({ ...statement, columns })).map((raw) => ({ raw, item: itemOf(raw) }));
  };
}
