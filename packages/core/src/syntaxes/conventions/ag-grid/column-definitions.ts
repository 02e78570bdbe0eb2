import { allows } from '../../../schema/allowed-operators.ts';
import type { FieldType, Operator } from '../../../schema/definition.ts';
import type { Field, Schema } from '../../../schema/schema.ts';
import { kindOf } from './column.ts';

/**
 * One of AG Grid's column definitions, as plain data.
 *
 * @example
 * ```ts
 * const columnDefs: AgGridColumn[] = agGridColumns(products).filter(({ field }) => field !== 'id');
 * ```
 */
export interface AgGridColumn {
  field: string;
  cellDataType: 'text' | 'number' | 'boolean' | 'dateString' | 'dateTimeString' | false;
  sortable: boolean;
  filter:
    | 'agTextColumnFilter'
    | 'agNumberColumnFilter'
    | 'agBigIntColumnFilter'
    | 'agDateColumnFilter'
    | false;
  filterParams?: { filterOptions?: string[]; maxNumConditions?: number };
}

/** A plain item has a decimal or a bigint as text, which the grid's own types for them would show as invalid. */
const CELL_TYPES: Readonly<Partial<Record<FieldType, AgGridColumn['cellDataType']>>> = {
  integer: 'number',
  float: 'number',
  decimal: false,
  bigint: false,
  boolean: 'boolean',
  date: 'dateString',
  datetime: 'dateTimeString',
};

const FILTERS = {
  text: 'agTextColumnFilter',
  boolean: 'agTextColumnFilter',
  number: 'agNumberColumnFilter',
  date: 'agDateColumnFilter',
} as const;

/** The options of a field's filter in the grid's order, each with the operators that it needs. */
function optionsOf({ ref }: Field): Record<string, readonly Operator[]> {
  const blank: Operator[] = [ref.type === 'text' && !ref.array ? 'like' : 'exists'];
  if (kindOf(ref.type) === 'text') {
    const like: Operator[] = ['like'];
    return {
      contains: like,
      notContains: like,
      equals: ['eq'],
      notEqual: ['eq'],
      startsWith: like,
      endsWith: like,
      blank,
      notBlank: blank,
    };
  }
  return {
    equals: ['eq'],
    notEqual: ref.nullable || ref.array ? ['eq', 'exists'] : ['eq'],
    greaterThan: ['gt'],
    greaterThanOrEqual: ['gte'],
    lessThan: ['lt'],
    lessThanOrEqual: ['lte'],
    inRange: ['gt', 'lt'],
    blank,
    notBlank: blank,
  };
}

function filterOf(field: Field, { features }: Schema): Pick<AgGridColumn, 'filter' | 'filterParams'> {
  const { type } = field.ref;
  const filter = type === 'bigint' ? 'agBigIntColumnFilter' : FILTERS[kindOf(type)];
  const isAllowed = (operator: Operator): boolean => allows(field, operator, false);
  // The grid has its own two options for a boolean, but not for a list of them.
  if (type === 'boolean') return { filter: isAllowed('eq') && !field.ref.array && filter };
  const filterOptions = Object.entries(optionsOf(field))
    .filter(([, needed]) => needed.every(isAllowed))
    .map(([option]) => option);
  if (filterOptions.length === 0) return { filter: false };
  // With a second condition the grid always offers OR.
  return { filter, filterParams: { filterOptions, ...(features.or === false && { maxNumConditions: 1 }) } };
}

function isShown({ ref, selectable }: Field, schema: Schema): boolean {
  if (ref.type === 'json' || ref.type === 'geo') return false;
  if (ref.path.length === 0) return selectable;
  // An item has a path's value inside its JSON field.
  const owner = schema.fields.get(ref.name.slice(0, -ref.path.join('.').length - 1));
  return owner?.selectable === true && !owner.internal;
}

/**
 * AG Grid's `columnDefs` for the fields that a plain item has. Each offers only the sort and the filter options that
 * the schema allows.
 *
 * @example
 * ```ts
 * const gridOptions = { rowModelType: 'infinite', columnDefs: agGridColumns(products) };
 * ```
 */
export function agGridColumns(schema: Schema): AgGridColumn[] {
  return [...schema.fields.values()]
    .filter((field) => !field.internal && isShown(field, schema))
    .map((field) => ({
      field: field.ref.name,
      cellDataType: !field.ref.array && (CELL_TYPES[field.ref.type] ?? 'text'),
      sortable: field.sortable && !field.ref.array,
      ...filterOf(field, schema),
    }));
}
