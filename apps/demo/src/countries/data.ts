import type { Country as RawCountry } from 'world-countries';
import json from 'world-countries/countries.json' with { type: 'json' };

export const CREDIT: string =
  'Data: world-countries (https://github.com/mledoze/countries), under the Open Database License (ODbL) 1.0.';

export interface Country {
  /** ISO 3166-1 alpha-3. */
  readonly code: string;
  readonly name: string;
  readonly officialName: string;
  readonly region: string;
  readonly subregion: string | null;
  /** In square kilometres. */
  readonly area: number | null;
  readonly landlocked: boolean;
  readonly independent: boolean | null;
  readonly capitals: readonly string[];
  readonly location: { readonly lat: number; readonly lon: number };
  readonly languages: readonly Link[];
  /** The countries that it has a land border with. */
  readonly borders: readonly Link[];
}

/** A language or a neighbour of the country with `countryCode`. */
export interface Link {
  readonly countryCode: string;
  readonly code: string;
  readonly name: string;
}

const sources = json as unknown as readonly RawCountry[];

export const countries: readonly Country[] = sources
  .map((source): Country => {
    const countryCode = source.cca3;
    return {
      code: countryCode,
      name: source.name.common,
      officialName: source.name.official,
      region: source.region,
      // The source writes a missing subregion as '', and a missing area as -1.
      subregion: source.subregion || null,
      area: source.area < 0 ? null : source.area,
      landlocked: source.landlocked,
      independent: source.independent,
      capitals: source.capital,
      location: { lat: source.latlng[0], lon: source.latlng[1] },
      languages: Object.entries(source.languages).map(([code, name]) => ({ countryCode, code, name })),
      borders: sources
        .filter(({ cca3 }) => source.borders.includes(cca3))
        .map(({ cca3, name }) => ({ countryCode, code: cca3, name: name.common })),
    };
  })
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));
