import type { Report } from '../../errors/report.ts';
import type { Page } from '../../paging/page.ts';
import type { Query } from '../../query/query.ts';
import type { Filter } from '../filter.ts';
import type { ListRequest, NullOrder, ReadContext, SortTerm } from '../syntax.ts';
import type { Input, Param, Params } from './params.ts';

/** What a request key can be for. `filter` holds the syntax's filter, and `search` free text. */
export type Role =
  'filter' | 'search' | 'sort' | 'limit' | 'offset' | 'page' | 'cursor' | 'fields' | 'include' | 'count';

/**
 * A name, several names, or `false` for none. A name may have brackets: `pagination[page]`.
 *
 * @example
 * ```ts
 * const keys: Keys = { filter: 'where', limit: ['size', 'per_page'], include: false };
 * ```
 */
export type Keys = { readonly [R in Role]?: string | readonly string[] | false };
export type KeyNames = Readonly<Record<Role, readonly string[]>>;

/**
 * What every syntax's factory takes.
 *
 * @example
 * ```ts
 * parseRequest('where=price=gt=100', products, { syntax: rsql({ keys: { filter: 'where' } }) });
 * ```
 */
export interface SyntaxOptions {
  /** Renames the request keys. */
  readonly keys?: Keys;
}

export interface RequestContext extends ReadContext {
  readonly request: ListRequest;
  /** The whole request, for a key whose meaning depends on another. */
  readonly params: Params;
  /** Reports the parameter being read as `invalid_value`. The message is shown to the end user. */
  readonly refuse: (message: string) => undefined;
}

/**
 * Reads one key into `context.request`. Faults go to `context.report`, which knows the key.
 *
 * @example
 * ```ts
 * const readNewest: KeyReader = (_input, { request }, param) => {
 *   request.sort.push({ param, value: { name: 'createdAt', descending: true } });
 * };
 * ```
 */
export type KeyReader = (input: Input, context: RequestContext, param: string) => void;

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

/** What every kind of syntax says about the request round its filter. */
export interface Convention {
  readonly name: string;
  /** Which kind of table this is. The engine sets it. */
  readonly engine?: 'expression' | 'flat' | 'tree' | 'rules';
  /** Its own keys. A role that it does not name has the standard key, unless a field has that name. */
  readonly keys: Keys;
  /** Headers that stand for keys. */
  readonly headers?: { readonly [R in Role]?: string };
  /** Readers that replace the usual one of a role. */
  readonly roles?: { readonly [R in Role]?: KeyReader };
  /** Further keys. Null leaves one to the application. */
  readonly otherKeys?: Readonly<Record<string, KeyReader | null>>;
  /** Those of the further keys that say where a page starts, which a link must drop. */
  readonly positionKeys?: readonly string[];
  readonly sortOf?: (input: Input, report: Report) => SortTerm[];
  /** How printers write one sort field, as `-price` by default. Undefined where it cannot be said. */
  readonly writeSort?: (term: SortTerm, sortKey: string) => readonly [key: string, value: string] | undefined;
  readonly nulls?: NullOrder;
  /** The limit that stands for the maximum. */
  readonly unlimited?: number;
  /** Its clients always read a total. */
  readonly counts?: boolean;
  /** Runs after all keys are read. */
  readonly finish?: (context: RequestContext) => void;
  /** Puts a page into the shape that its clients read. */
  readonly respond?: (page: Page<unknown>, query: Query, links: PageLinks) => unknown;
  readonly responseHeaders?: (page: Page<unknown>) => Record<string, string>;
}

/**
 * The URLs of other pages of the same search, in the request's own syntax.
 *
 * @example
 * ```ts
 * const { next, previous }: PageLinks = pageLinks(query, page, { base: '/products' });
 * ```
 */
export interface PageLinks {
  readonly first?: string;
  readonly previous?: string;
  readonly next?: string;
  readonly last?: string;
}

/** How one of the three engines reads filters. */
export interface Engine {
  /** The value of the `filter` key. */
  readKey?(input: Input, context: RequestContext, param: string): Filter;
  /** Every parameter that is no key. Without this, they are unknown. */
  readRest?(params: readonly Param[], context: RequestContext): Filter;
  /** The text given to `parse`. Without this, it is a query string. */
  readText?(text: string, context: ReadContext): Filter;
}
