import { throwNotAmong } from '../schema/checks.ts';
import type { SchemaDefinition } from '../schema/definition.ts';
import { filtersOf, hopsToFilters } from '../schema/named-filters.ts';
import type { Relation, Schema } from '../schema/schema.ts';

// In a restriction, `is:cheap` names one filter, `is` all of a schema's, and `brand.is` all of a related schema's.

/** Stands for one filter among the members that a restriction names. */
function filterKey({ name: schema }: Schema, name: string): string {
  return JSON.stringify([schema, name]);
}

/** For a name that is no field or relation. Undefined unless it names filters. */
export function filtersNamed(
  root: Schema,
  name: string,
  key: string,
): { named: string[]; route: Relation[] } | undefined {
  const [path = '', ...rest] = name.split(':');
  const route = hopsToFilters(root, path, true);
  const schema = route?.at(-1)?.schema ?? root;
  const all = [...filtersOf(schema, true).keys()];
  if (!route || all.length === 0) return undefined;
  const one = rest.length > 0 ? rest.join(':') : undefined;
  if (one !== undefined && !all.includes(one)) throwNotAmong(key, one, all);
  return { named: (one === undefined ? all : [one]).map((each) => filterKey(schema, each)), route };
}

/** A hidden filter becomes internal, as a scope or another filter may name it. */
export function narrowedFilters(
  schema: Schema,
  isHidden: (member: string) => boolean,
): Pick<SchemaDefinition, 'filters'> {
  const { filters } = schema.definition;
  const entries = [...filtersOf(schema, true)].map(([name, filter]) => [
    name,
    isHidden(filterKey(schema, name)) ? { filter, internal: true } : filters?.[name],
  ]);
  return filters ? { filters: Object.fromEntries(entries) } : {};
}
