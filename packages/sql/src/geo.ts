import {
  boundingBox,
  type FieldRef,
  haversineLimit,
  type NearCondition,
  type Point,
} from '@wherekit/core/adapter';
import { complement } from './leaves.ts';
import type { Row } from './subjects.ts';
import {
  and,
  type Column,
  column,
  compare,
  type Fragment,
  isNull,
  type Operand,
  or,
  parameter,
  type Sql,
  sql,
} from './tree.ts';

export function coordinatesOf(
  { source }: Row,
  { columns, column: name }: FieldRef,
): [lat: Column, lon: Column] {
  return [column(source, columns?.lat ?? name), column(source, columns?.lon ?? name)];
}

function float(value: number): Operand {
  return parameter(value, 'float');
}

/** The haversine of the angle between the row's place and the centre. It grows with the distance. */
export function haversineSql(row: Row, field: FieldRef, center: Point): Fragment {
  const [lat, lon] = coordinatesOf(row, field);
  // RADIANS comes first so that the parameter is a double, whatever the column's type.
  const squaredSine = (degrees: Column, from: number): Fragment =>
    sql`POWER(SIN((RADIANS(${degrees}) - RADIANS(${float(from)})) / 2), 2)`;
  return sql`(${squaredSine(lat, center.lat)} + COS(RADIANS(${lat})) * COS(RADIANS(${float(center.lat)})) * ${squaredSine(lon, center.lon)})`;
}

export function nearSql({ field, center, meters, negated }: NearCondition, row: Row): Sql {
  const [lat, lon] = coordinatesOf(row, field);
  const { south, north, longitudes } = boundingBox(center, meters);
  const between = (left: Column, low: number, high: number): Sql => ({
    kind: 'between',
    left,
    low: float(low),
    high: float(high),
  });
  const near = and([
    between(lat, south, north),
    ...(longitudes.length > 0 ? [or(longitudes.map(([west, east]) => between(lon, west, east)))] : []),
    compare(haversineSql(row, field, center), '<=', float(haversineLimit(meters))),
  ]);
  if (!negated) return near;
  return complement(near, field.nullable ? [lat, lon] : []);
}

export function hasPlaceSql(field: FieldRef, negated: boolean, row: Row): Sql {
  return (negated ? or : and)(coordinatesOf(row, field).map((coordinate) => isNull(coordinate, !negated)));
}
