import type { Dialect } from '@wherekit/core';
import { escapeLike, type FieldRef, otherCase } from '@wherekit/core/adapter';
import type { Context } from '../context.ts';
import { and, type Filter, not, or } from '../filter.ts';
import { oneOf } from '../operators.ts';
import { patternFilter } from './like.ts';
import type { TextSource } from './pattern.ts';

const LAST_CHARACTER = '\u{10ffff}';
// A second test for each value of a longer list would cost more than the list.
const MOST_RECHECKED = 100;

export function columnText(field: FieldRef, { dialect, countPattern }: Context): TextSource {
  const { property } = field;
  const source: TextSource = {
    field,
    dialect,
    countPattern,
    // Only PostgreSQL takes `mode`.
    like: (operator, like, ignoreCase) => ({
      [property]: { [operator]: like, ...(ignoreCase && dialect === 'postgres' && { mode: 'insensitive' }) },
    }),
    oneOf: (values, ignoreCase) => LISTS[dialect](values, ignoreCase, source),
    ...(dialect === 'postgres' && {
      ilike: (like) => ({ [property]: { equals: like, mode: 'insensitive' } }),
    }),
    ...(dialect === 'sqlite' && { prefix: (characters) => ({ [property]: startingWith(characters) }) }),
  };
  return source;
}

type List = (values: readonly string[], ignoreCase: boolean, source: TextSource) => Filter | undefined;

const LISTS: Record<Dialect, List> = {
  postgres(values, ignoreCase, source) {
    const { field } = source;
    const isLeftToDatabase = field.collation === 'database' || values.length > MOST_RECHECKED;
    if (ignoreCase) {
      const isPlain = (value: string): boolean => isLeftToDatabase || !/[^\0-\x7f]/.test(value);
      const plain = values.filter(isPlain);
      return or([
        plain.length > 0 && { [field.property]: { in: plain, mode: 'insensitive' } },
        ...values.filter((value) => !isPlain(value)).map((value) => patternFilter([...value], true, source)),
      ]);
    }
    if (isLeftToDatabase) return oneOf(field, values);
    // `=` ignores case on a citext column. Prisma casts to text for a pattern, which then keeps it.
    const hasCase = (value: string): boolean => [...value].some(otherCase);
    return or([
      oneOf(
        field,
        values.filter((value) => !hasCase(value)),
      ),
      ...values
        .filter(hasCase)
        .map((value) => ({ [field.property]: { equals: value, startsWith: escapeLike(value) } })),
    ]);
  },

  mysql(values, ignoreCase, source) {
    const { field } = source;
    if (field.collation === 'database') return oneOf(field, values);
    // `=` ignores trailing spaces, and LIKE does not.
    const isPadded = (value: string): boolean => value.endsWith(' ');
    return or([
      and([
        oneOf(
          field,
          values.filter((value) => !isPadded(value)),
        ),
        not(source.like('endsWith', ' ', false)),
      ]),
      ...values.filter(isPadded).map((value) => patternFilter([...value], ignoreCase, source)),
    ]);
  },

  sqlite: (values, ignoreCase, { field }) => (ignoreCase ? undefined : oneOf(field, values)),
};

/** SQLite orders text by code point. */
function startingWith(characters: readonly string[]): { gte: string; lt?: string } {
  const gte = characters.join('');
  const at = characters.findLastIndex((character) => character !== LAST_CHARACTER);
  const code = characters[at]?.codePointAt(0);
  if (code === undefined) return { gte };
  return {
    gte,
    lt: characters.slice(0, at).join('') + String.fromCodePoint(code === 0xd7ff ? 0xe000 : code + 1),
  };
}
