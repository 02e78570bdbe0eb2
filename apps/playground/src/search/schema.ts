import { defineSchemas, type Schema } from '@wherekit/core';
import { schemas } from '@wherekit/demo/countries';
import { type Mistake, parseJson, toJson } from './json.ts';

const { countries, ...related } = schemas.countries.group;

export const DEFAULT_SCHEMA: string = toJson({
  countries: { defaultSort: 'name', defaultLimit: 10, ...countries },
  ...related,
});

/** A definition's mistake names its key, as in `countries.fields.area`. This finds as much of that as is written. */
function placeOfKey(message: string, text: string): { start: number; end: number } {
  let place = { start: 0, end: 0 };
  for (const key of /\w+(?:\.\w+)+/.exec(message)?.[0].split('.') ?? []) {
    const found = new RegExp(`"${key}"(?=\\s*:)`).exec(text.slice(place.end));
    if (!found) break;
    const start = place.end + found.index;
    place = { start, end: start + found[0].length };
  }
  return place;
}

export function readSchema(text: string): { schema: Schema } | { mistake: Mistake } {
  const json = parseJson(text);
  if ('mistake' in json) return json;
  try {
    const { countries: schema } = defineSchemas(json.value as Schema['group']);
    if (schema) return { schema };
    return { mistake: { message: 'The rows need a schema under the key "countries".', start: 0, end: 0 } };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return { mistake: { message: error.message, ...placeOfKey(error.message, text) } };
  }
}
