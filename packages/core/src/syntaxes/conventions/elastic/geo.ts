import { invalid } from '../../../errors/refusal.ts';
import type { Point } from '../../../query/condition.ts';
import { DROPPED, type Filter, term } from '../../filter.ts';
import { type Input, Params } from '../../requests/params.ts';
import { membersOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

const METERS: Readonly<Record<string, number>> = { '': 1, m: 1, km: 1000, mi: 1609.344, nmi: 1852 };

/** `{ lat, lon }`, `"lat,lon"` or `[lon, lat]`. */
export function pointOf(input: Input | undefined, branch: Branch): Point | undefined {
  const listed = input === undefined ? undefined : membersOf(input)?.toReversed();
  const parts =
    listed ??
    (input instanceof Params && input.size === 2
      ? [input.get('lat'), input.get('lon')]
      : String(input).split(',', 3));
  const [lat, lon] = parts.map((part) =>
    typeof part === 'number' || (typeof part === 'string' && part.trim() !== '') ? Number(part) : Number.NaN,
  );
  if (parts.length === 2 && lat !== undefined && lon !== undefined && !Number.isNaN(lat + lon))
    return { lat, lon };
  return refuseValue('Expected a place, as { "lat": 52.5, "lon": 13.4 }.', branch.here());
}

export function readGeoDistance(input: Input, branch: Branch): Filter {
  const options = ['distance', 'distance_type', 'boost', '_name'];
  const name = input instanceof Params ? [...input.keys()].find((key) => !options.includes(key)) : undefined;
  const body = branch.object(input, [...options, name ?? '']);
  const center = body && pointOf(body.get(name ?? ''), branch);
  const distance = body && textOf(body.get('distance') ?? '', branch.here());
  if (!center || distance === undefined) return DROPPED;
  const [, amount, unit = ''] =
    /^(\d+(?:\.\d+)?|\.\d+) ?(m|km|mi|nmi)?$/.exec(distance.trim().toLowerCase()) ?? [];
  if (!amount)
    return (
      branch.here().add(invalid(distance, 'is not a distance. Write it as 10km, in m, km, mi or nmi.')) ??
      DROPPED
    );
  return term(name, { op: 'near', center, meters: Number(amount) * (METERS[unit] ?? 1) });
}
