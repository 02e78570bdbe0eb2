import { crossesArrays, type FieldRef, type Point, type RelationRef } from '@wherekit/core/adapter';

export type Row = Readonly<Record<string, unknown>>;
export type RowTest = (row: unknown) => boolean;

function hasKey(value: unknown, key: string): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && Object.hasOwn(value, key);
}

/** Reads what a row holds in a field. Inside an array's condition, the "row" is the element itself. */
export function fieldReader({ property, path, element }: FieldRef): (row: unknown) => unknown {
  if (element) return (item) => item;
  if (path.length === 0) return (row) => (row as Row)[property];
  return (row) => {
    let value = (row as Row)[property];
    for (const key of path) {
      if (!hasKey(value, key)) return undefined;
      value = value[key];
    }
    return value;
  };
}

const NONE: readonly unknown[] = [];

/** The values at a path, where each array on the way or at the end stands for its elements. */
function gathered(document: unknown, path: readonly string[]): unknown[] {
  let values = [document].flat();
  for (const key of path) values = values.flatMap((value) => (hasKey(value, key) ? value[key] : NONE));
  return values;
}

export function elementsReader(field: FieldRef): (row: unknown) => readonly unknown[] {
  const read = fieldReader(field);
  const gathers = crossesArrays(field);
  return (row) => {
    const value = read(row);
    if (value === undefined && gathers) return gathered((row as Row)[field.property], field.path);
    return Array.isArray(value) ? value : NONE;
  };
}

/** Related rows are nested in the row: an array, an object, or nothing. */
export function relatedReader({ property }: RelationRef): (row: unknown) => readonly unknown[] {
  return (row) => {
    const value = (row as Row)[property];
    if (Array.isArray(value)) return value;
    return typeof value === 'object' && value !== null ? [value] : NONE;
  };
}

/** A place is `{ lat, lon }` or a GeoJSON point, or else the row has the two columns. */
function coordinatesIn(row: Row, { property, columns }: FieldRef): readonly unknown[] {
  const place = row[property] as Row | null | undefined;
  if (Array.isArray(place?.coordinates)) return place.coordinates;
  if (place) return [place.lon, place.lat];
  return columns ? [row[columns.lon], row[columns.lat]] : NONE;
}

export function pointReader(field: FieldRef): (row: unknown) => Point | undefined {
  return (row) => {
    const [lon, lat] = coordinatesIn(row as Row, field);
    return typeof lat === 'number' && typeof lon === 'number' ? { lat, lon } : undefined;
  };
}
