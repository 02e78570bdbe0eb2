// The differences that the docs list, each as a rule about the input alone.
import { definitions } from '../../src/schemas.ts';
import { type Body, entriesOf, type Input } from './input.ts';

/** What the rules look at. */
interface Parts {
  /** The body as JSON. */
  readonly json: string;
  /** Its query strings, one to a line, with the text of each phrase and range left out. */
  readonly strings: string;
  readonly sort: string;
}

const has = (part: keyof Parts, pattern: RegExp) => (parts: Parts) => pattern.test(parts[part]);

const OTHER_ROWS: Record<string, (parts: Parts) => boolean> = {
  'Nothing is analysed': ({ json, strings }) => /\{"description":/.test(json) || /description:/.test(strings),
  'Free text is a substring of the default fields': ({ json, strings }) =>
    !json.includes('"fields"') && (json.includes('"multi_match"') || /^[\w" ]+$/m.test(strings)),
  // Only `name` has values that differ in case alone.
  'A wildcard ignores case': has('strings', /name:\S*[*?]/),
  'A fuzzy search ignores case, and a swap costs 2': ({ json, strings }) =>
    /"fuzz(?:y|iness)"/.test(json) || /\w~/.test(strings),
  'A regex in a query string is unanchored': has('strings', /:\//),
  "Lucene's regex operators are plain in the long form": has(
    'json',
    /"regexp":\{"[^"]+":\{"value":"[^"]*[@&~#<][^"]*"\}/,
  ),
  'Operators have precedence, and NOT is every other row': has(
    'strings',
    /OR [^()\n]* AND|AND [^()\n]* OR|OR NOT/,
  ),
  'Words are never joined into one keyword': ({ json, strings }) =>
    /:\(\w+ \w+\)/.test(strings) || (/"default_field"/.test(json) && /^\w+ \w+$/m.test(strings)),
  "An enum's range follows its values": has('strings', /status:[[{<>]/),
  'Equality with a time is exact': has('json', /At:\\"[\d-]+T[\d:]+Z?\\"/),
  'A month is the whole month': has('json', /TO \d{4}-\d\d[\]}]/),
  'A date field has no zone': has('json', /"releasedOn":\{[^}]*"time_zone"/),
  '`keyword` is a key like any other in undeclared JSON': has('json', /metadata\.(?:code|note)\.keyword/),
  'Missing values sort as the smallest': has('sort', /"(?:weight|flags|releasedOn|publishedAt)":"asc"/),
  'Rows with no location come last': has('sort', /_geo_distance.*"desc"/),
};

/** The listed difference that may explain other rows, or our error with this code. */
export function differenceOf({ body }: Input, error: string | undefined): string | undefined {
  const json = JSON.stringify(body);
  if (error === 'unknown_field')
    return namesOnlyKnownFields(body) ? undefined : 'An unknown field is an error';
  if (error)
    return error === 'invalid_value' && json.includes('"lenient":true')
      ? '`lenient` changes nothing'
      : undefined;
  const parts = { json, strings: stringsOf(body), sort: JSON.stringify(body.sort ?? '') };
  return Object.keys(OTHER_ROWS).find((name) => OTHER_ROWS[name]?.(parts));
}

function stringsOf(body: Body): string {
  return entriesOf(body)
    .flatMap(([key, value]) => (key === 'query_string' ? [(value as { query: string }).query] : []))
    .map((text) => text.replace(/"(?:[^"\\]|\\.)*"/g, '""').replace(/([[{])\S+ TO \S+?[\]}]/g, '$1]'))
    .join('\n');
}

function namesOnlyKnownFields(body: Body): boolean {
  const { fields = {}, relations = {} } = definitions.products;
  const names = [...stringsOf(body).matchAll(/(?<![\w.\\-])([a-z]\w*)[\w.]*:/gi)];
  return names.every(([, name = '']) => name in fields || name in relations);
}

const BEYOND_THE_AST = new Set([
  'script',
  'function_score',
  'geo_bounding_box',
  'geo_polygon',
  'aggs',
  'analyzer',
]);

/** Whether it needs a script, a shape, an aggregation or an analyser, for which there is no node. */
export function isBeyondTheAst({ body }: Input): boolean {
  return entriesOf(body).some(([key]) => BEYOND_THE_AST.has(key));
}
