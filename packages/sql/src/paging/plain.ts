import { asValue, type FieldRef, fromColumnZone, makeItem, type Projection } from '@wherekit/core/adapter';
import { unmarked } from '../dialects/cursors/verbatim.ts';
import type { Subject } from '../dialects/dialect.ts';
import { columnOf, type Row, subjectOf } from '../subjects.ts';
import type { Operand } from '../tree.ts';
import type { RawRow } from './reader.ts';
import { columnsOf } from './statement.ts';

// Plain values are read as text, which no setting of a driver changes. A mark in front of text and JSON keeps a plugin
// from parsing them.

/** Selects a value, and gives its alias. */
type Select = (operand: Operand) => string;
type Read = (raw: RawRow) => unknown;

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi;

/** A column that is not of a JSON type may hold other text. */
function parsed(text: string, { array, type }: FieldRef): unknown {
  const keepsDigits = array && (type === 'bigint' || type === 'decimal');
  const quoted = (token: string): string => (token.startsWith('"') ? token : `"${token}"`);
  try {
    return JSON.parse(keepsDigits ? text.replace(STRING_OR_NUMBER, quoted) : text);
  } catch {
    return text;
  }
}

export function scalarReader(subject: Subject, select: Select, { rules }: Row): Read {
  const { type, timeZone } = subject.field;
  const alias = select(rules.plain.scalar(subject));
  return (raw) => {
    const value = raw[alias] === null ? null : (rules.plain.decode?.(raw[alias], subject) ?? raw[alias]);
    const local = timeZone && asValue(value, type);
    return timeZone && local ? fromColumnZone(local, timeZone) : value;
  };
}

/** Selects a field's value in a form that arrives unchanged, and gives a function that reads it from a row. */
export function valueReader(field: FieldRef, select: Select, row: Row): Read {
  const { plain } = row.rules;
  if (field.type === 'geo') {
    const [lat, lon] = columnsOf(field, row).map((operand) =>
      scalarReader({ operand, field: { ...field, type: 'float' } }, select, row),
    ) as [Read, Read];
    return (raw) => ({ lat: lat(raw), lon: lon(raw) });
  }
  const isJson = field.array || field.type === 'json';
  if (!isJson && field.type !== 'text' && field.type !== 'enum')
    return scalarReader(subjectOf(row, field), select, row);
  const alias = select(plain.marked(isJson ? columnOf(row, field) : subjectOf(row, field).operand, field));
  return (raw) => {
    if (raw[alias] === null) return null;
    return isJson ? parsed(unmarked(raw[alias]), field) : unmarked(raw[alias]);
  };
}

/** Selects the values of a plain item, and gives a function that makes the item of a row. */
export function plainItems(projection: Projection, select: Select, row: Row): (raw: RawRow) => RawRow {
  const readers = projection.fields.map((field) => valueReader(field, select, row));
  return (raw) => makeItem(projection, (_, index) => readers[index]?.(raw));
}
