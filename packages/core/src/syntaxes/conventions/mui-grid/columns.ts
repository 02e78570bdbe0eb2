import type { FieldType, Operator } from '../../../schema/definition.ts';
import type { Field, Schema } from '../../../schema/schema.ts';

/**
 * A column of MUI X Data Grid, as plain data. It fits the grid's `GridColDef`.
 *
 * @example
 * ```ts
 * const columns: MuiGridColumn[] = muiGridColumns(products);
 * ```
 */
export type MuiGridColumn = {
  field: string;
  headerName: string;
  sortable: boolean;
  filterable: boolean;
} & (
  | { type: 'string' | 'number' | 'boolean' | 'date' | 'dateTime' }
  | { type: 'singleSelect'; valueOptions: string[] }
);

type ColumnType = MuiGridColumn['type'];

const COLUMN_TYPES: Readonly<Partial<Record<FieldType, ColumnType>>> = {
  text: 'string',
  uuid: 'string',
  objectId: 'string',
  time: 'string',
  enum: 'singleSelect',
  integer: 'number',
  bigint: 'number',
  float: 'number',
  decimal: 'number',
  boolean: 'boolean',
  date: 'date',
  datetime: 'dateTime',
};

/** What a field must allow, for every operator in its column's menu to be answered. */
const NEEDS: Readonly<Record<ColumnType, readonly Operator[]>> = {
  string: ['like', 'eq', 'in'],
  singleSelect: ['eq', 'in'],
  number: ['eq', 'in', 'lt', 'lte', 'gt', 'gte', 'exists'],
  boolean: ['eq'],
  date: ['eq', 'lt', 'lte', 'gt', 'gte', 'exists'],
  dateTime: ['eq', 'lt', 'lte', 'gt', 'gte', 'exists'],
};

/** `releasedOn` and `released_on` become "Released on". */
function headerOf(name: string): string {
  const words = name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2').replace(/[_.]+/g, ' ');
  return words
    .trim()
    .toLowerCase()
    .replace(/^./u, (first) => first.toUpperCase());
}

function columnOf({ ref, internal, selectable, sortable, operators, values }: Field): MuiGridColumn[] {
  const type = COLUMN_TYPES[ref.type];
  // The grid reads a cell as `row[field]`, and has no column type for a list.
  if (!type || internal || !selectable || ref.array || ref.path.length > 0) return [];
  const takesPatterns = type !== 'string' || ref.type === 'text';
  const filterable = takesPatterns && NEEDS[type].every((operator) => operators?.includes(operator) ?? true);
  const column = { field: ref.name, headerName: headerOf(ref.name), sortable, filterable };
  return [type === 'singleSelect' ? { ...column, type, valueOptions: [...values] } : { ...column, type }];
}

/**
 * The grid's columns for a schema's own fields, each of which sorts and filters only if the schema allows it.
 *
 * @example
 * ```ts
 * const response = Response.json(muiGridColumns(products));
 * ```
 */
export function muiGridColumns(schema: Schema): MuiGridColumn[] {
  return [...schema.fields.values()].flatMap(columnOf);
}
