import type { FieldRef } from '@wherekit/core/adapter';
import { columnsOf, type Fetched, placeOf, type RawRow, type Reader } from '@wherekit/sql/builder';
import { type Builder, joinsGraph, type ModelClass } from './internals.ts';
import { pairUp, type Run } from './run.ts';

// Objection makes models of the columns. Places, computed values and includes are kept from its name mappers, and set
// on the models afterwards.

export function isColumn({ derived, type }: FieldRef): boolean {
  return !derived && type !== 'geo';
}

/** A row as the builder selects it, with the values of its `geo` fields beside it. */
export interface Selected extends Fetched {
  readonly places: RawRow;
}

/** Reads with a builder that already selects the columns among these fields. */
export async function readSelected(
  read: Reader['read'],
  ...[statement, fields, row]: Parameters<Reader['read']>
): Promise<Selected[]> {
  const places = fields.filter(({ type, derived }) => type === 'geo' && !derived);
  const coordinates = places
    .flatMap((field) => columnsOf(field, row))
    .map((operand, index) => ({ alias: `wkplace${index}`, operand }));
  const columns = [...statement.columns, ...coordinates];
  const found = await read({ ...statement, columns, keepsSelection: true, hidesSelection: false }, [], row);
  const placeIn = (raw: RawRow, index: number): unknown =>
    placeOf(raw[`wkplace${2 * index}`], raw[`wkplace${2 * index + 1}`]);
  return found.map(({ raw, item }) => ({
    raw,
    item,
    places: Object.fromEntries(places.map(({ name }, index) => [name, placeIn(raw, index)])),
  }));
}

/** Takes a page's items apart for Objection, and puts them together again. */
export class PageRows {
  private readonly model: ModelClass;
  private readonly selected: readonly FieldRef[] | undefined;
  private readonly rowOf = new WeakMap<RawRow, RawRow>();
  private added: RawRow[] = [];

  /** `selected` are the query's fields, if the builder's selection has been made of them. */
  constructor(model: ModelClass, selected: readonly FieldRef[] | undefined) {
    this.model = model;
    this.selected = selected;
  }

  reading({ read }: Reader): Reader['read'] {
    return async (statement, fields, row) => {
      const readsOnlyKeys = statement.groupBy.length > 0;
      if (readsOnlyKeys) return read(statement, fields, row);
      const found: (Fetched & Partial<Selected>)[] = this.selected
        ? await readSelected(read, statement, this.selected, row)
        : await read(
            statement,
            fields.map((field) => this.underColumnName(field)),
            row,
          );
      return found.map(({ raw, item: columns, places }) => {
        const item = { ...columns, ...places };
        this.rowOf.set(item, columns);
        return { raw, item };
      });
    };
  }

  private underColumnName(field: FieldRef): FieldRef {
    return { ...field, name: this.model.propertyNameToColumnName(field.property) };
  }

  /** The rows of these items, as the database gave them. */
  take(items: readonly RawRow[], running: Builder): RawRow[] {
    const rowOf = (item: RawRow): RawRow => this.rowOf.get(item) as RawRow;
    const idOf = (item: RawRow): string =>
      JSON.stringify(
        this.model.getIdColumnArray().map((column) => rowOf(item)[column]),
        asText,
      );
    // A joined graph makes one model of all the rows with the same key.
    const ofModels = joinsGraph(running)
      ? [...new Map(items.map((item) => [idOf(item), item])).values()]
      : items;
    this.added = ofModels.map((item) =>
      Object.fromEntries(
        Object.entries(item).filter(([name, value]) => !Object.is(rowOf(item)[name], value)),
      ),
    );
    return items.map(rowOf);
  }

  itemsOf(run: Run): object[] {
    if (this.added.every((added) => Object.keys(added).length === 0)) return [...run.kept];
    return pairUp(run, this.added).map(([model, added]) => Object.assign(model, added));
  }
}

function asText(_: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
