import { type FieldRef, type Loaded, linkOf, type Projection, type Value } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import type { ExtraColumns } from './columns.ts';
import { plainItems } from './plain.ts';
import type { Fetched, RawRow } from './reader.ts';

/** A row's values in a relation's columns. It is undefined if any is missing, as the row then links to nothing. */
export type Link = readonly Value[] | undefined;

/** What links a row to each of its includes, by their names. */
export type Links = ReadonlyMap<string, Link>;

/** How the rows of one statement become items. */
export interface ItemReading {
  /** The fields for `Reader.read`. Plain items are read through our own columns instead. */
  readonly fields: readonly FieldRef[];
  load(fetched: Fetched): Loaded<Links>;
}

/** Adds the columns of a link, and gives a function that reads it from a row. */
export function linkReader(
  fields: readonly FieldRef[],
  extra: ExtraColumns,
  row: Row,
): (raw: RawRow) => Link {
  const readers = fields.map((field) => extra.addField(field, row));
  return (raw) => {
    const values = readers.map((valueIn) => valueIn(raw));
    return values.every((value) => value !== null && value !== undefined) ? values : undefined;
  };
}

/** Adds the columns that the items and their includes need. */
export function itemReading(projection: Projection, extra: ExtraColumns, row: Row): ItemReading {
  const links = projection.includes.map(
    ({ name, relation }) => [name, linkReader(linkOf(relation).from, extra, row)] as const,
  );
  const plainItemOf = projection.isPlain
    ? plainItems(projection, (operand) => extra.addText(operand), row)
    : undefined;
  return {
    fields: projection.isPlain ? [] : projection.fields,
    load: ({ raw, item }) => ({
      row: new Map(links.map(([name, linkIn]) => [name, linkIn(raw)])),
      item: plainItemOf ? plainItemOf(raw) : item,
    }),
  };
}
