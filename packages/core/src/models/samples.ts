import type { ScalarType, TypeName } from '../schema/definition.ts';

/**
 * What `pathsFromSamples` found.
 *
 * @example
 * ```ts
 * const { paths, skipped } = pathsFromSamples([{ size: 1 }, { size: 'L' }]);
 * // skipped: [{ path: 'size', reason: 'It holds integer and text.' }]
 * ```
 */
export interface SampledPaths {
  readonly paths: Readonly<Record<string, TypeName>>;
  /** The paths that were given no type, and why. */
  readonly skipped: readonly { readonly path: string; readonly reason: string }[];
}

/** In each family, a later type holds the values of the earlier ones. */
const NUMBERS: readonly string[] = ['integer', 'bigint', 'float'];
const STRINGS: readonly string[] = ['date', 'datetime', 'text'];
// A name may have 30 parts, and the field itself is one of them.
const MOST_KEYS = 29;
const UNUSABLE_KEY = /^$|^\$|^__proto__|[.\p{Cc}\p{Cs}]/u;

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Dates in JSON are compared as text, so only the spelling of `toISOString` counts as one. */
function stringType(text: string): ScalarType {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return 'text';
  const iso: string | null = new Date(text).toJSON();
  if (iso === text) return 'datetime';
  return iso?.slice(0, 10) === text ? 'date' : 'text';
}

function kindOf(value: unknown): string {
  if (typeof value === 'string') return stringType(value);
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') {
    if (!Number.isSafeInteger(value)) return 'float';
    return value === (value | 0) ? 'integer' : 'bigint';
  }
  if (Array.isArray(value)) return 'array';
  return isPlainObject(value) ? 'object' : 'non-JSON';
}

function kindsOf(value: unknown): string[] {
  if (value === null || value === undefined) return [];
  if (!Array.isArray(value)) return [kindOf(value)];
  return value.filter((item) => item !== null).map((item) => `${kindOf(item)}[]`);
}

function commonType(kinds: readonly string[]): TypeName | undefined {
  const brackets = kinds[0]?.endsWith('[]') ? '[]' : '';
  if (kinds.some((kind) => kind.endsWith('[]') !== Boolean(brackets))) return undefined;
  const types = kinds.map((kind) => kind.replace('[]', ''));
  const within = (family: readonly string[]): boolean => types.every((type) => family.includes(type));
  let type: string | undefined;
  if (within(NUMBERS)) type = NUMBERS.findLast((each) => types.includes(each));
  else if (within(STRINGS)) type = types.length === 1 ? types[0] : 'text';
  else if (within(['boolean'])) type = 'boolean';
  return type === undefined ? undefined : (`${type}${brackets}` as TypeName);
}

/**
 * The `paths` of a JSON field, from some of its values. A path whose values disagree gets no type.
 *
 * @example
 * ```ts
 * const { paths } = pathsFromSamples([{ color: 'red', sale: { price: 79.99 }, tags: ['shirt'] }]);
 * // { color: 'text', 'sale.price': 'float', tags: 'text[]' }
 * ```
 */
export function pathsFromSamples(documents: Iterable<unknown>): SampledPaths {
  const seen = new Map<string, Set<string>>();
  const unusable = new Set<string>();
  function visit(document: object, parents: readonly string[]): void {
    for (const [key, value] of Object.entries(document)) {
      const keys = [...parents, key];
      const path = keys.join('.');
      if (UNUSABLE_KEY.test(key) || keys.length > MOST_KEYS) {
        unusable.add(path);
        continue;
      }
      const kinds = seen.get(path) ?? new Set();
      seen.set(path, kinds);
      for (const kind of kindsOf(value)) kinds.add(kind);
      if (isPlainObject(value)) visit(value, keys);
    }
  }
  for (const document of documents) {
    if (isPlainObject(document)) visit(document, []);
    else if (document !== null && document !== undefined)
      throw new TypeError('Each sample must be a plain object, or null. Parse JSON text first.');
  }

  const paths: [string, TypeName][] = [];
  const skipped = [...unusable].map((path) => ({ path, reason: 'A name cannot reach this key.' }));
  for (const [path, [...kinds]] of seen) {
    if (kinds.length === 1 && kinds[0] === 'object') continue;
    const type = commonType(kinds);
    const reason = kinds.length === 0 ? 'No sample has a value.' : `It holds ${kinds.sort().join(' and ')}.`;
    if (type) paths.push([path, type]);
    else skipped.push({ path, reason });
  }
  return { paths: Object.fromEntries(paths), skipped };
}
