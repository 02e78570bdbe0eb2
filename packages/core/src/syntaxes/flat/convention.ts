import type { ReadContext } from '../context.ts';
import type { Filter, Literal } from '../filter.ts';
import type { Operators } from '../operator-table.ts';
import type { Operator } from '../operators.ts';
import type { RequestContext } from '../requests/keys.ts';
import type { Input } from '../requests/params.ts';
import type { Convention } from '../syntax.ts';

/**
 * One condition of a flat request.
 *
 * @example
 * ```ts
 * const clause: Clause = { name: 'price', operator: 'over', value: '100' };
 * ```
 */
export interface Clause {
  readonly name: string;
  /** A name in the convention's table. With none, it is a plain value. */
  readonly operator?: string | undefined;
  readonly value: Input;
  /**
   * The values, if the convention has split them itself. An empty text is then a value, and is not skipped as blank.
   */
  readonly literals?: readonly Literal[] | undefined;
  /** Makes the operator negative. */
  readonly negated?: boolean | undefined;
  /** NOT, round the whole condition. */
  readonly not?: boolean | undefined;
  /**
   * How it joins the others, if not by AND. All clauses with `any` form one OR group. `else` is ORed with all before
   * it. `apart` is ANDed, but may match a different related row.
   */
  readonly join?: 'any' | 'else' | 'apart' | undefined;
}

export interface FlatContext extends RequestContext {
  /** @internal Reads a key in the usual way: a field, the separator and an operator. */
  split(key: string): Pick<Clause, 'name' | 'operator'>;
  /** @internal The condition that a clause stands for, for a convention that has groups of its own. */
  filterOf(clause: Clause, schema?: ReadContext['schema']): Filter;
}

export type Pair = readonly [key: string, value: string];

/** A condition for a printer to write. */
export interface WrittenClause {
  readonly name: string;
  readonly operator: string | undefined;
  /** One for each value. */
  readonly values: readonly string[];
  /** The values as one text, with commas between them. */
  readonly text: string;
  readonly not: boolean;
  readonly crossesMany: boolean;
}

/**
 * What `flatSyntax` takes: a convention with one condition in each parameter.
 *
 * @example
 * ```ts
 * const house: FlatConvention = { name: 'house', separator: '-', operators: { over: operators.gt }, keys: {} };
 * parseRequest('price-over=100', products, { syntax: flatSyntax(house) });
 * ```
 */
export interface FlatConvention extends Convention {
  readonly operators: Operators;
  /** What stands between a field and its operator. */
  readonly separator?: string;
  /** The operator of a value that has none. */
  readonly plain?: Operator;
  /** Turns a name as it is written into a dotted path. */
  readonly nameOf?: (text: string, context: ReadContext) => string;
  /**
   * Reads one parameter, or one value of the `filter` key where the convention has that. The default is
   * a field, the separator and an operator in the key. It returns undefined after a fault.
   */
  readonly read?: (key: string, value: Input, context: FlatContext) => Clause | Filter | undefined;
  /** The opposite of `read`, for printers. Without it, a convention that has `read` cannot be printed. */
  readonly write?: (clause: WrittenClause) => Pair | undefined;
  /** For printers: writes an OR of the members. Each member is a list of parameters that are ANDed. */
  readonly writeAny?: (members: readonly (readonly Pair[])[]) => readonly Pair[] | undefined;
  /**
   * How the repeats of a parameter are joined. By default, equalities make a list and others are ANDed. With `or`,
   * repeats on an array or a to-many relation are still ANDed.
   */
  readonly repeats?: 'and' | 'or';
  /** @internal With `repeats: 'or'`, those on an array or a to-many relation are ORed too. */
  readonly alwaysOr?: boolean;
  /** Parameters on one relation mean the same related row. */
  readonly sameRow?: boolean;
}
