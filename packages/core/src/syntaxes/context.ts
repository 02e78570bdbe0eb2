import type { Report } from '../errors/report.ts';
import type { Point } from '../query/condition.ts';
import type { Schema } from '../schema/schema.ts';
import type { Filter, Literal } from './filter.ts';

/** What a syntax may consult while it reads. */
export interface ReadContext {
  /** @internal */
  readonly schema: Schema;
  /** @internal */
  readonly report: Report;
  /** @internal */
  readonly requireFilter: boolean;
  /**
   * @internal Collects the filters that the convention itself adds, such as published rows only. They act as a scope.
   */
  readonly implied: Filter[];
}

/** Something read from a request, with the parameter that it came in. */
export interface Given<T> {
  readonly value: T;
  readonly param: string;
  /** @internal A relation may be included several times. For each relation on a name's path, which time, from 0. */
  readonly copies?: readonly number[];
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

/** What a request says of an included relation's rows. Its names are relative to those rows. */
export interface IncludedRows {
  /** The relation, with dots for one inside another. */
  readonly name: string;
  readonly filter?: Filter | undefined;
  readonly sort?: readonly SortTerm[] | undefined;
  /** For each parent, as the offset is. Infinity asks for all. */
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** A list request as a syntax reads it. Nothing in it has been checked against the schema. */
export interface ListRequest {
  /** @internal All of them must hold. */
  readonly filters: Filter[];
  readonly sort: Given<SortTerm>[];
  /** @internal Names, with dots for the fields of an included relation. `*` is every one. */
  readonly fields: Given<string>[];
  /** @internal */
  readonly include: Given<string>[];
  /** @internal Each includes its relation. Several on one relation add up. */
  includedRows?: Given<IncludedRows>[];
  /** @internal */
  facets?: Given<string>[];
  /** Infinity asks for the most that the schema allows. */
  limit?: number;
  offset?: Given<number>;
  /** @internal */
  page?: Given<number>;
  /** @internal */
  cursor?: Given<string>;
  /** @internal The page starts strictly after this value of the first sort field. */
  after?: Given<Literal>;
  /** @internal */
  count?: boolean;
  /** @internal The free text, for a response that repeats it. */
  search?: string;
  /** @internal Flags that one key of a convention sets, and that affect how the rest is read. */
  anyFilter?: boolean;
  /** @internal */
  withDrafts?: boolean;
  /** @internal How many rows the filter asks for by their ids. */
  ids?: number;
  /** @internal Makes the body of the response, where the request says how that is to look. */
  answer?: ((page: { readonly items: readonly unknown[]; readonly hasNext: boolean }) => unknown) | undefined;
  /** @internal Used where the request names no sort. */
  fallbackSort?: SortTerm;
}

/** Header names are in lower case. */
export type HeaderReader = (name: string) => string | undefined;
