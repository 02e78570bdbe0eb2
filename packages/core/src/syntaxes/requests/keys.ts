import type { ListRequest, ReadContext } from '../context.ts';
import type { Filter } from '../filter.ts';
import type { Input, Param, Params } from './params.ts';

/** What a request key can be for. `filter` holds the syntax's filter, and `search` free text. */
export type Role =
  | 'filter'
  | 'search'
  | 'sort'
  | 'limit'
  | 'offset'
  | 'page'
  | 'cursor'
  | 'fields'
  | 'include'
  | 'count'
  | 'facets';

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
  /** @internal The whole request, for a key whose meaning depends on another. */
  readonly params: Params;
  /** Reports the parameter being read as `invalid_value`. The message is shown to the end user. */
  readonly refuse: (message: string) => undefined;
}

/**
 * Reads one key into `context.request`. It reports a fault by calling `context.refuse`.
 *
 * @example
 * ```ts
 * const readNewest: KeyReader = (_input, { request }, param) => {
 *   request.sort.push({ param, value: { name: 'createdAt', descending: true } });
 * };
 * ```
 */
export type KeyReader = (input: Input, context: RequestContext, param: string) => void;

/** How one of the three engines reads filters. */
export interface Engine {
  /** Reads the value of the `filter` key. */
  readKey?(input: Input, context: RequestContext, param: string): Filter;
  /** Reads the parameters that are not among the syntax's keys. Without this, they are refused as unknown. */
  readRest?(params: readonly Param[], context: RequestContext): Filter;
  /** Reads the text given to `parse`. Without this, that text is read as a query string. */
  readText?(text: string, context: ReadContext): Filter;
}
