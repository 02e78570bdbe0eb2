import type { Span } from '../errors/report.ts';
import type { Point } from '../query/condition.ts';
import type { DateReading } from '../values/reading.ts';

// The syntax tree: what a user wrote, in the same few shapes for every syntax. Nothing in it is checked yet.

/**
 * A value as the user wrote it, before the field's type gives it a meaning.
 *
 * @example
 * ```ts
 * const value: Literal = { text: '007', form: 'untyped' };
 * ```
 */
export interface Literal extends Span {
  readonly text: string;
  /** What the syntax itself says the value is. An `untyped` one is whatever the field's type makes of it. */
  readonly form: 'untyped' | 'string' | 'number' | 'boolean' | 'date' | 'null';
  readonly dates?: DateReading;
}

export type Comparison = 'eq' | 'lt' | 'lte' | 'gt' | 'gte';

/**
 * What a term asks of its field.
 *
 * @example
 * ```ts
 * const test: Test = { op: 'eq', values: [{ text: 'books', form: 'string' }], ignoreCase: false };
 * ```
 */
export type Test =
  /**
   * Equals any of the values. `match` is a value written with no operator, which is a substring search on default and
   * `contains` fields.
   */
  | {
      readonly op: 'match' | 'eq' | 'in';
      readonly values: readonly Literal[];
      readonly ignoreCase: boolean;
      /** @internal Compares text as a field with `ignoreAccents` does. */
      readonly ignoreAccents?: boolean;
    }
  | RangeTest
  /** `a..b`: a range, but ordinary text on a text field. With `*` for a bound, that text is a LIKE pattern. */
  | { readonly op: 'dots'; readonly whole: Literal; readonly range: RangeTest; readonly isWild?: boolean }
  /** With `keyOnly`, a key in JSON counts whatever it holds. */
  | { readonly op: 'exists'; readonly keyOnly?: true }
  /** A LIKE pattern. A `wildcard` was written with no operator, so like `match` it may be a substring search. */
  | { readonly op: 'like' | 'wildcard'; readonly value: Literal; readonly ignoreCase: boolean }
  /** A `builtIn` regex is the syntax's own, and needs no permission. */
  | {
      readonly op: 'regex';
      readonly value: Literal;
      readonly ignoreCase: boolean;
      readonly builtIn?: boolean;
    }
  | { readonly op: 'fuzzy' | 'proximity'; readonly value: Literal; readonly distance: number }
  | { readonly op: 'compare'; readonly comparison: Comparison; readonly other: Literal }
  | { readonly op: 'bit'; readonly value: Literal }
  | { readonly op: 'near'; readonly center: Point; readonly meters: number };

/** Tests that need no more than one field. */
export type FieldTest = Exclude<Test, { op: 'dots' | 'compare' }>;

export interface RangeTest {
  readonly op: 'range';
  readonly lower: Literal | undefined;
  readonly upper: Literal | undefined;
  readonly includeLower: boolean;
  readonly includeUpper: boolean;
}

/** One condition. Its offsets are those of its name. */
export interface Term extends Span {
  readonly type: 'term';
  /** Where it is undefined, the term tests the enclosing group's field, or else the default fields. */
  readonly name: string | undefined;
  readonly test: Test;
  /** A negative operator. Unlike NOT, it applies inside a to-many relation. */
  readonly negated: boolean;
}

/**
 * A named group. The names inside are relative to `name`. On a relation, all its conditions test the same related row.
 */
export interface Within extends Span {
  /** With `some`, an array's conditions all test the same element too, and there must be such an element or row. */
  readonly type: 'within' | 'some';
  readonly name: string;
  readonly filter: Filter;
}

/**
 * What a syntax reads from a user's input, before any name or value is checked against the schema.
 *
 * @example
 * ```ts
 * const filter: Filter = { type: 'term', name: 'weight', test: { op: 'exists' }, negated: false };
 * ```
 */
export type Filter =
  | Term
  | Within
  /** A `builtIn` group spells out one condition of the user's, so it needs no permission for OR. */
  | ({ readonly type: 'and' | 'or'; readonly filters: readonly Filter[]; readonly builtIn?: true } & Span)
  | { readonly type: 'atLeast'; readonly count: number; readonly filters: readonly Filter[] }
  | { readonly type: 'not'; readonly filter: Filter }
  | { readonly type: 'boost'; readonly boost: number; readonly filter: Filter }
  /** Matches every row, and adds to the score of those that meet it. */
  | { readonly type: 'optional'; readonly filter: Filter }
  /** Names the request parameter for any issue inside. */
  | { readonly type: 'param'; readonly param: string; readonly filter: Filter }
  /** Replaces a condition whose fault has been reported. `bind` leaves it out of its group. */
  | { readonly type: 'dropped' };

export const EVERYTHING: Filter = { type: 'and', filters: [] };
export const NOTHING: Filter = { type: 'or', filters: [] };
export const DROPPED: Filter = { type: 'dropped' };
export const EXISTS: Test = { op: 'exists' };

export function literal(
  text: string,
  form: Literal['form'] = 'untyped',
  start?: number,
  end?: number,
): Literal {
  return { text, form, start, end };
}

/** A value from the application's code, whose form follows from its JavaScript type. */
export function typedLiteral(value: string | number | boolean | bigint | Date | null): Literal {
  if (value === null) return literal('null', 'null');
  if (value instanceof Date) return literal(value.toJSON() ?? 'Invalid Date', 'date');
  const type = typeof value;
  if (type !== 'string' && type !== 'number' && type !== 'bigint' && type !== 'boolean')
    throw new TypeError(`A filter's value cannot be of type ${type}.`);
  return literal(String(value), type === 'bigint' ? 'number' : type);
}

export function term(
  name: string | undefined,
  test: Test,
  negated = false,
  start?: number,
  end?: number,
): Term {
  return { type: 'term', name, test, negated, start, end };
}

export function joined(type: 'and' | 'or', filters: readonly Filter[]): Filter {
  return filters.length === 1 ? (filters[0] as Filter) : { type, filters };
}

export function negation(filter: Filter): Filter {
  return { type: 'not', filter };
}

export function range(
  lower: Literal | undefined,
  upper: Literal | undefined,
  includeLower = true,
  includeUpper = true,
): RangeTest {
  return { op: 'range', lower, upper, includeLower, includeUpper };
}

export function comparing(comparison: Comparison, value: Literal): Test {
  if (comparison === 'eq') return { op: 'eq', values: [value], ignoreCase: false };
  return comparison === 'gt' || comparison === 'gte'
    ? range(value, undefined, comparison === 'gte')
    : range(undefined, value, true, comparison === 'lte');
}

/** A text to find whole, in any default field. */
export function phrase(text: string): Filter {
  return term(undefined, { op: 'match', values: [literal(text, 'string')], ignoreCase: false });
}

/** What `a..b` asks of text. */
export function dotsAsText({ whole, isWild }: Extract<Test, { op: 'dots' }>): FieldTest {
  return isWild
    ? { op: 'wildcard', value: whole, ignoreCase: true }
    : { op: 'match', values: [whole], ignoreCase: false };
}

/** Free text: each word must match, in any default field. */
export function freeText(text: string, at: Span = {}): Filter {
  const words = text.split(/[\s\u200b]+/).filter((word) => word !== '');
  return joined(
    'and',
    words.map((word) =>
      term(undefined, {
        op: 'match',
        values: [literal(word, 'string', at.start, at.end)],
        ignoreCase: false,
      }),
    ),
  );
}
