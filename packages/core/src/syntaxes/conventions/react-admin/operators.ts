import { describe } from '../../describe.ts';
import { joined } from '../../filter.ts';
import type { Operators } from '../../operator-table.ts';
import {
  contains,
  eq,
  gt,
  gte,
  hasAll,
  ignoringCase,
  lt,
  lte,
  not,
  type Operator,
  oneOf,
} from '../../operators.ts';

/** Has the values: as elements of an array, or as parts of a text. */
function including(type: 'and' | 'or', label: string): Operator {
  return {
    label,
    takes: 'list',
    build(values, use) {
      const field = describe(use.path, use.context);
      if (field?.isArray || field?.isRelation || values.length === 0)
        return (type === 'and' ? hasAll : oneOf).build(values, use);
      const parts = values.map((value) => contains.build([value], use));
      return joined(use.negated ? 'and' : type, parts);
    },
  };
}

/** The suffixes of FakeRest, the back end of react-admin's demos. */
export function suffixOperators(): Operators {
  const includesAny = including('or', 'includes any of');
  return {
    eq,
    neq: not(eq),
    eq_any: oneOf,
    neq_any: not(oneOf),
    lt,
    lte,
    gt,
    gte,
    inc: including('and', 'includes all of'),
    inc_any: includesAny,
    ninc_any: not(includesAny),
    q: ignoringCase(contains),
  };
}
