import type { Dialect } from '@wherekit/core';
import { type FieldRef, makeItem, type RelationRef } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import type { Layout } from './merging.ts';
import { columnsOf, type Selected, type Statement } from './statement.ts';

/**
 * A row as a driver or a builder returns it.
 *
 * @example
 * ```ts
 * const found: RawRow[] = await knex('products').select('id', 'name');
 * ```
 */
export type RawRow = Record<string, unknown>;

/**
 * One row that a `Reader` has read: as the driver gave it, and as the page shows it.
 *
 * @example
 * ```ts
 * const fetched: Fetched = { raw: { id: 1, name: 'Atlas' }, item: { name: 'Atlas' } };
 * ```
 */
export interface Fetched {
  /** Has the statement's `columns`, by their aliases. */
  readonly raw: RawRow;
  readonly item: RawRow;
}

/**
 * A caller's builder, as `paginate` needs it. Each call works on a copy.
 *
 * @example
 * ```ts
 * const paginate = (reader: Reader, query: Query) => readPage(reader, query, {});
 * ```
 */
export interface Reader {
  readonly dialect: Dialect;
  readonly hasSelection: boolean;
  /** @internal Beside that, it selects the whole row, for which the query's fields stand in. */
  readonly selectsWholeRow?: boolean;
  /** A join may give one of the schema's rows several times. */
  readonly mayRepeatRows: boolean;
  /** It has a GROUP BY or HAVING, which may rely on its selection. */
  readonly isGrouped: boolean;
  /** @internal */
  readonly layout?: Layout | undefined;
  /** Each item holds the caller's selection if the statement keeps it, and otherwise these fields under their names. */
  read(statement: Statement, fields: readonly FieldRef[], row: Row): Promise<Fetched[]>;
  /** The number of rows that the statement would give. */
  count(statement: Statement): Promise<unknown>;
  /** A reader of a relation's table, or of its join table, on the same connection. */
  open(relation: RelationRef, isJunction: boolean): Reader;
  /** @internal A reader of a relation's table together with every row of its join table, under `LINK_ALIAS`. */
  openLinked?(relation: RelationRef): Reader;
}

/**
 * The alias of the join table in `openLinked`.
 *
 * @internal
 */
export const LINK_ALIAS = 'wklink';

/** Our own aliases have no capital or underscore, so that a plugin that maps names gives them back as they were. */
export function aliasFor(purpose: string, index: number): string {
  return `wk${purpose}${index}`;
}

/**
 * A `geo` field's value from its two columns. It is null if either is.
 *
 * @example
 * ```ts
 * placeOf(52.5, 13.4); // { lat: 52.5, lon: 13.4 }
 * ```
 */
export function placeOf(lat: unknown, lon: unknown): RawRow | null {
  return lat === null || lon === null ? null : { lat, lon };
}

/**
 * `Reader.read`, for a builder that returns plain rows.
 *
 * @example
 * ```ts
 * declare function run(statement: Statement): Promise<RawRow[]>;
 * const read: Reader['read'] = plainRows(run);
 * ```
 */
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
      if (statement.keepsSelection && !statement.hidesSelection)
        return Object.fromEntries(Object.entries(raw).filter(([name]) => !ours.has(name)));
      return makeItem({ fields, isPlain: false }, (_, index) => {
        const [first = '', second] = aliases[index] ?? [];
        return second === undefined ? raw[first] : placeOf(raw[first], raw[second]);
      });
    };
    return (await run({ ...statement, columns })).map((raw) => ({ raw, item: itemOf(raw) }));
  };
}
