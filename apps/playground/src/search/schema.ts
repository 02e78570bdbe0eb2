import { defineSchemas, type Schema } from '@wherekit/core';
import { schemas } from '@wherekit/demo/countries';
import { type Mistake, parseJson, toJson } from './json.ts';

const { countries, ...related } = schemas.countries.group;

const { code, name, ...fields } = countries.fields;
const neighbours = { type: 'integer', computed: 'count(borders)' };

export const DEFAULT_SCHEMA: string = toJson({
  countries: {
    defaultSort: 'name',
    defaultLimit: 10,
    facets: ['region', 'languages', 'neighbours'],
    ...countries,
    fields: { code, name, neighbours, ...fields },
  },
  ...related,
});

/**
 * A schema's error names a key, such as `countries.fields.area`. This finds the deepest part of that key that the text
 * has.
 */
function spanOfKey(message: string, text: string): { start: number; end: number } {
  let span = { start: 0, end: 0 };
  for (const key of /\w+(?:\.\w+)+/.exec(message)?.[0].split('.') ?? []) {
    const found = new RegExp(`"${key}"(?=\\s*:)`).exec(text.slice(span.end));
    if (!found) break;
    const start = span.end + found.index;
    span = { start, end: start + found[0].length };
  }
  return span;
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
    return { mistake: { message: error.message, ...spanOfKey(error.message, text) } };
  }
}
