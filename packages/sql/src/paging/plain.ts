import { type FieldRef, makeItem, type Projection } from '@wherekit/core/adapter';
import type { Row } from '../subjects.ts';
import type { ExtraColumns } from './columns.ts';
import type { RawRow } from './reader.ts';
import { columnsOf } from './statement.ts';

// Plain values are read as text, which no setting of a driver changes. A mark in front of text and JSON keeps a plugin
// from parsing them.

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi;

function unmarked(stored: unknown): string {
  // MySQL gives the text of a binary column as bytes.
  return (stored instanceof Uint8Array ? new TextDecoder().decode(stored) : String(stored)).slice(1);
}

/** A column that is not of a JSON type may hold other text. */
function parsed(text: string, { array, type }: FieldRef): unknown {
  const keepsDigits = array && (type === 'bigint' || type === 'decimal');
  try {
    return JSON.parse(
      keepsDigits ? text.replace(STRING_OR_NUMBER, (each) => each.replace(/^[^"].*/, '"$&"')) : text,
    );
  } catch {
    return text;
  }
}

function valueReader(field: FieldRef, extra: ExtraColumns, row: Row): (raw: RawRow) => unknown {
  const { plain } = row.rules;
  const [column, second] = columnsOf(field, row);
  if (!column) return () => null;
  if (second) {
    const [lat, lon] = [column, second].map((each) => extra.add(plain.scalar(each, 'float'))) as [
      string,
      string,
    ];
    return (raw) => ({ lat: raw[lat], lon: raw[lon] });
  }
  const isJson = field.array || field.type === 'json';
  if (!isJson && field.type !== 'text' && field.type !== 'enum') {
    const alias = extra.add(plain.scalar(column, field.type));
    return (raw) => raw[alias];
  }
  const alias = extra.add(plain.marked(column, field));
  return (raw) => {
    if (raw[alias] === null) return null;
    return isJson ? parsed(unmarked(raw[alias]), field) : unmarked(raw[alias]);
  };
}

/** Adds the columns of a plain item, and gives a function that makes the item of a row. */
export function plainItems(projection: Projection, extra: ExtraColumns, row: Row): (raw: RawRow) => RawRow {
  const readers = projection.fields.map((field) => valueReader(field, extra, row));
  return (raw) => makeItem(projection, (_, index) => readers[index]?.(raw));
}
