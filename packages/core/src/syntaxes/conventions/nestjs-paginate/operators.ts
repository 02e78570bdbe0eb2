import { quote, Refusal } from '../../../errors/refusal.ts';
import { describe } from '../../describe.ts';
import type { Operators } from '../../operator-table.ts';
import {
  between,
  eq,
  gt,
  gte,
  hasAll,
  ignoringCase,
  lt,
  lte,
  missing,
  type Operator,
  oneOf,
  pattern,
  refuse,
} from '../../operators.ts';

/** `%` and `_` stay wild, but a backslash at the end must not escape the `%` that is added after it. */
function thenAnything(text: string): string {
  let backslashes = 0;
  while (text[text.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1 ? `${text}\\%` : `${text}%`;
}

/** On one value, `$contains` would be equality, though it reads like a search for a substring. */
const arrayContains: Operator = {
  label: 'has all of',
  takes: 'list',
  build(values, use) {
    const field = describe(use.path, use.context);
    if (!field || field.isArray || field.isOpen) return hasAll.build(values, use);
    const message = `$contains needs an array, which ${quote(use.path)} is not. Use $ilike or $eq.`;
    return refuse(new Refusal('operator_not_allowed', message), use);
  },
};

export function paginateOperators(): Operators {
  return {
    $eq: eq,
    $gt: gt,
    $gte: gte,
    $lt: lt,
    $lte: lte,
    $in: oneOf,
    $btw: between,
    $null: missing,
    $ilike: ignoringCase(pattern('contains', (text) => `%${thenAnything(text)}`)),
    $sw: ignoringCase(pattern('starts with', thenAnything)),
    $contains: arrayContains,
  };
}
