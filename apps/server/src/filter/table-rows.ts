import type { Query } from '@wherekit/core';
import { InputError } from '../input-error.ts';
import type { Json } from '../schemas/json.ts';
import { ALL_TEXT } from './infer.ts';
import { type Context, readNestedCell } from './readers.ts';
import type { Table } from './table.ts';
import type { Use } from './uses.ts';

/** A cell has no way to tell empty text from no value, so an empty one is missing. */
const cellValue = (cell: string | undefined): string | null => cell?.trim() || null;
const loose = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase();

export function wholeRow({ names }: Table, cells: readonly string[]): Json {
  return Object.fromEntries(names.map((name, index) => [name, cellValue(cells[index])]));
}

function indexOf({ names }: Table, spellings: readonly string[]): number {
  const exact = spellings.map((spelling) => names.indexOf(spelling)).find((index) => index >= 0);
  return exact ?? names.findIndex((name) => spellings.some((spelling) => loose(spelling) === loose(name)));
}

/** The table, with each column that a schema's field stands for named by that field's property. */
export function namedAsIn({ schema }: Query, table: Table): Table {
  const names = [...table.names];
  for (const { ref, aliases } of schema.fields.values()) {
    if (ref.derived || ref.path.length > 0) continue;
    const index = indexOf(table, [ref.property, ref.name, ref.column, ...aliases]);
    if (index >= 0) names[index] = ref.property;
  }
  return { ...table, names };
}

/** Makes rows from cells. With an inferred schema, a row has only the columns that the query reads. */
export function rowMaker(
  { schema }: Query,
  uses: readonly Use[],
  table: Table,
  { source, isInferred }: Context,
): (cells: readonly string[]) => Json {
  const stored = uses.filter(({ name }) => name !== ALL_TEXT);
  const absent = stored.find(({ keys }) => !table.names.includes(keys[0] as string));
  if (absent)
    throw new InputError(`${source} has no column "${absent.keys[0]}". It has: ${table.names.join(', ')}.`);
  const refs = [...schema.fields.values()].flatMap(({ ref }) => (ref.derived ? [] : ref));
  const nested = new Set([
    ...refs
      .filter(({ array, type }) => array || type === 'json' || type === 'geo')
      .map((ref) => ref.property),
    ...[...schema.relations.values()].map(({ ref }) => ref.property),
  ]);
  const columns = table.names
    .map((name, index) => ({ name, index, isNested: nested.has(name) }))
    .filter(({ name }) => !isInferred || stored.some(({ keys }) => keys[0] === name));
  return (cells) => {
    const row: Record<string, unknown> = {};
    for (const { name, index, isNested } of columns) {
      const value = cellValue(cells[index]);
      row[name] = isNested && value !== null ? readNestedCell(value) : value;
    }
    return row;
  };
}
