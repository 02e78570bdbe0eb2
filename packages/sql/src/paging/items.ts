import type { FieldRef, Loaded, Projection, Value } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import type { ExtraColumns } from './columns.ts';
import { plainItems } from './plain.ts';
import type { Fetched } from './reader.ts';

export type Link = Value | null | undefined;

/** The value that links a row to each of its includes, by their names. */
export type Links = ReadonlyMap<string, Link>;

/** How the rows of one statement become items. */
export interface ItemReading {
  /** The fields for `Reader.read`. Plain items are read through our own columns instead. */
  readonly fields: readonly FieldRef[];
  load(fetched: Fetched): Loaded<Links>;
}

/** Adds the columns that the items and their includes need. */
export function itemReading(projection: Projection, extra: ExtraColumns, row: Row): ItemReading {
  const links = projection.includes.map(
    ({ name, relation }) => [name, extra.addField(relation.from)] as const,
  );
  const plainItemOf = projection.isPlain
    ? plainItems(projection, (operand) => extra.add(operand), row)
    : undefined;
  return {
    fields: projection.isPlain ? [] : projection.fields,
    load: ({ raw, item }) => ({
      row: new Map(links.map(([name, linkOf]) => [name, linkOf(raw)])),
      item: plainItemOf ? plainItemOf(raw) : item,
    }),
  };
}
