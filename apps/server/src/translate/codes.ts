import type { IssueCode, QueryError } from '@wherekit/core';

const CODES: Readonly<Record<IssueCode, string>> = {
  syntax: 'PARSE_ERROR',
  unknown_operator: 'PARSE_ERROR',
  empty_filter: 'PARSE_ERROR',
  unknown_field: 'FIELD_NOT_FOUND',
  invalid_value: 'TYPE_MISMATCH',
  operator_not_allowed: 'FEATURE_DISABLED',
  unsupported: 'UNSUPPORTED_SYNTAX',
  limit_exceeded: 'PARSE_ERROR',
};

const LIMIT_CODES: readonly (readonly [RegExp, string])[] = [
  [/limits\.\w+Length/, 'QUERY_TOO_LONG'],
  [/limits\.(?:values|conditions)/, 'TOO_MANY_PARAMETERS'],
];

/** rsearch's code for the first issue. */
export function codeOf({ issues: [issue] }: QueryError): string {
  const ofLimit =
    issue?.code === 'limit_exceeded' && LIMIT_CODES.find(([limit]) => limit.test(issue.message));
  return ofLimit ? ofLimit[1] : CODES[issue?.code ?? 'syntax'];
}
