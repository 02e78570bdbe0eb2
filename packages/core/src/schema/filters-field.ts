import { NEVER } from '../query/logic.ts';
import { namedFilterRef } from '../query/named-filters.ts';
import { filtersOf } from './named-filters.ts';
import type { Field, Schema } from './schema.ts';

// For completions and API descriptions, which know named filters only by their names.

/** `is`, as an enum of the filters' names. Undefined where there are none, or a real field has that name. */
export function filtersField(schema: Schema): Field | undefined {
  const values = [...filtersOf(schema, false).keys()];
  if (values.length === 0 || schema.names.public.find('is')) return undefined;
  return {
    ref: namedFilterRef(() => NEVER),
    aliases: [],
    operators: ['eq', 'in'],
    sortable: false,
    selectable: false,
    internal: false,
    ignoreCase: false,
    contains: false,
    open: false,
    openToScopes: false,
    values,
    transform: undefined,
  };
}

/** The schema, with a stand-in for each of a call's filters. */
export function withFilterNames(schema: Schema, filters: object | undefined): Schema {
  if (!filters) return schema;
  const added = Object.fromEntries(Object.keys(filters).map((name) => [name, '']));
  return {
    ...schema,
    definition: { ...schema.definition, filters: { ...schema.definition.filters, ...added } },
  };
}
