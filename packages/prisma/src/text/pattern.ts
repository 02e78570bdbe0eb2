import type { Dialect } from '@wherekit/core';
import { ANY_RUN, type FieldRef, type LikePart, likeParts, ONE_CHARACTER } from '@wherekit/core/adapter';
import type { Filter } from '../filter.ts';

/** Wildcards and single code points, which together match a whole text. */
export type Pattern = readonly LikePart[];

/** A column or a JSON path that holds text. Prisma passes the wildcards of each `like` on to the database. */
export interface TextSource {
  readonly field: FieldRef;
  readonly dialect: Dialect;
  readonly countPattern: () => void;
  like(operator: 'startsWith' | 'endsWith' | 'contains', like: string, ignoreCase: boolean): Filter;
  /** The whole text matches, ignoring case, where one operator says so. */
  readonly ilike?: (like: string) => Filter;
  /** The text starts with exactly these characters, where a range says so. */
  readonly prefix?: (characters: readonly string[]) => Filter;
  /** The text is one of these, where there is something better than patterns. */
  readonly oneOf?: (values: readonly string[], ignoreCase: boolean) => Filter | undefined;
}

export function patternOf(like: string): Pattern {
  return likeParts(like).flatMap((part): LikePart[] => (typeof part === 'string' ? [...part] : [part]));
}

export function isCharacter(part: LikePart): part is string {
  return typeof part === 'string';
}

/** As the database's LIKE reads it. SQLite's has no escape character. */
export function written(pattern: Pattern, dialect: Dialect): string {
  let like = '';
  for (const part of pattern) {
    if (part === ANY_RUN) like += '%';
    else if (part === ONE_CHARACTER) like += '_';
    else like += dialect !== 'sqlite' && '%_\\'.includes(part) ? `\\${part}` : part;
  }
  return like;
}

/** The patterns without repeats, and without a run next to a run. */
export function distinct(patterns: readonly Pattern[]): Pattern[] {
  const tidy = patterns.map((pattern) =>
    pattern.filter((part, i) => part !== ANY_RUN || pattern[i - 1] !== ANY_RUN),
  );
  return [...new Map(tidy.map((pattern) => [written(pattern, 'postgres'), pattern])).values()];
}
