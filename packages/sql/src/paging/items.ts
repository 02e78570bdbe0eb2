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
export function itemReading(
  projection: Projection,
  extra: ExtraColumns,
  row: Row,
  showsFields = true,
): ItemReading {
  const links = projection.includes.map(
    ({ name, relation }) => [name, linkReader(linkOf(relation).from, extra, row)] as const,
  );
  // No ORM knows a derived value, so it is read as a plain item's values are.
  const ours = projection.fields.filter((field) => projection.isPlain || (showsFields && field.derived));
  const valuesOf = plainItems({ ...projection, fields: ours }, (operand) => extra.addText(operand), row);
  const itemOf = ({ raw, item }: Fetched): RawRow => {
    if (projection.isPlain) return valuesOf(raw);
    return ours.length > 0 ? Object.assign(item, valuesOf(raw)) : item;
  };
  return {
    fields: projection.isPlain ? [] : projection.fields.filter((field) => !field.derived),
    load: (fetched) => ({
      row: new Map(links.map(([name, linkIn]) => [name, linkIn(fetched.raw)])),
      item: itemOf(fetched),
    }),
  };
}
