import type { Point } from './condition.ts';

const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/**
 * The angle, in radians, that a distance on the ground spans at the Earth's centre.
 *
 * @example
 * ```ts
 * const within = { $geoWithin: { $centerSphere: [[13.4, 52.5], angleOf(5000)] } };
 * ```
 */
export function angleOf(meters: number): number {
  return Math.min(meters / EARTH_RADIUS, Math.PI);
}

/**
 * Grows from 0 to 1 with the distance between two points, so it serves to compare and to sort.
 *
 * @example
 * ```ts
 * haversine({ lat: 0, lon: 0 }, { lat: 0, lon: 180 }); // 1
 * ```
 */
export function haversine(a: Point, b: Point): number {
  return (
    Math.sin(((a.lat - b.lat) * RADIANS) / 2) ** 2 +
    Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * Math.sin(((a.lon - b.lon) * RADIANS) / 2) ** 2
  );
}

/**
 * The largest haversine within a distance.
 *
 * @example
 * ```ts
 * haversine({ lat: 52.5, lon: 13.4 }, { lat: 52.51, lon: 13.4 }) <= haversineLimit(5000); // true
 * ```
 */
export function haversineLimit(meters: number): number {
  const angle = angleOf(meters);
  // The margins keep rounding from losing the antipode, or the centre itself under another longitude: at a pole or on
  // the antimeridian.
  return angle === Math.PI ? 2 : Math.sin(angle / 2) ** 2 + 1e-28;
}

interface BoundingBox {
  readonly south: number;
  readonly north: number;
  /** None where every longitude is in reach, and two across the antimeridian. */
  readonly longitudes: readonly (readonly [west: number, east: number])[];
}

/**
 * A box round a circle, which an ordinary index can search.
 *
 * @example
 * ```ts
 * const { south, north, longitudes } = boundingBox({ lat: 52.5, lon: 13.4 }, 5000);
 * ```
 */
export function boundingBox({ lat, lon }: Point, meters: number): BoundingBox {
  const margin = 1e-6;
  const reach = angleOf(meters) / RADIANS + margin;
  const [south, north] = [lat - reach, lat + reach];
  if (south <= -90 || north >= 90) return { south, north, longitudes: [] };
  const width =
    Math.asin(Math.min(1, Math.sin(reach * RADIANS) / Math.cos(lat * RADIANS))) / RADIANS + margin;
  const [west, east] = [lon - width, lon + width];
  const longitudes: [number, number][] = [[west, east]];
  if (west <= -180) longitudes.push([west + 360, 180]);
  if (east >= 180) longitudes.push([-180, east - 360]);
  return { south, north, longitudes };
}
