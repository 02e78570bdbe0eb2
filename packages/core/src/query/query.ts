import type { Issue } from '../errors/query-error.ts';
import type { Report } from '../errors/report.ts';
import type { Page, PageLinks } from '../paging/page.ts';
import type { Schema } from '../schema/schema.ts';
import type { HeaderReader, ListRequest, NullOrder, ReadContext, SortTerm } from '../syntaxes/context.ts';
import type { Filter } from '../syntaxes/filter.ts';
import type { KeyNames, KeyReader, Keys, RequestContext, Role } from '../syntaxes/requests/keys.ts';
import type { Input, Params } from '../syntaxes/requests/params.ts';
import type { Condition, FieldRef, RelationRef } from './condition.ts';
import type { Cursor, SortKey } from './sort.ts';

// A query records the syntax that read it, and that syntax's convention takes the query to shape a response.
// These types refer to each other, so they share a file.

/**
 * A relation that the request asked to have loaded.
 *
 * @example
 * ```ts
 * const [brand] = parseRequest('include=brand', products).include;
 * ```
 */
export interface Include {
  /** Its name in the items: the relation's, or `reviews#2` for a second include of the same relation. */
  readonly name: string;
  readonly relation: RelationRef;
  /**
   * For the related rows: `where` is their filter and scope, and `include` goes deeper. Any adapter takes it. Reading
   * it throws `unsupported` where there is a `perParent`.
   */
  readonly query: Query;
  /** In place of `query`, where the request gave it a `sort`, `limit` or `offset`. They apply to each parent's rows. */
  readonly perParent?: Query;
}

/** Whether a query's items have every field, or may have only those that a request named. */
export type ItemExtent = 'partial' | 'whole';

/**
 * A checked search, ready for any adapter. The second type parameter only types a page's plain items: either kind of
 * query can be assigned to the other.
 *
 * @example
 * ```ts
 * const query: Query = parseRequest('q=category:books&sort=-price&limit=20', products);
 * ```
 */
export interface Query<S extends Schema = Schema, _Extent extends ItemExtent = 'partial'> {
  readonly schema: S;
  /** What adapters apply: the user's filter, with every scope. */
  readonly where: Condition;
  /** The user's filter alone, with no scope. */
  readonly filter: Condition;
  /** In a request's query it ends in the key. `parse` leaves it empty. */
  readonly sort: readonly SortKey[];
  /** `parse` leaves it undefined. */
  readonly limit: number | undefined;
  readonly offset: number;
  /** Apart from `where`, so that totals stay right. */
  readonly cursor: Cursor | undefined;
  /** The fields asked for, in that order. Undefined where none were. */
  readonly fields: readonly string[] | undefined;
  readonly include: readonly Include[];
  /** Whether a total was asked for. */
  readonly count: boolean;
  /** The facets asked for, as the schema spells them. Absent where none were. */
  readonly facets?: readonly string[];
  /** @internal With `facets`: the most values that each may have. */
  readonly facetValues?: number;
  /** What `lenient` repaired, and what `unknownFields: 'ignore'` removed. */
  readonly warnings: readonly Issue[];
  /** What it was read from, for links. */
  readonly request: SourceRequest | undefined;
  /** Set where it was read with the option of this name, which a write should have. */
  readonly requireFilter?: true;
  /** Makes a `where` of a filter, with the scopes that this query was read under. */
  withScopes(filter: Condition): Condition;
  /** @internal A field of the schema. If it is derived, it gets this query's time zone and scopes. */
  asSeen?(field: FieldRef): FieldRef;
}

/** What a query was read from. */
interface SourceRequest {
  readonly syntax: Syntax;
  /** The URL up to its `?`, where the input had one. */
  readonly base: string;
  /** The query string as it came, or the object. */
  readonly input: string | object;
  /** Whether it asked for a page by its number, or by an offset. */
  readonly byPage: boolean;
  readonly byOffset: boolean;
  readonly search: string | undefined;
  /** @internal */
  readonly answer?: ListRequest['answer'];
}

/**
 * A way of writing filters and list requests. Make one with a factory from `@wherekit/core/syntaxes`.
 *
 * @example
 * ```ts
 * const syntax: Syntax = odata();
 * parse('price gt 100', products, { syntax });
 * ```
 */
export interface Syntax {
  /** @internal */
  readonly name: string;
  /** @internal The table that it was made from, for printers and API descriptions. */
  readonly convention: Convention;
  /** @internal The request keys, after any renaming. The first of each is the one that links use. */
  readonly keys: KeyNames;
  /** @internal */
  readFilter(text: string, context: ReadContext): Filter;
  /** @internal */
  readRequest(params: Params, header: HeaderReader, context: ReadContext): ListRequest;
}

/** The part of a syntax's table that every engine reads: the keys of a request, and the shape of a response. */
export interface Convention {
  readonly name: string;
  /** Which kind of table this is. The engine sets it. */
  readonly engine?: 'expression' | 'flat' | 'tree' | 'rules';
  /** The syntax's names for the keys. A role that is left out gets the standard key, unless a field has that name. */
  readonly keys: Keys;
  /** Headers that stand for keys. */
  readonly headers?: { readonly [R in Role]?: string };
  /** Readers that replace the usual one of a role. */
  readonly roles?: { readonly [R in Role]?: KeyReader };
  /** Further keys. Null leaves one to the application. */
  readonly otherKeys?: Readonly<Record<string, KeyReader | null>>;
  /** @internal For API descriptions: the keys that they cannot work out, each of which takes text. */
  readonly describeKeys?: (schema: Schema) => readonly { name: string; description: string }[];
  /** The `otherKeys` that say where a page starts. A link to another page drops them. */
  readonly positionKeys?: readonly string[];
  readonly sortOf?: (input: Input, report: Report) => SortTerm[];
  /** How printers write one sort field, as `-price` by default. Undefined where it cannot be said. */
  readonly writeSort?: (term: SortTerm, sortKey: string) => readonly [key: string, value: string] | undefined;
  readonly nulls?: NullOrder;
  /** The limit that asks for the largest page allowed, such as -1. */
  readonly unlimited?: number;
  /** @internal A request with no limit gets the largest page, and not the default one. */
  readonly listsAll?: boolean;
  /** Every page is counted, because the syntax's clients expect a total. */
  readonly counts?: boolean;
  /** @internal For printers: writes one word or phrase of the key for free text. */
  readonly writeSearch?: (phrase: string) => string;
  /** @internal The fields that the convention adds to any choice of fields. */
  readonly alwaysSelected?: (schema: Schema) => readonly string[];
  /** Runs after all keys are read. */
  readonly finish?: (context: RequestContext, /** @internal */ header?: HeaderReader) => void;
  /** Puts a page into the shape that its clients read. */
  readonly respond?: (page: Page<unknown>, query: Query, links: PageLinks) => unknown;
  readonly responseHeaders?: (page: Page<unknown>, query: Query, links: PageLinks) => Record<string, string>;
}
