import type { Document } from 'bson';
import { isDocument } from './order.ts';
import { Refusal } from './refusal.ts';

type Position = [longitude: number, latitude: number];
type Vector = [number, number, number];

const isPosition = (value: unknown): value is Position =>
  Array.isArray(value) &&
  value.every((part) => typeof part === 'number') &&
  Math.abs(value[0] as number) <= 180 &&
  Math.abs(value[1] as number) <= 90;

function vectorOf([longitude, latitude]: Position): Vector {
  const [lambda, phi] = [(longitude * Math.PI) / 180, (latitude * Math.PI) / 180];
  return [Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)];
}

// By vectors, so that it shares no formula with the adapter that it checks.
function angleBetween([a, b, c]: Vector, [x, y, z]: Vector): number {
  return Math.atan2(Math.hypot(b * z - c * y, c * x - a * z, a * y - b * x), a * x + b * y + c * z);
}

/** `$geoWithin` with `$centerSphere`, of a GeoJSON point or a legacy pair. */
export function withinSphere(shape: Document): (value: unknown) => boolean {
  const [center, radius] = shape.$centerSphere ?? [];
  if (!isPosition(center) || typeof radius !== 'number' || !(radius >= 0)) {
    throw new Refusal('$geoWithin needs $centerSphere: [[longitude, latitude], radians] on this server');
  }
  return (value) => {
    const position = isDocument(value) && value.type === 'Point' ? value.coordinates : value;
    return isPosition(position) && angleBetween(vectorOf(center), vectorOf(position)) <= radius;
  };
}
