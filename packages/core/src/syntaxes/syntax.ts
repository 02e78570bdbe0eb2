import type { Report } from '../errors/report.ts';
import type { Point } from '../query/condition.ts';
import type { Schema } from '../schema/schema.ts';
import type { Filter, Literal } from './filter.ts';
import type { Convention, KeyNames } from './requests/convention.ts';
import type { Params } from './requests/params.ts';

/** What a syntax may consult while it reads. */
export interface ReadContext {
  readonly schema: Schema;
  readonly report: Report;
  readonly requireFilter: boolean;
  /** Takes what the convention itself adds, such as published rows only. It acts as a scope on the main rows. */
  readonly implied: Filter[];
}

/** Something read from a request, with the parameter that it came in. */
export interface Given<T> {
  readonly value: T;
  readonly param: string;
}

export type NullOrder = 'smallest' | 'largest' | 'last';

export interface SortTerm {
  /** A field's name, `_score`, `_random`, or `_key` for the schema's key. */
  readonly name: string;
  readonly descending: boolean;
  readonly nulls?: 'first' | 'last' | undefined;
  /** For a geo field, the place to measure from. */
  readonly center?: Point | undefined;
}

/** A list request as a syntax reads it. Nothing in it has been checked against the schema. */
export interface ListRequest {
  /** All of them must hold. */
  readonly filters: Filter[];
  readonly sort: Given<SortTerm>[];
  /** Names, with dots for the fields of an included relation. `*` is every one. */
  readonly fields: Given<string>[];
  readonly include: Given<string>[];
  /** Infinity asks for the most that the schema allows. */
  limit?: number;
  offset?: Given<number>;
  page?: Given<number>;
  cursor?: Given<string>;
  /** The page starts strictly after this value of the first sort field. */
  after?: Given<Literal>;
  count?: boolean;
  /** The free text, for a response that repeats it. */
  search?: string;
  /** Set by one key of a convention, for the reading of its others. */
  anyFilter?: boolean;
  withDrafts?: boolean;
  /** Used where the request names no sort. */
  fallbackSort?: SortTerm;
}

/** Header names are in lower case. */
export type HeaderReader = (name: string) => string | undefined;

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
  readonly name: string;
  /** The table that it was made from, for printers and API descriptions. */
  readonly convention: Convention;
  /** The request keys, after any renaming. The first of each is the one that links use. */
  readonly keys: KeyNames;
  readFilter(text: string, context: ReadContext): Filter;
  readRequest(params: Params, header: HeaderReader, context: ReadContext): ListRequest;
}

/** What a query was read from. */
export interface SourceRequest {
  readonly syntax: Syntax;
  /** The URL up to its `?`, where the input had one. */
  readonly base: string;
  /** The query string as it came, or the object. */
  readonly input: string | object;
  /** Whether it asked for a page by its number, or by an offset. */
  readonly byPage: boolean;
  readonly byOffset: boolean;
  readonly search: string | undefined;
}
