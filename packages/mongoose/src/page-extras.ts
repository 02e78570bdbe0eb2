// What is read with a page's documents beside their paths: computed fields, and what the includes need.
import type { Query } from '@wherekit/core';
import type { Include } from '@wherekit/core/adapter';
import { computedExpressions, selectsReferences } from './derived/selected.ts';
import type { Reach } from './derived/subtotals.ts';
import { textOf } from './identity.ts';
import { ID, includeExpressions } from './include-reads.ts';
import type { Find, Raw } from './internals.ts';
import type { ModelLayout } from './model-layout.ts';
import { optionsById } from './options.ts';
import type { ReadContext } from './read-context.ts';
import type { Row } from './stretch.ts';

export interface Extras {
  /** The expressions to read with the page. */
  readonly expressions: Raw;
  /** Adds the values that can be read only once the page is known. */
  complete(rows: Row[]): Promise<Row[]>;
}

/** `query` is undefined where the items do not hold its fields. */
export async function pageExtras(
  find: Find,
  query: Query | undefined,
  includes: readonly Include[],
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Extras> {
  async function expressionsFor(reach: Reach): Promise<Raw> {
    const expressions = {
      ...(query && (await computedExpressions(query, layout, '$', reads, reach))),
      ...(await includeExpressions(includes, layout, '$', reads, reach)),
    };
    return Object.keys(expressions).length > 0 ? { [ID]: '$_id', ...expressions } : {};
  }
  if (!selectsReferences(query, includes, layout))
    return { expressions: await expressionsFor({}), complete: async (rows) => rows };

  async function complete(rows: Row[]): Promise<Row[]> {
    if (rows.length === 0) return rows;
    const byId = { _id: { $in: rows.map(({ raw }) => raw[ID]) } };
    // The page's filter stays, so that a scope on a shard key still leads to one shard.
    const filter: Raw = { $and: [find.filter, byId] };
    const projection = await expressionsFor({ filter: byId, areFew: true });
    const found = await (await find.collection.find(filter, { ...optionsById(find), projection })).toArray();
    const raws = new Map(found.map((raw) => [textOf(raw[ID]), raw]));
    // A document may have been deleted in between.
    return rows.flatMap((row) => {
      const raw = raws.get(textOf(row.raw[ID]));
      return raw ? [{ ...row, raw }] : [];
    });
  }
  return { expressions: { [ID]: '$_id' }, complete };
}
