import { invalid } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import type { SortTerm } from '../context.ts';
import { type Input, Params } from './params.ts';
import { eachOf, namesOf, textOf } from './values.ts';

const PLAIN = /^-?[\w.]+$/;
const SUFFIXES = /(?:[\s:$](asc|desc))?(?:[\s:]nulls[ _]?(first|last))?$/i;
const DISTANCE = /^distance\(([^,]+),\s*([-+.\d]+)\s*,\s*([-+.\d]+)\s*\)$/i;

/** `-price`, `price:desc`, `price desc nulls last`, `distance(location,52.5,13.4)` or `random()`. */
export function sortTermOf(given: string): SortTerm {
  const sign = given.startsWith('-') ? 1 : 0;
  if (PLAIN.test(given))
    return { name: given.slice(sign), descending: sign === 1, nulls: undefined, center: undefined };
  const text = given.replace(/\s+/g, ' ').replace(/ ?: ?/g, ':');
  const { 0: suffixes, 1: direction, 2: nulls } = SUFFIXES.exec(text) as RegExpExecArray;
  const name = text.slice(/^[+-]/.test(text) ? 1 : 0, text.length - suffixes.length).trim();
  const [, geoField, lat, lon] = DISTANCE.exec(name) ?? [];
  return {
    name: geoField?.trim() ?? (/^rand(?:om)?\(\)$/i.test(name) ? '_random' : name),
    descending: text.startsWith('-') || direction?.toLowerCase() === 'desc',
    nulls: nulls?.toLowerCase() as SortTerm['nulls'],
    center: geoField === undefined ? undefined : { lat: Number(lat), lon: Number(lon) },
  };
}

export function isDescending(input: Input, report: Report): boolean {
  const text = textOf(input, report)?.trim() ?? 'asc';
  if (!/^(?:-?1|asc(?:ending)?|desc(?:ending)?)$/i.test(text))
    report.add(invalid(text, 'is not a direction. Use asc or desc.'));
  return /^[-d]/i.test(text);
}

/** Text with commas, a list of such texts, or objects such as `{ price: -1 }`. */
export function sortOf(
  input: Input,
  report: Report,
  termOf: (text: string) => SortTerm = sortTermOf,
): SortTerm[] {
  if (typeof input === 'string') return namesOf(input, report).map(termOf);
  return eachOf(input).flatMap((member) =>
    member instanceof Params ? directionsOf(member, '', report) : namesOf(member, report).map(termOf),
  );
}

function directionsOf(object: Params, prefix: string, report: Report): SortTerm[] {
  return object.entries.flatMap(([name, value]) =>
    value instanceof Params
      ? directionsOf(value, `${prefix}${name}.`, report)
      : [{ name: prefix + name, descending: isDescending(value, report) }],
  );
}

/** Writes a sort field as `price:desc`. That form cannot say where missing values go. */
export function writeColonSort(
  { name, descending, nulls }: SortTerm,
  key: string,
): [key: string, value: string] | undefined {
  if (nulls) return undefined;
  return [key, `${name}:${descending ? 'desc' : 'asc'}`];
}
