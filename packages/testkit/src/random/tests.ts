import type { Literal, Test } from '@wherekit/core/syntaxes';
import fc from 'fast-check';
import { CHARACTERS, text } from './values.ts';

// Random tests of one field, as a syntax would hand them to `bind`.

export const untyped = (value: unknown): Literal => ({ text: String(value), form: 'untyped' });

export function literalFrom(values: readonly unknown[]): fc.Arbitrary<Literal> {
  return fc.constantFrom(...values).map(untyped);
}

export const textLiteral: fc.Arbitrary<Literal> = text.map(untyped);

export function equality(value: fc.Arbitrary<Literal>): fc.Arbitrary<Test> {
  const orNull = fc.oneof(
    { weight: 8, arbitrary: value },
    fc.constant<Literal>({ text: 'null', form: 'null' }),
  );
  return fc.oneof(
    {
      weight: 4,
      arbitrary: fc.record({
        op: fc.constant('in' as const),
        values: fc.array(orNull, { maxLength: 4 }),
        ignoreCase: fc.boolean(),
      }),
    },
    {
      weight: 3,
      arbitrary: fc.record({
        op: fc.constant('match' as const),
        values: fc.tuple(value),
        ignoreCase: fc.constant(false),
      }),
    },
    fc.constant<Test>({ op: 'exists' }),
  );
}

export function ordered(
  value: fc.Arbitrary<Literal>,
  bound: fc.Arbitrary<Literal> = value,
): fc.Arbitrary<Test> {
  const end = fc.option(bound, { nil: undefined, freq: 3 });
  return fc.oneof(
    equality(value),
    fc.record({
      op: fc.constant('range' as const),
      lower: end,
      upper: end,
      includeLower: fc.boolean(),
      includeUpper: fc.boolean(),
    }),
  );
}

const escaped = (special: RegExp): fc.Arbitrary<string> =>
  fc.constantFrom(...CHARACTERS).map((character) => character.replace(special, '\\$&'));

const likePattern = fc.string({
  unit: fc.oneof(fc.constantFrom('%', '%', '_'), escaped(/[%_\\]/)),
  maxLength: 5,
});

const regexAtom = fc.oneof(
  escaped(/[\\^$.*+?()[\]{}|]/),
  fc.constantFrom(
    '.',
    '\\d',
    '\\w',
    '\\s',
    '\\W',
    '\\S',
    '[a-k]',
    '[^a]',
    '[^é\\s]',
    '[А-я]',
    '[\\]^-]',
    '[&:]',
    '(a|Éa|)',
    '(?:ab )',
  ),
);

const regexSource = fc
  .tuple(
    fc.constantFrom('', '^'),
    fc.array(fc.tuple(regexAtom, fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{0,2}?', '.*')), {
      maxLength: 3,
    }),
    fc.constantFrom('', '$', '|^b$'),
  )
  .map(([start, parts, end]) => start + parts.flat().join('') + end);

export const patterns: fc.Arbitrary<Test> = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      op: fc.constantFrom('like' as const, 'wildcard' as const),
      value: likePattern.map(untyped),
      ignoreCase: fc.boolean(),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      op: fc.constant('regex' as const),
      value: regexSource.map(untyped),
      ignoreCase: fc.boolean(),
    }),
  },
  fc.record({ op: fc.constant('fuzzy' as const), value: textLiteral, distance: fc.nat(2) }),
  fc.record({ op: fc.constant('proximity' as const), value: textLiteral, distance: fc.nat(3) }),
);

/** With no range: the order of text is each database's own. */
export const textTests: fc.Arbitrary<Test> = fc.oneof(equality(textLiteral), patterns);

export function comparedWith(...names: string[]): fc.Arbitrary<Test> {
  return fc.record({
    op: fc.constant('compare' as const),
    comparison: fc.constantFrom('eq' as const, 'lt' as const, 'lte' as const, 'gt' as const, 'gte' as const),
    other: literalFrom(names),
  });
}

export function bits(...positions: number[]): fc.Arbitrary<Test> {
  return fc.record({ op: fc.constant('bit' as const), value: literalFrom(positions) });
}
