import { recogniseCopies } from './copies.ts';

/**
 * The kind of a fault, for code to act on without reading the message.
 *
 * @example
 * ```ts
 * const result = safeParse('prise:>10', products);
 * if (!result.success) console.log(result.error.issues[0]?.code); // 'unknown_field'
 * ```
 */
export type IssueCode =
  | 'syntax'
  | 'unknown_field'
  | 'unknown_operator'
  | 'operator_not_allowed'
  | 'invalid_value'
  | 'empty_filter'
  | 'limit_exceeded'
  | 'unsupported';

/**
 * One fault in a user's input. Its message is fit to show to that user.
 *
 * @example
 * ```ts
 * const result = safeParse('prise:>10', products);
 * if (!result.success) console.log(result.error.issues[0]?.suggestion); // 'price'
 * ```
 */
export interface Issue {
  readonly code: IssueCode;
  readonly message: string;
  /** Offsets into the text, or into the value of `param`. */
  readonly start?: number;
  readonly end?: number;
  /** The request parameter at fault. */
  readonly param?: string;
  /** The nearest name or value that is allowed. */
  readonly suggestion?: string;
}

/**
 * An RFC 9457 body, to be sent as `application/problem+json`.
 *
 * @example
 * ```ts
 * const result = safeParse('prise:>10', products);
 * if (!result.success) Response.json(result.error.toProblemDetails(), { status: 400 });
 * ```
 */
export interface ProblemDetails {
  readonly type: 'about:blank';
  readonly title: 'Bad Request';
  readonly status: 400;
  readonly detail: string;
  readonly issues: readonly Issue[];
}

/**
 * The one error that a user's input can cause.
 *
 * @example
 * ```ts
 * try {
 *   parse('prise:>10', products);
 * } catch (error) {
 *   if (error instanceof QueryError) console.log(error.status, error.issues[0]?.suggestion);
 * }
 * ```
 */
export class QueryError extends Error {
  static {
    recogniseCopies(QueryError, 'QueryError');
  }

  override readonly name: 'QueryError' = 'QueryError';
  readonly status: 400 = 400;
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map((issue) => issue.message).join(' '));
    this.issues = issues;
  }

  toJSON(): { name: 'QueryError'; status: 400; message: string; issues: readonly Issue[] } {
    return { name: this.name, status: this.status, message: this.message, issues: this.issues };
  }

  toProblemDetails(): ProblemDetails {
    return {
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: this.message,
      issues: this.issues,
    };
  }
}

/**
 * The error for a query that is valid, but that a backend or syntax cannot say exactly.
 *
 * @example
 * ```ts
 * throw unsupported('Fuzzy matching', 'my adapter');
 * ```
 */
export function unsupported(feature: string, backend: string): QueryError {
  const message = `${feature.charAt(0).toUpperCase()}${feature.slice(1)} is not supported by ${backend}.`;
  return new QueryError([{ code: 'unsupported', message }]);
}
