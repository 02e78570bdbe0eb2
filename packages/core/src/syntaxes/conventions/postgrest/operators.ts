import { Refusal } from '../../../errors/refusal.ts';
import { joined } from '../../filter.ts';
import type { Operators } from '../../operator-table.ts';
import { type Operator, oneOf, pattern, refuse } from '../../operators.ts';
import { splitList } from '../../requests/values.ts';

export const starLike: Operator = /* @__PURE__ */ pattern(
  'matches the LIKE pattern, in which * is %',
  (text) => text.replace(/\\.|\*/gs, (found) => (found === '*' ? '%' : found)),
);

function quantified(operator: Operator, quantifier: 'any' | 'all'): Operator {
  return {
    ...operator,
    label: `${operator.label}, for ${quantifier} of {a,b}`,
    isEquality: false,
    build([list], use) {
      const items = /^\{(.*)\}$/s.exec(list?.text.trim() ?? '')?.[1];
      if (items === undefined)
        return refuse(new Refusal('syntax', 'Expected a list in braces, as in {a,b}.'), use);
      const each = splitList(items, use.context.report).map((item) => operator.build([item], use));
      const needsAll = (quantifier === 'all') !== use.negated;
      // An empty list decides by itself, but the name is still checked.
      if (each.length === 0) return oneOf.build([], { ...use, negated: needsAll });
      return joined(needsAll ? 'and' : 'or', each);
    },
  };
}

/** `like(any).{a*,b*}` and `gt(all).{1,2}`, for each of these operators. */
export function withQuantifiers(operators: Operators): Operators {
  return Object.fromEntries(
    Object.entries(operators).flatMap(([name, operator]) =>
      (['any', 'all'] as const).map((word) => [`${name}(${word})`, quantified(operator, word)]),
    ),
  );
}

/** Refuses a JSON object that is malformed, or that tests an array. It would otherwise be read as a list of text. */
export function ofArraysOnly(operator: Operator): Operator {
  return {
    ...operator,
    build: (values, use) =>
      values.some(({ form, text }) => form === 'untyped' && /^"[^"]*"\s*:/.test(text))
        ? refuse(
            new Refusal('unsupported', 'Only a JSON field can contain an object, which must be valid JSON.'),
            use,
          )
        : operator.build(values, use),
  };
}
