import { Refusal } from '../errors/refusal.ts';
import { aBoolean, aName, anObject, aText, type Check, shape } from './checks.ts';
import { looseName } from './names.ts';
import { resolveName } from './resolve.ts';
import type { Relation, Schema } from './schema.ts';

const checkOptions = shape({ filter: aText, internal: aBoolean }, 'filter');

export const checkFilters: Check = (filters, key) => {
  anObject(filters, key);
  for (const [name, filter] of Object.entries(filters as object)) {
    aName(name, `${key}.${name}`);
    (typeof filter === 'object' ? checkOptions : aText)(filter, `${key}.${name}`);
  }
};

/** The text of a schema's filters, by name. Only a trusted caller, such as a scope, sees the internal ones. */
export function filtersOf({ definition }: Schema, trusted: boolean): Map<string, string> {
  const filters = new Map<string, string>();
  for (const [name, given] of Object.entries(definition.filters ?? {})) {
    if (typeof given === 'string') filters.set(name, given);
    else if (trusted || !given.internal) filters.set(name, given.filter);
  }
  return filters;
}

/** For a name that ends in `is` and is no field, the relations that lead there: none for `is`, one for `brand.is`. */
export function hopsToFilters(schema: Schema, name: string, trusted: boolean): Relation[] | undefined {
  const dot = name.lastIndexOf('.');
  if (looseName(name.slice(dot + 1)) !== 'is') return undefined;
  if (dot < 0) return [];
  const parent = resolveName(schema, name.slice(0, dot), trusted);
  if (parent instanceof Refusal || !parent.relation || parent.count) return undefined;
  return [...parent.hops, parent.relation];
}
