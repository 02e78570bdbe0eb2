/**
 * How much one input may ask for. Below the defaults, a query runs on every database.
 *
 * @example
 * ```ts
 * const limits: Partial<Limits> = { depth: 8, conditions: 20 };
 * parse('price:>100', products, { limits });
 * ```
 */
export interface Limits {
  /** Characters in one expression. */
  readonly expressionLength: number;
  /** Characters in a whole request. */
  readonly requestLength: number;
  /** Nesting of groups, NOTs or brackets. */
  readonly depth: number;
  /** Conditions. Equalities ORed on one field are one list. */
  readonly conditions: number;
  /** Values in all lists. */
  readonly values: number;
  /** Relations in one path, through nested groups too. */
  readonly relations: number;
  /** Characters in a pattern or substring. */
  readonly patternLength: number;
  readonly regexLength: number;
  readonly fuzzyLength: number;
  readonly fuzzyDistance: number;
  readonly proximityWords: number;
  readonly proximityDistance: number;
  /** The size of all regex, fuzzy and proximity conditions together, counted once for each field searched. */
  readonly matchCost: number;
  /** Sort fields. */
  readonly sortFields: number;
  readonly offset: number;
  /** Values in one facet. The rarest are left out, with no error. */
  readonly facetValues?: number;
}

/** The limits that it is an error to exceed. */
export type LimitName = Exclude<keyof Limits, 'facetValues'>;

export const DEFAULT_LIMITS: Required<Limits> = {
  expressionLength: 65_536,
  requestLength: 1_048_576,
  depth: 64,
  conditions: 512,
  values: 10_000,
  relations: 4,
  patternLength: 1000,
  regexLength: 256,
  fuzzyLength: 32,
  fuzzyDistance: 2,
  proximityWords: 8,
  proximityDistance: 50,
  matchCost: 16_384,
  sortFields: 16,
  offset: 1_000_000_000,
  facetValues: 100,
};

export const LIMIT_NOUNS: Readonly<Record<LimitName, string>> = {
  expressionLength: 'The length of a search',
  requestLength: 'The length of a request',
  depth: 'The depth of nesting',
  conditions: 'The number of conditions',
  values: 'The number of values',
  relations: 'The number of relations in a path',
  patternLength: 'The length of a pattern',
  regexLength: 'The length of a regular expression',
  fuzzyLength: 'The length of a fuzzy term',
  fuzzyDistance: 'The distance of a fuzzy term',
  proximityWords: 'The number of words in a proximity search',
  proximityDistance: 'The distance of a proximity search',
  matchCost: 'The size of all regex, fuzzy and proximity searches',
  sortFields: 'The number of sort fields',
  offset: 'The offset',
};
