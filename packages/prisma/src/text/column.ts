import { escapeLike, type FieldRef, otherCase } from '@wherekit/core/adapter';
import type { Context } from '../context.ts';
import { nativeTypeOf, widthOf } from '../dialects/native-type.ts';
import { and, type Filter, not, or } from '../filter.ts';
import { oneOf } from '../operators.ts';
import { patternFilter, spellingsBeyondAscii } from './like.ts';
import { withoutPadding } from './padding.ts';
import type { TextSubject } from './pattern.ts';

const LAST_CHARACTER = '\u{10ffff}';
// In a longer list, a second test for each value would cost too much, so the database's equality decides.
const MOST_RECHECKED = 100;

export function columnText(field: FieldRef, { rules, countPattern }: Context): TextSubject {
  const { property } = field;
  const padding = nativeTypeOf(field, rules)?.padding;
  const subject: TextSubject = {
    field,
    rules,
    countPattern,
    like: (operator, like, ignoreCase) => ({
      [property]: { [operator]: like, ...(ignoreCase && rules.text.hasIlike && { mode: 'insensitive' }) },
    }),
    oneOf: (values, ignoreCase) =>
      listFilter(padding ? values.map(withoutPadding) : values, ignoreCase, subject),
    ...(padding === 'kept' && { paddedTo: widthOf(field) }),
    ...(rules.text.hasIlike && {
      ilike: (like) => ({ [property]: { equals: like, mode: 'insensitive' } }),
    }),
    ...(rules.text.ordersByCodePoint && {
      prefix: (characters) => ({ [property]: startingWith(characters) }),
    }),
  };
  return subject;
}

/** Tests that the column equals one of the values. It is undefined where only patterns can do that. */
function listFilter(
  values: readonly string[],
  ignoreCase: boolean,
  subject: TextSubject,
): Filter | undefined {
  const { hasIlike, equalsMayIgnore } = subject.rules.text;
  if (ignoreCase && hasIlike) return listIgnoringCase(values, subject);
  switch (equalsMayIgnore) {
    case 'case':
      return listKeepingCase(values, subject);
    case 'trailingSpaces':
      return listKeepingSpaces(values, ignoreCase, subject);
    case 'nothing':
      return ignoreCase ? undefined : oneOf(subject.field, values);
  }
}

function isLeftToDatabase(values: readonly string[], { collation }: FieldRef): boolean {
  return collation === 'database' || values.length > MOST_RECHECKED;
}

/**
 * Prisma writes `in` with `lower()`, which an index serves. The database's locale may fold only ASCII, so other letters
 * are sent in both cases. A value with many of them becomes a pattern.
 */
function listIgnoringCase(values: readonly string[], subject: TextSubject): Filter {
  const { field, rules } = subject;
  const spellings = values.map((value) =>
    isLeftToDatabase(values, field) ? [value] : spellingsBeyondAscii(value, rules.limits.combinedLetters),
  );
  const listed = spellings.flatMap((each) => each ?? []);
  return or([
    listed.length > 0 && { [field.property]: { in: listed, mode: 'insensitive' } },
    ...values
      .filter((_, index) => !spellings[index])
      .map((value) => patternFilter([...value], true, subject)),
  ]);
}

/** Prisma casts a column to text for a pattern. So a pattern keeps case, even on a column where `=` ignores it. */
function listKeepingCase(values: readonly string[], { field, rules }: TextSubject): Filter {
  // A collation may ignore case too.
  const keepsCase = nativeTypeOf(field, rules)?.keepsCase && !field.native?.includes(' collate ');
  if (keepsCase || isLeftToDatabase(values, field)) return oneOf(field, values);
  const hasCase = (value: string): boolean => [...value].some(otherCase);
  const caseless = values.filter((value) => !hasCase(value));
  return or([
    oneOf(field, caseless),
    ...values
      .filter(hasCase)
      .map((value) => ({ [field.property]: { equals: value, startsWith: escapeLike(value) } })),
  ]);
}

/** LIKE sees the trailing spaces that `=` ignores. */
function listKeepingSpaces(values: readonly string[], ignoreCase: boolean, subject: TextSubject): Filter {
  const { field } = subject;
  if (field.collation === 'database') return oneOf(field, values);
  const isPadded = (value: string): boolean => value.endsWith(' ');
  const unpadded = values.filter((value) => !isPadded(value));
  return or([
    and([oneOf(field, unpadded), not(subject.like('endsWith', ' ', false))]),
    ...values.filter(isPadded).map((value) => patternFilter([...value], ignoreCase, subject)),
  ]);
}

/** The range of the texts that start with these characters, in the order of code points. */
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
