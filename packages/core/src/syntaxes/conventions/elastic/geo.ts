import { invalid } from '../../../errors/refusal.ts';
import type { Point } from '../../../query/condition.ts';
import { DROPPED, type Filter, term } from '../../filter.ts';
import { type Input, Params } from '../../requests/params.ts';
import { eachOf, membersOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { clauseBody, isSetting } from './settings.ts';

const UNITS: readonly (readonly [names: RegExp, meters: number])[] = [
  [/^(?:m|meters)?$/, 1],
  [/^(?:km|kilometers)$/, 1000],
  [/^(?:cm|centimeters)$/, 0.01],
  [/^(?:mm|millimeters)$/, 0.001],
  [/^(?:mi|miles)$/, 1609.344],
  [/^(?:yd|yards)$/, 0.9144],
  [/^(?:ft|feet)$/, 0.3048],
  [/^(?:in|inch)$/, 0.0254],
  [/^(?:nmi?|nauticalmiles)$/, 1852],
];

/** The forms that have the longitude first: a list, GeoJSON and `POINT (13.4 52.5)`. */
function lonLatOf(input: Input): Input[] | undefined {
  if (typeof input === 'string') return /^point ?\((\S+) (\S+)\)$/i.exec(input)?.slice(1);
  return membersOf((input instanceof Params && input.get('coordinates')) || input);
}

/** `{ lat, lon }`, `"lat,lon"`, or a form with the longitude first. */
export function pointOf(given: Input | undefined, branch: Branch): Point | undefined {
  // A sort takes a list of places, and clients put even one place in it.
  const [first, second] = eachOf(given ?? []);
  const input = second === undefined ? first : given;
  const listed = input === undefined ? undefined : lonLatOf(input)?.toReversed();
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
  const name =
    input instanceof Params ? input.keys().find((key) => key !== 'distance' && !isSetting(key)) : undefined;
  const body = clauseBody(input, ['distance', name ?? ''], branch);
  const center = body && pointOf(body.get(name ?? ''), branch);
  const distance = body && textOf(body.get('distance') ?? '', branch.here());
  if (!center || distance === undefined) return DROPPED;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?|\.\d+) ?([a-z]*)$/.exec(distance.trim().toLowerCase()) ?? [];
  const meters = UNITS.find(([names]) => names.test(unit))?.[1];
  if (!amount || !meters)
    return (
      branch.here().add(invalid(distance, 'is not a distance. Write it as 10km, in m, km, mi or nmi.')) ??
      DROPPED
    );
  return term(name, { op: 'near', center, meters: Number(amount) * meters });
}
