import { Refusal } from '../../../errors/refusal.ts';
import type { Page, PageLinks } from '../../../paging/page.ts';
import type { Query } from '../../../query/query.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Schema } from '../../../schema/schema.ts';
import { percentEncoded } from '../../requests/percent.ts';
import { pageNumbersOf } from '../../requests/responses.ts';

/** What the response repeats of its request. */
export interface Echo {
  readonly sortFields: number;
  readonly searchBy: readonly string[];
  readonly select: readonly string[];
  readonly filter: readonly (readonly [column: string, statements: unknown])[];
  readonly cursor: string | undefined;
}

function isPublic(name: string, schema: Schema): boolean {
  return !(resolveName(schema, name, false) instanceof Refusal);
}

/** The sort that was asked for, or else the default one, without the key that breaks its ties. */
function sortByOf({ sort, schema }: Query, asked: number): string[][] {
  const keys =
    asked > 0 ? sort.slice(0, asked) : sort.filter(({ name, hidden }) => !hidden && isPublic(name, schema));
  const own = asked > 0 ? keys : keys.filter(({ name }) => !schema.key.some((key) => key.name === name));
  return (own.length > 0 ? own : keys).map(({ name, descending }) => [name, descending ? 'DESC' : 'ASC']);
}

function defaultColumnsOf(schema: Schema): string[] {
  return schema.defaultFields.map(({ hops, field }) =>
    [...hops.map((hop) => hop.ref.name), field?.ref.name].join('.'),
  );
}

/** A link is left out where it would lead to the current page. */
function linksOf(
  { request, offset }: Query,
  given: PageLinks,
  { cursor }: Echo,
  current: number,
  pages: number,
): PageLinks & { current?: string } {
  const { first } = given;
  if (!request || first === undefined) return {};
  const { keys } = request.syntax;
  const link = ([key]: readonly string[], value: string | number): string =>
    key === undefined
      ? first
      : `${first}${first.endsWith('?') ? '' : '&'}${percentEncoded(key)}=${percentEncoded(String(value))}`;
  if (cursor !== undefined) return { ...given, current: link(keys.cursor, cursor) };
  if (request.byOffset || keys.page.length === 0) return { ...given, current: link(keys.offset, offset) };
  return {
    ...(current > 1 && { first: link(keys.page, 1), previous: link(keys.page, current - 1) }),
    current: link(keys.page, current),
    ...(current < pages && { next: link(keys.page, current + 1) }),
    ...(current < pages && given.last && { last: link(keys.page, pages) }),
  };
}

export function respond(page: Page<unknown>, query: Query, links: PageLinks): unknown {
  const { items, total, limit, hasNext, facets } = page;
  const echo = query.request?.answer?.(page) as Echo;
  const search = query.request?.search;
  const numbers = pageNumbersOf(page);
  // A limit of 0 only counts, and the original calls that one page of all the rows.
  const totalPages = limit === 0 ? 1 : numbers.pages;
  const lastKnown = totalPages ?? numbers.page + Number(hasNext);
  const currentPage = Math.max(1, Math.min(numbers.page, lastKnown));
  return {
    data: items,
    meta: {
      itemsPerPage: limit === 0 ? (total ?? 0) : limit,
      totalItems: total,
      ...(echo.cursor === undefined ? { currentPage, totalPages } : { cursor: echo.cursor }),
      sortBy: sortByOf(query, echo.sortFields),
      ...(search !== undefined && {
        search,
        searchBy: echo.searchBy.length > 0 ? echo.searchBy : defaultColumnsOf(query.schema),
      }),
      ...(echo.select.length > 0 && { select: echo.select }),
      ...(echo.filter.length > 0 && { filter: Object.fromEntries(echo.filter) }),
      ...(facets && { facets }),
    },
    links: linksOf(query, links, echo, currentPage, lastKnown),
  };
}
