import type { Page } from '../paging/page.ts';
import { jsonSafe } from '../paging/plain-values.ts';
import type { Query } from '../query/query.ts';
import { type LinkOptions, pageLinks } from './links.ts';

const NUMBERS: readonly unknown[] = ['Decimal128', 'Long'];

/** An item stays the object that it is, unless it holds a number that JSON has no good form of. */
function stringifiable(item: unknown): unknown {
  let isChanged = false;
  try {
    JSON.stringify(item, function (this: Record<string, unknown>, name, value) {
      const bsonType = (this[name] as { _bsontype?: string } | null | undefined)?._bsontype;
      const isNumber = typeof value === 'bigint' || (typeof value === 'object' && NUMBERS.includes(bsonType));
      isChanged ||= isNumber;
      return isNumber ? null : value;
    });
  } catch {
    // An item that refers to itself is for the application's own serializer.
    return item;
  }
  return isChanged ? jsonSafe(item) : item;
}

/**
 * A page as a convention's clients read it.
 *
 * @example
 * ```ts
 * const { body, headers }: ListResponse = toResponse(query, page);
 * const response = Response.json(body, { headers });
 * ```
 */
export interface ListResponse {
  readonly body: unknown;
  readonly headers: Readonly<Record<string, string>>;
}

/**
 * Puts a page into the shape that the clients of the query's syntax read. Where there is none, the body is the page
 * with its `links`. `JSON.stringify` takes the body, whatever the items hold.
 *
 * @example
 * ```ts
 * const { body, headers } = toResponse(query, page, { base: '/products' });
 * ```
 */
export function toResponse(query: Query, given: Page<unknown>, options?: LinkOptions): ListResponse {
  const page = { ...given, items: given.items.map(stringifiable) };
  const convention = query.request?.syntax.convention;
  const links = pageLinks(query, page, options);
  return {
    body: convention?.respond ? convention.respond(page, query, links) : { ...page, links },
    headers: convention?.responseHeaders?.(page, query, links) ?? {},
  };
}
