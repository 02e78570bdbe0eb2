import { type Issue, QueryError } from '@wherekit/core';

/** A `QueryError` as a terminal shows it, with a caret under each fault. */
export class BadQuery extends Error {}

function describe({ message, start, end = 0, param }: Issue, text: string): string {
  // If the issue has a parameter, its offsets count from that parameter's value, so they cannot be shown in the whole
  // text.
  if (start === undefined || param !== undefined)
    return param === undefined ? message : `${param}: ${message}`;
  const width = (from: number, to: number): number => [...text.slice(from, to)].length;
  return `${message}\n  ${text.replace(/\p{Cc}/gu, ' ')}\n  ${' '.repeat(width(0, start))}${'^'.repeat(width(start, end) || 1)}`;
}

export function badQuery({ issues }: QueryError, text: string): BadQuery {
  return new BadQuery(issues.map((issue) => describe(issue, text)).join('\n'));
}

export function withCarets<T>(text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof QueryError ? badQuery(error, text) : error;
  }
}
