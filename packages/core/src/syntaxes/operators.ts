import { invalid, Refusal } from '../errors/refusal.ts';
import { escapeLike } from '../text/like.ts';
import { readBoolean } from '../values/scalars.ts';
import type { ReadContext } from './context.ts';
import {
  comparing,
  DROPPED,
  EXISTS,
  type Filter,
  joined,
  type Literal,
  literal,
  range,
  type Test,
  term,
} from './filter.ts';

// The operators that the conventions' tables are built from.

/** One use of an operator. */
export interface Use {
  /** Undefined inside a group that names the field. */
  readonly name: string | undefined;
  /** The field's full dotted name, for `describe`. */
  readonly path: string;
  readonly negated: boolean;
  readonly ignoreCase: boolean;
  readonly context: ReadContext;
  readonly start?: number | undefined;
  readonly end?: number | undefined;
}

/**
 * What an operator's name means in a convention. Take one from `operators`, or derive it from those.
 *
 * @example
 * ```ts
 * const notIn: Operator = operators.not(operators.oneOf);
 * ```
 */
export interface Operator {
  /** What it does, in a few words, for API descriptions. */
  readonly label: string;
  /** `nothing` ignores the value, and so holds even where that is blank. */
  readonly takes: 'value' | 'list' | 'pair' | 'flag' | 'nothing';
  readonly negated?: boolean;
  readonly ignoreCase?: boolean;
  /** Repeats of it make one list. */
  readonly isEquality?: boolean;
  /** The only values that it takes. */
  readonly words?: readonly string[];
  build(values: readonly Literal[], use: Use): Filter;
}

export function termFor({ name, negated, start, end }: Use, test: Test, flipped = false): Filter {
  return term(name, test, negated !== flipped, start, end);
}

export function refuse(refusal: Refusal, { context }: Use, at?: Literal): Filter {
  return context.report.add(refusal, at) ?? DROPPED;
}

/** An operator that takes one value. */
export function ofValue(label: string, build: (value: Literal, use: Use) => Filter): Operator {
  return { label, takes: 'value', build: (values, use) => build(values[0] as Literal, use) };
}

function equality(op: 'match' | 'eq' | 'in', label: string): Operator {
  return {
    label,
    takes: op === 'in' ? 'list' : 'value',
    isEquality: op !== 'in',
    build: (values, use) => termFor(use, { op, values, ignoreCase: use.ignoreCase }),
  };
}

function ordering(comparison: 'lt' | 'lte' | 'gt' | 'gte', label: string): Operator {
  return ofValue(label, (value, use) => termFor(use, comparing(comparison, value)));
}

/** A pattern operator, from the way it turns a value into a LIKE pattern. */
export function pattern(label: string, toLike: (text: string) => string): Operator {
  return ofValue(label, (value, use) =>
    termFor(use, { op: 'like', value: { ...value, text: toLike(value.text) }, ignoreCase: use.ignoreCase }),
  );
}

/** A value with no operator: equality, but a substring on a `match: 'contains'` field. */
export const plain: Operator = /* @__PURE__ */ equality('match', 'equals');
export const eq: Operator = /* @__PURE__ */ equality('eq', 'equals');
export const oneOf: Operator = /* @__PURE__ */ equality('in', 'is one of');
export const lt: Operator = /* @__PURE__ */ ordering('lt', 'is less than');
export const lte: Operator = /* @__PURE__ */ ordering('lte', 'is at most');
export const gt: Operator = /* @__PURE__ */ ordering('gt', 'is greater than');
export const gte: Operator = /* @__PURE__ */ ordering('gte', 'is at least');
export const like: Operator = /* @__PURE__ */ pattern('matches the LIKE pattern', (text) => text);
export const contains: Operator = /* @__PURE__ */ pattern('contains', (text) => `%${escapeLike(text)}%`);
export const startsWith: Operator = /* @__PURE__ */ pattern('starts with', (text) => `${escapeLike(text)}%`);
export const endsWith: Operator = /* @__PURE__ */ pattern('ends with', (text) => `%${escapeLike(text)}`);

export const regex: Operator = /* @__PURE__ */ ofValue('matches the regular expression', (value, use) =>
  termFor(use, { op: 'regex', value, ignoreCase: use.ignoreCase }),
);

export const between: Operator = {
  label: 'is between',
  takes: 'pair',
  build(values, use) {
    if (values.length === 2) return termFor(use, range(values[0], values[1]));
    return refuse(new Refusal('invalid_value', `A range needs two values, but has ${values.length}.`), use);
  },
};

/** An array has every one of the values. */
export const hasAll: Operator = {
  label: 'has all of',
  takes: 'list',
  build(values, use) {
    const each = values.map((value) => eq.build([value], use));
    // With no values it holds, but the name is still checked.
    if (each.length === 0) return oneOf.build([], { ...use, negated: !use.negated });
    return joined(use.negated ? 'or' : 'and', each);
  },
};

/** Missing if its value is true, and present if it is false. */
export const isNull: Operator = {
  label: 'is missing',
  takes: 'flag',
  build([value = literal('true')], use) {
    const flag = readBoolean(value.text);
    return flag instanceof Refusal ? refuse(flag, use, value) : termFor(use, EXISTS, flag);
  },
};

/** Missing, whatever its value. */
export const missing: Operator = {
  label: 'is missing',
  takes: 'nothing',
  build: (_, use) => termFor(use, EXISTS, true),
};

/** An operator whose value is one of a few words, such as `null`. Each word stands for a test of its own. */
export function oneWordOf(words: Readonly<Record<string, (use: Use) => Filter>>): Operator {
  const names = Object.keys(words);
  const build = (value: Literal, use: Use): Filter => {
    const word = value.text.trim().toLowerCase();
    const known = Object.hasOwn(words, word) ? words[word] : undefined;
    return known
      ? known(use)
      : refuse(invalid(value.text, `is not one of: ${names.join(', ')}.`), use, value);
  };
  return { ...ofValue('is', build), words: names };
}

export const IS_WORDS: Readonly<Record<string, (use: Use) => Filter>> = {
  true: (use) => eq.build([literal('true', 'boolean')], use),
  false: (use) => eq.build([literal('false', 'boolean')], use),
  null: (use) => termFor(use, EXISTS, true),
  not_null: (use) => termFor(use, EXISTS),
};

/** `true`, `false`, `null` or `not_null`. */
export const is: Operator = /* @__PURE__ */ oneWordOf(IS_WORDS);

/* @__NO_SIDE_EFFECTS__ */
export function not(operator: Operator): Operator {
  return { ...operator, negated: !operator.negated };
}

/* @__NO_SIDE_EFFECTS__ */
export function ignoringCase(operator: Operator): Operator {
  return { ...operator, ignoreCase: true };
}
