import type { Query } from '@wherekit/core';
import { type FieldRef, selectedFields } from '@wherekit/core/adapter';
import type { OwnArgs, Row } from './args.ts';
import { type Client, fieldsOf } from './context.ts';

/** What to ask Prisma for, and how a row of it becomes an item. */
export interface Selection {
  readonly select: Row;
  itemOf(row: Row): Row;
}

/** A place names its columns, which the model may have mapped to camel case. */
function propertiesOf({ property, columns }: FieldRef, { schema }: Query, client: Client): string[] {
  if (!columns) return [property];
  const fields = fieldsOf(schema.name, client);
  return [columns.lat, columns.lon].map((column) =>
    !fields || fields[column] ? column : column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
}

/** The fields asked for, or else the application's `select`, or else those that users may see. Its `include` stays. */
export function selectionOf(query: Query, client: Client, args: OwnArgs = {}): Selection {
  const keepsSelect = !query.fields && args.select;
  const own = Object.entries((keepsSelect ? args.select : args.include) ?? {}).filter(([, value]) => value);
  const fields = (keepsSelect ? [] : selectedFields(query))
    .map((field) => ({ name: field.name, properties: propertiesOf(field, query, client) }))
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
