import type { Page } from '../paging/page.ts';
import type { Query } from '../query/query.ts';
import { type LinkOptions, pageLinks } from './links.ts';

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
 * with its `links`.
 *
 * @example
 * ```ts
 * const { body, headers } = toResponse(query, page, { base: '/products' });
 * ```
 */
export function toResponse(query: Query, page: Page<unknown>, options?: LinkOptions): ListResponse {
  const convention = query.request?.syntax.convention;
  const links = pageLinks(query, page, options);
  return {
    body: convention?.respond ? convention.respond(page, query, links) : { ...page, links },
    headers: convention?.responseHeaders?.(page) ?? {},
  };
}
