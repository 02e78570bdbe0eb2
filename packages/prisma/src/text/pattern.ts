import { ANY_RUN, type FieldRef, type LikePart, likeParts, ONE_CHARACTER } from '@wherekit/core/adapter';
import type { DialectRules } from '../dialects/dialect.ts';
import type { Filter } from '../filter.ts';

/** Wildcards and single code points, which together match a whole text. */
export type Pattern = readonly LikePart[];

/** A column or a JSON path that holds text. Prisma passes the wildcards of each `like` on to the database. */
export interface TextSubject {
  readonly field: FieldRef;
  readonly rules: DialectRules;
  readonly countPattern: () => void;
  /** The width that spaces pad the text to, where a pattern sees them. */
  readonly paddedTo?: number;
  like(operator: 'startsWith' | 'endsWith' | 'contains', like: string, ignoreCase: boolean): Filter;
  /** The whole text matches, ignoring case. It is absent if no single operator can test that. */
  readonly ilike?: (like: string) => Filter;
  /** The text starts with exactly these characters. It is absent if no range can test that. */
  readonly prefix?: (characters: readonly string[]) => Filter;
  /** The text is one of these. If this is absent or gives undefined, patterns are used instead. */
  readonly oneOf?: (values: readonly string[], ignoreCase: boolean) => Filter | undefined;
}

export function patternOf(like: string): Pattern {
  return likeParts(like).flatMap((part): LikePart[] => (typeof part === 'string' ? [...part] : [part]));
}

export function isCharacter(part: LikePart): part is string {
  return typeof part === 'string';
}

/** The pattern as text for LIKE. With `escapes`, a literal wildcard or backslash gets a backslash before it. */
export function likeText(pattern: Pattern, escapes: boolean): string {
  let like = '';
  for (const part of pattern) {
    if (part === ANY_RUN) like += '%';
    else if (part === ONE_CHARACTER) like += '_';
    else like += escapes && '%_\\'.includes(part) ? `\\${part}` : part;
  }
  return like;
}

/** Reduces each `%%` to `%`, and then removes the repeated patterns. */
export function distinct(patterns: readonly Pattern[]): Pattern[] {
  const tidy = patterns.map((pattern) =>
    pattern.filter((part, i) => part !== ANY_RUN || pattern[i - 1] !== ANY_RUN),
  );
  return [...new Map(tidy.map((pattern) => [likeText(pattern, true), pattern])).values()];
}
