import type { Operators } from '../../operator-table.ts';
import {
  between,
  contains,
  endsWith,
  eq,
  gt,
  gte,
  lt,
  lte,
  missing,
  not,
  oneOf,
  startsWith,
} from '../../operators.ts';

/** react-querybuilder's default operators. */
export function ruleOperators(): Operators {
  return {
    '=': eq,
    '!=': not(eq),
    '<': lt,
    '<=': lte,
    '>': gt,
    '>=': gte,
    contains,
    beginsWith: startsWith,
    endsWith,
    doesNotContain: not(contains),
    doesNotBeginWith: not(startsWith),
    doesNotEndWith: not(endsWith),
    null: missing,
    notNull: not(missing),
    in: oneOf,
    notIn: not(oneOf),
    between,
    notBetween: not(between),
  };
}
