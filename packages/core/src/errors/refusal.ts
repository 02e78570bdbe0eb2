import { recogniseCopies } from './copies.ts';
import type { IssueCode } from './query-error.ts';

/**
 * Why a name or value was refused. The report adds where it stood. It is cheaper than an `Error`, as it has no stack.
 */
export class Refusal {
  static {
    recogniseCopies(Refusal, 'Refusal');
  }

  readonly code: IssueCode;
  readonly message: string;
  readonly suggestion: string | undefined;

  constructor(code: IssueCode, message: string, suggestion?: string) {
    this.code = code;
    this.message = suggestion === undefined ? message : `${message} Did you mean ${quote(suggestion)}?`;
    this.suggestion = suggestion;
  }
}

const LONGEST_ECHO = 60;

/** A user's text, cut short and with nothing in it that could upset a log or a terminal. */
export function excerpt(text: string): string {
  const short = text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}

/** Refuses a value. The reason completes a sentence that starts with the value. */
export function invalid(text: string, reason: string, suggestion?: string): Refusal {
  return new Refusal('invalid_value', `${quote(text)} ${reason}`, suggestion);
}
