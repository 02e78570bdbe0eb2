import { QueryError } from '@wherekit/core';
import type { Backend } from './backend.ts';

export function isUnsupported(error: unknown): error is QueryError {
  return error instanceof QueryError && error.issues.every(({ code }) => code === 'unsupported');
}

/** Whether the error is a refusal, from a backend that is allowed to refuse. */
export function isAllowedRefusal({ can }: Backend, error: unknown): boolean {
  return !can.sayEveryQuery && isUnsupported(error);
}
