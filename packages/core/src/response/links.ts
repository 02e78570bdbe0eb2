import type { Page, PageLinks } from '../paging/page.ts';
import type { Query } from '../query/query.ts';
import { percentDecoded, percentEncoded } from '../syntaxes/requests/percent.ts';

/**
 * Where the links of `pageLinks` and `toResponse` point.
 *
 * @example
 * ```ts
 * pageLinks(query, page, { base: 'https://example.com/products' });
 * ```
 */
export interface LinkOptions {
  /** The URL up to its `?`. Default: the request's own, or none where only its parameters were given. */
  readonly base?: string;
}

// Keys are cut off here, because each pair repeats its whole path, and an ignored parameter may even hold a cycle.
const LONGEST_KEY = 1000;

/** An object as bracket parameters. Undefined where that would change its meaning, as null and `[]` would. */
function pairsOf(value: unknown, key: string): string[] | undefined {
  if (value === undefined) return [];
  if (value instanceof Date) return pairsOf(value.toJSON(), key);
  if (typeof value !== 'object') return [`${percentEncoded(key)}=${percentEncoded(String(value))}`];
  const isList = Array.isArray(value);
  // A sparse list may be billions long, so only its entries are visited. Like the parser, this reads only a list's
  // indexes.
  const entries = Object.entries(value ?? {}).filter(([name]) => !isList || /^\d+$/.test(name));
  if ((entries.length === 0 && key !== '') || key.length > LONGEST_KEY) return undefined;
  // A list of one must stay a list, or its commas would split it.
  const repeats = isList && entries.length > 1 && entries.every(([, item]) => typeof item !== 'object');
  const pairs: string[][] = [];
  for (const [name, inner] of entries) {
    const innerKey = key === '' ? name : `${key}[${name}]`;
    const own = pairsOf(inner, repeats ? key : innerKey);
    if (!own) return undefined;
    pairs.push(own);
  }
  return pairs.flat();
}

function keyOf(pair: string): string {
  return percentDecoded(pair.split('=')[0] ?? '')?.toLowerCase() ?? '';
}

/**
 * Links to the first, previous, next and last page, which keep the rest of the request as it came. They go by cursor
 * if the request did. `last` needs a total.
 *
 * @example
 * ```ts
 * const { next } = pageLinks(query, page, { base: '/products' });
 * ```
 */
export function pageLinks(
  { request, cursor, schema }: Query,
  page: Page<unknown>,
  options: LinkOptions = {},
): PageLinks {
  const pairs =
    typeof request?.input === 'string' ? request.input.split('&') : pairsOf(request?.input ?? null, '');
  if (!request || !pairs) return {};
  const { keys, convention } = request.syntax;
  const moving = [...keys.offset, ...keys.page, ...keys.cursor, ...(convention.positionKeys ?? [])].map(
    (key) => key.toLowerCase(),
  );
  const kept = pairs.filter((pair) => pair !== '' && !moving.includes(keyOf(pair)));
  // A convention's own position key may also have held the size of the page.
  const given = pairs.map(keyOf);
  const hasAny = (names: readonly string[] = []): boolean =>
    names.some((name) => given.includes(name.toLowerCase()));
  if (
    keys.limit[0] &&
    (convention.listsAll || hasAny(convention.positionKeys)) &&
    !hasAny(keys.limit) &&
    page.limit !== (convention.listsAll ? schema.maxLimit : schema.defaultLimit)
  ) {
    kept.push(`${percentEncoded(keys.limit[0])}=${page.limit}`);
  }
  const link = (key?: string, value?: string | number): string =>
    `${options.base ?? request.base}?${[...kept, ...(key ? [`${percentEncoded(key)}=${value}`] : [])].join('&')}`;

  const { limit, offset, total, hasNext, nextCursor, previousCursor } = page;
  const prefersPages = request.byPage || (!request.byOffset && !!convention.keys.page);
  const at = (start: number): string | undefined => {
    if (start <= 0) return link();
    if (prefersPages && keys.page[0] && start % limit === 0) return link(keys.page[0], start / limit + 1);
    return keys.offset[0] && link(keys.offset[0], start);
  };
  const byCursor = (value: string | undefined): string | undefined =>
    value && keys.cursor[0] && link(keys.cursor[0], value);
  if (limit === 0) return { first: link() };
  const previous = cursor ? byCursor(previousCursor) : offset > 0 && at(offset - limit);
  const next = cursor ? byCursor(nextCursor) : hasNext && (at(offset + limit) ?? byCursor(nextCursor));
  const last = total !== undefined && at(Math.floor((total - 1) / limit) * limit);
  return { first: link(), ...(previous && { previous }), ...(next && { next }), ...(last && { last }) };
}
