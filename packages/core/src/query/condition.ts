import type { DateStorage, FieldType } from '../schema/definition.ts';

/**
 * One value of a row: a column, a JSON path, a computed field or a date part. It has all that an adapter needs.
 *
 * @example
 * ```ts
 * const price: FieldRef | undefined = products.fields.get('price')?.ref;
 * ```
 */
export interface FieldRef {
  /** The name in the schema, with its JSON path if it has one: `metadata.sale.price`. */
  readonly name: string;
  /** The type of the value, or of each element. `json` is a value of any type. */
  readonly type: FieldType;
  readonly array: boolean;
  /** Always true of a JSON path and of an array's element. */
  readonly nullable: boolean;
  readonly column: string;
  readonly property: string;
  /** Keys inside the JSON column; empty for a plain column. A value of another type there is missing. */
  readonly path: readonly string[];
  /** True where the user, not the schema, wrote `path`. */
  readonly open: boolean;
  /** True inside an `element` node, where it stands for the element under test. */
  readonly element: boolean;
  readonly collation: 'exact' | 'database';
  readonly storage: DateStorage;
  /** The column's own type, in lower case, where the schema states it. A JSON path has none. */
  readonly native?: string;
  /** The zone whose local time the column holds. Values in conditions are still in UTC. */
  readonly timeZone?: string;
  /**
   * How it sorts. With `values`, a stored value that is not listed comes after those that are, by its text. With
   * `ignoreCase`, texts with the same fold tie. A cursor holds the text, folded or not.
   */
  readonly order?: 'values' | 'ignoreCase';
  /** The enum's values, where it is sorted by them. */
  readonly values?: readonly string[];
  /** On PostgreSQL: the column's index has NULL below every value. */
  readonly indexNulls?: 'first';
  /** @internal Text tests ignore accents. In a query's `where`, each has become a regex that says so. */
  readonly ignoreAccents?: true;
  /** @internal Set where the value is worked out, and not stored. Reading `column` or `property` then throws. */
  readonly derived?: Expression;
  /** @internal Users may not learn its name. */
  readonly internal?: true;
  /** @internal Set on `is` in a query's `filter`. It gives what a named filter stands for, with no scope. */
  readonly conditionOf?: (name: string) => Condition;
  /** The columns of a `geo` field. */
  readonly columns?: { readonly lat: string; readonly lon: string };
}

/**
 * How the rows of one schema reach those of another.
 *
 * @example
 * ```ts
 * const relation: RelationRef | undefined = query.where.kind === 'related' ? query.where.relation : undefined;
 * ```
 */
export interface RelationRef {
  readonly name: string;
  readonly many: boolean;
  readonly property: string;
  /** The related schema's name and table. */
  readonly schema: string;
  readonly table: string;
  /** Where the relation is `composite`, reading `from` or `to` throws, here and in `through`. Use `linkOf`. */
  readonly from: FieldRef;
  readonly to: FieldRef;
  readonly through?: { readonly table: string; readonly from: string; readonly to: string };
  /** @internal Users may not learn its name. */
  readonly internal?: true;
  /** Set only where the relation links by several columns. */
  readonly composite?: RelationLink;
}

/**
 * The fields that link a relation's rows. `from` pairs with `to` by position, or else each pairs with its list in
 * `through`. A row with a missing value in any of them has no related row.
 *
 * @example
 * ```ts
 * const width = ({ from }: RelationLink) => from.length;
 * ```
 */
export interface RelationLink {
  readonly from: readonly FieldRef[];
  readonly to: readonly FieldRef[];
  readonly through?: {
    readonly table: string;
    readonly from: readonly string[];
    readonly to: readonly string[];
  };
}

/**
 * A checked value, in one spelling for each type.
 *
 * | Type | Value |
 * | --- | --- |
 * | `integer`, `float` | a finite number |
 * | `bigint`, `decimal` | digits with no exponent and no needless zero: `'-12.5'` |
 * | `boolean` | a boolean |
 * | `date` | `'2026-03-01'` |
 * | `datetime` | as `toISOString` writes it, with six fraction digits where three are too few |
 * | `time` | `'10:30:00'`, with three or six fraction digits where needed |
 * | `uuid`, `objectId` | lower-case text |
 * | `text`, `enum` | text |
 *
 * @example
 * ```ts
 * parse('price:12.50', products).where; // values ['12.5']
 * ```
 */
export type Value = string | number | boolean;

/**
 * One end of a range.
 *
 * @example
 * ```ts
 * parse('stock:>=5', products).where; // lower { value: 5, inclusive: true }
 * ```
 */
export interface Bound {
  readonly value: Value;
  readonly inclusive: boolean;
}

/**
 * A test of one scalar value. It is false where the value is missing.
 * With `negated` it holds of exactly the other rows, those with a missing value included.
 */
interface Leaf<Kind extends string> {
  readonly kind: Kind;
  readonly field: FieldRef;
  readonly negated: boolean;
}

/**
 * Equals one of the values, of which there is at least one. With `ignoreCase` they are in lower case.
 *
 * @example
 * ```ts
 * parse('category:(books OR phones)', products).where;
 * ```
 */
export interface InCondition extends Leaf<'in'> {
  readonly values: readonly Value[];
  readonly ignoreCase: boolean;
}

/**
 * Within the bounds, of which there is at least one.
 *
 * @example
 * ```ts
 * parse('price:[100 TO 500]', products).where;
 * ```
 */
export interface RangeCondition extends Leaf<'range'> {
  readonly lower: Bound | undefined;
  readonly upper: Bound | undefined;
}

/**
 * Has a value. Of type `json`, anything but null or an empty array. Never on an array field: see `length`.
 *
 * @example
 * ```ts
 * parse('_exists_:weight', products).where;
 * ```
 */
export interface ExistsCondition extends Leaf<'exists'> {
  /** On a JSON path of type `json`: the key only has to be there, even with null or an empty array. */
  readonly keyOnly?: true;
}

/**
 * The whole text matches a LIKE pattern: `%` is any run, `_` one code point, and `\` escapes these three.
 *
 * @example
 * ```ts
 * parse('name:lap*', products).where;
 * ```
 */
export interface LikeCondition extends Leaf<'like'> {
  readonly pattern: string;
  readonly ignoreCase: boolean;
  /** @internal `'` and `’` match each other. Only a query's `filter` has this: in its `where`, both are written out. */
  readonly anyApostrophe?: true;
  /** @internal Set only on a `FullTextCondition`. */
  readonly phrases?: readonly string[];
}

/**
 * A schema's full-text index.
 *
 * @internal
 */
export interface FullTextIndex {
  readonly language: string;
  /** PostgreSQL's `tsvector` column. */
  readonly column: string | undefined;
  /** SQLite's FTS5 table. */
  readonly table: string;
  /** The default fields that it holds. */
  readonly fields: readonly FieldRef[];
  /** The schema's key. */
  readonly key: readonly FieldRef[];
}

/**
 * Reading its `column` or `property` throws.
 *
 * @internal
 */
export interface FullTextRef extends FieldRef {
  readonly fullText: FullTextIndex;
}

/**
 * The index finds all the phrases in the row. A word is a phrase too. `pattern` means nothing here. As a term of a
 * score, it is worth its points times the row's rank for any of the phrases.
 *
 * @internal
 */
export interface FullTextCondition extends LikeCondition {
  readonly field: FullTextRef;
  readonly phrases: readonly string[];
  /** Rows that meet this match too. Only a query's `filter` has it: in its `where`, it stands in an OR. */
  readonly otherwise?: Condition;
}

/**
 * The text contains a match of a checked regular expression.
 *
 * @example
 * ```ts
 * parse('name:/lap(top)?/', products).where;
 * ```
 */
export interface RegexCondition extends Leaf<'regex'> {
  readonly source: string;
  readonly ignoreCase: boolean;
  /** @internal The test that ignores accents or apostrophes, of which `source` is the same as a regex. */
  readonly origin?: TextCondition;
}

/**
 * The conditions that match text.
 *
 * @internal
 */
export type TextCondition = InCondition | LikeCondition | PatternCondition;

/**
 * The whole text, or any one word of it, is within `distance` edits of the term, ignoring case.
 *
 * @example
 * ```ts
 * parse('name:laptop~1', products).where;
 * ```
 */
export interface FuzzyCondition extends Leaf<'fuzzy'> {
  readonly term: string;
  readonly distance: number;
  readonly anyWord: boolean;
}

/**
 * The words stand in order, with at most `distance` others between neighbours, ignoring case.
 *
 * @example
 * ```ts
 * parse('name:"gaming laptop"~3', products).where;
 * ```
 */
export interface ProximityCondition extends Leaf<'proximity'> {
  readonly words: readonly string[];
  readonly distance: number;
}

/**
 * Two fields of one row compare so. Both are plain columns, of like types.
 *
 * @example
 * ```ts
 * parse('price lt cost', products, { syntax: odata() }).where;
 * ```
 */
export interface CompareCondition extends Leaf<'compare'> {
  readonly operator: 'eq' | 'lt' | 'lte' | 'gt' | 'gte';
  readonly other: FieldRef;
}

/**
 * The bit at this position, counted from 0, is set.
 *
 * @example
 * ```ts
 * const p = builderFor(products);
 * p.query(p.where('flags', 'bit', 3)).where;
 * ```
 */
export interface BitCondition extends Leaf<'bit'> {
  readonly position: number;
}

/**
 * A place on the Earth, in degrees.
 *
 * @example
 * ```ts
 * const berlin: Point = { lat: 52.52, lon: 13.405 };
 * ```
 */
export interface Point {
  readonly lat: number;
  readonly lon: number;
}

/**
 * Within `meters` of the centre, by great circle.
 *
 * @example
 * ```ts
 * const p = builderFor(products);
 * p.query(p.where('location', 'near', { lat: 52.52, lon: 13.405 }, 5000)).where;
 * ```
 */
export interface NearCondition extends Leaf<'near'> {
  readonly center: Point;
  readonly meters: number;
}

/**
 * Some element of the array meets `where`, whose leaves all have `field.element` set.
 *
 * @example
 * ```ts
 * parse('tags:sale', products).where;
 * ```
 */
export interface ElementCondition extends Leaf<'element'> {
  readonly where: Condition;
}

/**
 * The array has from `min` to `max` elements. A missing array has none.
 *
 * @example
 * ```ts
 * parse('tags._count:>=2', products).where;
 * ```
 */
export interface LengthCondition extends Leaf<'length'> {
  readonly min: number;
  readonly max: number | undefined;
}

/**
 * Some related row meets `where`.
 *
 * @example
 * ```ts
 * parse('reviews.rating:5', products).where;
 * ```
 */
export interface RelatedCondition {
  readonly kind: 'related';
  readonly relation: RelationRef;
  readonly where: Condition;
  readonly negated: boolean;
}

/**
 * From `min` to `max` related rows meet `where`.
 *
 * @example
 * ```ts
 * parse('reviews._count:>=2', products).where;
 * ```
 */
export interface CountCondition {
  readonly kind: 'count';
  readonly relation: RelationRef;
  readonly where: Condition;
  readonly min: number;
  readonly max: number | undefined;
  readonly negated: boolean;
}

/**
 * Two or more conditions, none of them a constant or a group of the same kind.
 *
 * @example
 * ```ts
 * parse('category:books OR price:<10', products).where;
 * ```
 */
export interface GroupCondition {
  readonly kind: 'and' | 'or';
  readonly conditions: readonly Condition[];
}

/**
 * At least `count` of the conditions hold: more than one, and fewer than all.
 *
 * @example
 * ```ts
 * const p = builderFor(products);
 * p.query(p.atLeast(2, p.search('gaming'), p.search('laptop'), p.search('pro'))).where;
 * ```
 */
export interface AtLeastCondition {
  readonly kind: 'atLeast';
  readonly count: number;
  readonly conditions: readonly Condition[];
}

/**
 * Every row or none. It stands only as a whole `where`, never in a group.
 *
 * @example
 * ```ts
 * parse('', products).where;
 * ```
 */
export interface ConstantCondition {
  readonly kind: 'constant';
  readonly value: boolean;
}

/**
 * The conditions that an adapter matches with regular expressions.
 *
 * @example
 * ```ts
 * const sources = (condition: PatternCondition) => regexesFor(condition, 'postgres');
 * ```
 */
export type PatternCondition = RegexCondition | FuzzyCondition | ProximityCondition;

/**
 * The conditions on one scalar value, which may be a column, a JSON path or an array's element.
 *
 * @example
 * ```ts
 * const columnOf = (condition: ScalarCondition) => condition.field.column;
 * ```
 */
export type ScalarCondition =
  InCondition | RangeCondition | ExistsCondition | LikeCondition | PatternCondition | BitCondition;

/**
 * A checked filter: plain, read-only data. There is no NOT node, as negation is pushed down to `negated`.
 *
 * @example
 * ```ts
 * const where: Condition = parse('NOT category:books', products).where; // kind 'in', negated
 * ```
 */
export type Condition =
  | ConstantCondition
  | GroupCondition
  | AtLeastCondition
  | ScalarCondition
  | CompareCondition
  | NearCondition
  | ElementCondition
  | LengthCondition
  | RelatedCondition
  | CountCondition;

/**
 * What may follow a date's name, after an underscore.
 *
 * @internal
 */
export type DatePart = 'year' | 'month' | 'day' | 'weekday' | 'hour';

/**
 * A function of many related rows.
 *
 * @internal
 */
export type Aggregate = 'count' | 'sum' | 'avg' | 'min' | 'max';

/**
 * How a derived value is worked out from a row. It is checked: the operands of one step have the types that it needs.
 * A missing operand makes the result missing, except in `concat` and `coalesce`.
 *
 * @internal
 */
export type Expression = {
  readonly type: FieldType;
  readonly nullable: boolean;
  readonly operands: readonly Expression[];
} & (
  | { readonly kind: 'stored'; readonly field: FieldRef }
  | { readonly kind: 'literal'; readonly value: Value }
  /** In doubles if its type is `float`, as a division's always is, and otherwise exact. Division by zero is missing. */
  | { readonly kind: 'arithmetic'; readonly operator: '+' | '-' | '*' | '/' }
  /** To text, as a `Value` is spelt; to a float; or from a float to a decimal, as `floor(x * 1e6 + 0.5) / 1e6`. */
  | { readonly kind: 'convert' }
  | { readonly kind: 'concat' | 'coalesce' | 'length' }
  /** Monday is weekday 1. The zone is the call's, and is set in every query. A `date` has none. */
  | { readonly kind: 'part'; readonly part: DatePart; readonly timeZone?: string }
  /**
   * Over the related rows that meet `where`, whose value is the operand. `value` is that of a to-one relation. `avg` is
   * the exact sum as a float, over the number of values. Of no values, `count` and `sum` are 0.
   */
  | {
      readonly kind: 'related';
      readonly result: Aggregate | 'value';
      readonly relation: RelationRef;
      readonly where: Condition;
    }
  /** The application's own SQL, with an operand between each two texts. Other backends read `stored`, or refuse. */
  | {
      readonly kind: 'sql';
      readonly texts: readonly string[];
      readonly stored: FieldRef;
      readonly statesProperty: boolean;
    }
);
