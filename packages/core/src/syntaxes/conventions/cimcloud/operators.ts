import { invalid } from '../../../errors/refusal.ts';
import { describe, holdsText } from '../../describe.ts';
import {
  type Comparison,
  comparing,
  EXISTS,
  type Filter,
  joined,
  type Literal,
  literal,
} from '../../filter.ts';
import type { Operators } from '../../operator-table.ts';
import {
  between,
  endsWith,
  eq,
  ignoringCase,
  missing,
  not,
  type Operator,
  ofValue,
  oneOf,
  pattern,
  refuse,
  startsWith,
  termFor,
  type Use,
} from '../../operators.ts';
import { withoutTable } from './reader.ts';

const flag: Operator = /* @__PURE__ */ ofValue('has the bit', (value, use) =>
  termFor(use, { op: 'bit', value }),
);

/** Tests that the first or last n characters equal the value. A value shorter than n can only equal the whole text. */
function affixOfLength(operator: Operator): Operator {
  return {
    ...operator,
    takes: 'pair',
    ignoreCase: true,
    build([length, value], use) {
      if (!length || !value || !/^\s*\d+\s*$/.test(length.text))
        return refuse(invalid(length?.text ?? '', 'is not a length.'), use, length);
      const excess = [...value.text].length - Number(length.text);
      return (excess === 0 ? operator : eq).build(excess > 0 ? [] : [value], use);
    },
  };
}

/** The field that a bound names, where it names one rather than a value. */
function fieldIn(value: Literal, { context }: Use): Literal | undefined {
  const name = withoutTable(value.text.trim(), context);
  return value.form === 'untyped' && describe(name, context) ? { ...value, text: name } : undefined;
}

function bound(comparison: Comparison): Operator {
  return ofValue('compares with', (value, use) => {
    const other = fieldIn(value, use);
    return termFor(use, other ? { op: 'compare', comparison, other } : comparing(comparison, value));
  });
}

function betweenBounds(values: readonly Literal[], use: Use): Filter {
  if (!values.some((value) => fieldIn(value, use))) return between.build(values, use);
  return joined(use.negated ? 'or' : 'and', [
    bound('gte').build(values, use),
    bound('lte').build(values.slice(1), use),
  ]);
}

/** An operator that matches text by this regex. A field of one of these types matches wherever it has a value. */
function shapedAs(source: string, types: readonly string[]): Operator {
  const build: Operator['build'] = (_, use) => {
    if (holdsText(use.path, use.context))
      return termFor(use, { op: 'regex', value: literal(source), ignoreCase: true, builtIn: true });
    return types.includes(describe(use.path, use.context)?.type ?? '')
      ? termFor(use, EXISTS)
      : eq.build([], use);
  };
  return { label: 'has the shape', takes: 'nothing', build };
}

export function cimcloudOperators(): Operators {
  return {
    searchexact: ignoringCase(eq),
    searchlist: ignoringCase(oneOf),
    searchlike: ignoringCase(pattern('contains', (text) => `%${text.replace(/[_\\]/g, '\\$&')}%`)),
    searchleft: affixOfLength(startsWith),
    searchright: affixOfLength(endsWith),
    searchbetween: { ...between, build: betweenBounds },
    searchlessthan: bound('lt'),
    searchlessthanequal: bound('lte'),
    searchgreaterthan: bound('gt'),
    searchgreaterthanequal: bound('gte'),
    searchflagon: flag,
    searchflagoff: not(flag),
    isnull: missing,
    isnumeric: shapedAs(String.raw`^[+-]?\d+(\.\d+)?$`, ['integer', 'bigint', 'float', 'decimal']),
    isdate: shapedAs(
      String.raw`^(\d{4}-\d\d?-\d\d?|\d\d?/\d\d?/\d{4})([ T]\d\d?:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d| ?[AP]M)?)?$`,
      ['date', 'datetime'],
    ),
  };
}
