import type { Query } from '@wherekit/core';
import { type FieldRef, makeItem, type Projection } from '@wherekit/core/adapter';
import type { OwnArgs, Row } from './args.ts';
import { fieldsOf, type Settings } from './context.ts';
import { type ComputedField, heldField, isComputed } from './derived/fields.ts';

/** What to ask Prisma for, and how a row of it becomes an item. */
export interface Selection {
  readonly select: Row;
  /** `itemOf` leaves these null, for `computeFields` to fill in. */
  readonly computed: readonly ComputedField[];
  itemOf(row: Row): Row;
}

/** A location names its two columns, which the model may have mapped to camel case. */
function propertiesOf(field: FieldRef, { schema }: Query, settings: Settings): string[] {
  if (isComputed(field)) return [];
  const { property, columns } = heldField(field, schema.name, settings);
  if (!columns) return [property];
  const fields = fieldsOf(schema.name, settings);
  return [columns.lat, columns.lon].map((column) =>
    !fields || fields[column] ? column : column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  );
}

function valueIn(row: Row, properties: readonly string[] = []): unknown {
  if (properties.length === 0) return null;
  if (properties.length === 1) return row[properties[0] as string];
  const [first, lon] = properties.map((property) => row[property]);
  return first === null || lon === null ? null : { lat: first, lon };
}

/**
 * Selects the fields that the request asks for. Without any, it keeps the application's `select`, or takes every field
 * that users may see. The application's `include` is always kept. Plain items ignore all of the application's choices.
 */
export function selectionOf(projection: Projection, settings: Settings, ownArgs: OwnArgs): Selection {
  const { query, isPlain } = projection;
  const args = isPlain ? {} : ownArgs;
  const keepsSelect = !query.fields && args.select;
  const own = Object.entries((keepsSelect ? args.select : args.include) ?? {}).filter(([, value]) => value);
  const isOmitted = (field: FieldRef): boolean =>
    propertiesOf(field, query, settings).some((property) => args.omit?.[property] === true);
  const fields = keepsSelect ? [] : projection.fields.filter((field) => !isOmitted(field));
  const properties = fields.map((field) => propertiesOf(field, query, settings));
  return {
    select: Object.fromEntries([...properties.flat().map((property) => [property, true]), ...own]),
    computed: fields.filter(isComputed),
    itemOf(row) {
      const values = properties.map((each) => valueIn(row, each));
      const item = makeItem({ fields, isPlain }, (_, index) => values[index]);
      // An extension keeps a field out of the JSON by making it undefined.
      if (!isPlain && values.includes(undefined)) {
        for (const { name } of fields.filter((_, index) => values[index] === undefined))
          item[name] = undefined;
      }
      return own.length === 0
        ? item
        : { ...item, ...Object.fromEntries(own.map(([name]) => [name, row[name]])) };
    },
  };
}
