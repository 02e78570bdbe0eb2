import type { FieldRef, RelationRef } from '@wherekit/core/adapter';

// A condition as SQL, in pieces that a query builder can say with its own methods.

/**
 * A table under an alias.
 *
 * @example
 * ```ts
 * const source: Source = { alias: undefined, table: 'products' };
 * ```
 */
export interface Source {
  /** Undefined for the table that the caller's own query is about. */
  readonly alias: string | undefined;
  readonly table: string;
  /** @internal In a statement that reads an include, it stands for the table of the parents. */
  readonly isOwner?: boolean;
  /** How it was reached. `isJunction` marks the join table of a many-to-many relation. */
  readonly from?: { readonly source: Source; readonly relation: RelationRef; readonly isJunction: boolean };
}

/**
 * A column of one of the statement's tables. Its name is not yet quoted.
 *
 * @example
 * ```ts
 * const qualified = ({ source, name }: Column) => knex.ref(`${source.alias ?? source.table}.${name}`);
 * ```
 */
export interface Column {
  readonly kind: 'column';
  readonly source: Source;
  readonly name: string;
  /** The same column as an ORM's entity knows it. */
  readonly property: string;
}

/**
 * A value to bind. It must never be written into the text.
 *
 * @example
 * ```ts
 * const five: Parameter = { kind: 'parameter', value: 5, type: 'integer' };
 * ```
 */
export interface Parameter {
  readonly kind: 'parameter';
  readonly value: string | number | boolean;
  /** The type of the field that it is compared with. */
  readonly type: FieldRef['type'];
}

/**
 * Raw SQL, for what no builder has a method for. Its strings are always ours, never a user's.
 *
 * @example
 * ```ts
 * const zero: Fragment = { kind: 'fragment', parts: ['0'] };
 * ```
 */
export interface Fragment {
  readonly kind: 'fragment';
  readonly parts: readonly (string | Sql | Operand)[];
}

/**
 * `SELECT select FROM source WHERE where`, which may refer to the rows round it.
 *
 * @example
 * ```ts
 * whereSql(parse('reviews.rating:5', products), 'postgres'); // kind 'exists', with a subquery on reviews
 * ```
 */
export interface Subquery {
  readonly kind: 'subquery';
  readonly select: Column | Fragment | Subquery;
  readonly source: Source;
  readonly where: Sql;
}

/**
 * Whatever has a value, and so may stand on either side of a comparison.
 *
 * @example
 * ```ts
 * const isMissing = (left: Operand): Sql => ({ kind: 'null', left, negated: false });
 * ```
 */
export type Operand = Column | Parameter | Fragment | Subquery;
export type Comparator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/**
 * True of the wanted rows, and false or NULL of the others. A fragment is safe to AND and OR as it stands.
 *
 * @example
 * ```ts
 * const tree: Sql | undefined = whereSql(parse('stock:>5', products), 'postgres'); // kind 'compare'
 * ```
 */
export type Sql =
  | { readonly kind: 'and' | 'or'; readonly items: readonly Sql[] }
  | { readonly kind: 'not'; readonly item: Sql }
  | {
      readonly kind: 'compare';
      readonly left: Operand;
      readonly operator: Comparator;
      readonly right: Operand;
    }
  | {
      readonly kind: 'in';
      readonly left: Operand;
      readonly values: readonly Operand[];
      readonly negated: boolean;
    }
  | { readonly kind: 'between'; readonly left: Operand; readonly low: Operand; readonly high: Operand }
  | { readonly kind: 'null'; readonly left: Operand; readonly negated: boolean }
  | { readonly kind: 'exists'; readonly subquery: Subquery; readonly negated: boolean }
  | Fragment;

export function sql(strings: TemplateStringsArray, ...values: (Sql | Operand)[]): Fragment {
  const parts = new Array<string | Sql | Operand>(2 * values.length + 1);
  parts[0] = strings[0] as string;
  for (let i = 0; i < values.length; i++) {
    parts[2 * i + 1] = values[i] as Sql | Operand;
    parts[2 * i + 2] = strings[i + 1] as string;
  }
  return { kind: 'fragment', parts };
}

export function keyword(text: string): Fragment {
  return { kind: 'fragment', parts: [text] };
}

export function list(items: readonly (Sql | Operand)[], separator: string): Fragment {
  return { kind: 'fragment', parts: items.flatMap((item, i) => (i === 0 ? [item] : [separator, item])) };
}

/**
 * `1 = 1`, for when SQL needs a condition and there is none.
 *
 * @example
 * ```ts
 * const where = whereSql(query, 'postgres') ?? TRUE;
 * ```
 */
export const TRUE: Fragment = keyword('1 = 1');
export const FALSE: Fragment = keyword('1 = 0');

export function parameter(value: Parameter['value'], type: Parameter['type'] = 'text'): Parameter {
  return { kind: 'parameter', value, type };
}

export function column(source: Source, name: string, property = name): Column {
  return { kind: 'column', source, name, property };
}

export function compare(left: Operand, operator: Comparator, right: Operand): Sql {
  return { kind: 'compare', left, operator, right };
}

export function among(left: Operand, values: readonly Operand[]): Sql {
  return values.length === 1
    ? compare(left, '=', values[0] as Operand)
    : { kind: 'in', left, values, negated: false };
}

export function isNull(left: Operand, negated = false): Sql {
  return { kind: 'null', left, negated };
}

// SQLite nests a chain of ANDs or ORs as deep as it is long, and stops at a depth of 1,000.
const LONGEST_CHAIN = 12;

/** Splits a long run into a shallow tree. */
export function chained<Item>(items: readonly Item[], join: (items: readonly Item[]) => Item): Item {
  if (items.length === 1) return items[0] as Item;
  if (items.length <= LONGEST_CHAIN) return join(items);
  const size = Math.ceil(items.length / 4);
  const quarters = [0, 1, 2, 3].map((i) => items.slice(i * size, (i + 1) * size));
  return join(quarters.map((quarter) => chained(quarter, join)));
}

function group(kind: 'and' | 'or', given: readonly Sql[]): Sql {
  const items: Sql[] = [];
  for (const item of given) {
    if (item.kind === kind && item.items.length <= 2) items.push(...item.items);
    else if (item !== (kind === 'and' ? TRUE : FALSE)) items.push(item);
  }
  if (items.length === 0) return kind === 'and' ? TRUE : FALSE;
  if (items.length > 1 && items.length <= LONGEST_CHAIN) return { kind, items };
  return chained<Sql>(items, (members) => ({ kind, items: members }));
}

export function and(items: readonly Sql[]): Sql {
  return group('and', items);
}

export function or(items: readonly Sql[]): Sql {
  return group('or', items);
}
