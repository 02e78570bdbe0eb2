import type { Query } from '@wherekit/core';
import { type FieldRef, selectedFields } from '@wherekit/core/adapter';
import type { OwnArgs, Row } from './args.ts';
import { fieldsOf, type Settings } from './context.ts';

/** What to ask Prisma for, and how a row of it becomes an item. */
export interface Selection {
  readonly select: Row;
  itemOf(row: Row): Row;
}

/** A location names its two columns, which the model may have mapped to camel case. */
function propertiesOf({ property, columns }: FieldRef, { schema }: Query, settings: Settings): string[] {
  if (!columns) return [property];
  const fields = fieldsOf(schema.name, settings);
  return [columns.lat, columns.lon].map((column) =>
    !fields || fields[column] ? column : column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
}

/**
 * Selects the fields that the request asks for. Without any, it keeps the application's `select`, or takes every field
 * that users may see. The application's `include` is always kept.
 */
export function selectionOf(query: Query, settings: Settings, args: OwnArgs = {}): Selection {
  const keepsSelect = !query.fields && args.select;
  const own = Object.entries((keepsSelect ? args.select : args.include) ?? {}).filter(([, value]) => value);
  const fields = (keepsSelect ? [] : selectedFields(query))
    .map((field) => ({ name: field.name, properties: propertiesOf(field, query, settings) }))
    .filter(({ properties }) => !properties.some((property) => args.omit?.[property] === true));
  const columns = fields.flatMap(({ properties }) => properties.map((property) => [property, true]));
  return {
    select: Object.fromEntries([...columns, ...own]),
    itemOf(row) {
      const values = fields.map(({ name, properties }) => {
        const [first, lon] = properties.map((property) => row[property]);
        if (properties.length === 1) return [name, first];
        return [name, first === null || lon === null ? null : { lat: first, lon }];
      });
      return Object.fromEntries([...values, ...own.map(([name]) => [name, row[name]])]);
    },
  };
}
