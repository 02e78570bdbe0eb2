import { ANY_RUN, type LikePart, ONE_CHARACTER, otherCase } from '@wherekit/core/adapter';
import { refusal } from '../context.ts';
import { and, type Filter, not, or } from '../filter.ts';
import { isCharacter, type Pattern, type TextSource, written } from './pattern.ts';

// Letters that must be tried in every combination of cases, and letters that can be tried one at a time.
const MOST_COMBINED = { postgres: 6, sqlite: 8 };
const MOST_LETTERS = 64;

/** The whole text matches the pattern. */
export function patternFilter(pattern: Pattern, ignoreCase: boolean, source: TextSource): Filter {
  if (source.dialect !== 'sqlite') return inEveryCase(pattern, ignoreCase, source);

  // SQLite's LIKE can neither escape a wildcard nor keep case, but a range can test how a text starts.
  const wildcard = pattern.findIndex((part) => !isCharacter(part));
  const literal = (wildcard < 0 ? pattern : pattern.slice(0, wildcard)) as string[];
  const unescapable = pattern.findLastIndex((part) => part === '%' || part === '_') + 1;
  const keepsCase = !ignoreCase && source.prefix && source.field.collation === 'exact';
  const head = keepsCase ? literal : literal.slice(0, unescapable);
  if (head.length === 0 && unescapable === 0) return inEveryCase(pattern, ignoreCase, source);

  const letters = ignoreCase ? positionsOf(head, hasCase) : [];
  const { prefix } = source;
  if (!prefix || unescapable > head.length || letters.length > MOST_COMBINED.sqlite) {
    throw refusal(`Searching "${source.field.name}" for text with "%" or "_" in this place`, source.dialect);
  }
  const rest = pattern.slice(head.length);
  const heads = spellings(head, letters);
  heads.forEach(source.countPattern);
  return and([
    or(heads.map(prefix)),
    (rest.length === 1 && rest[0] === ANY_RUN) ||
      inEveryCase([...head.map((): LikePart => ONE_CHARACTER), ...rest], ignoreCase, source),
  ]);
}

/** SQLite, and PostgreSQL with locale C, fold ASCII only. So other letters are written in both cases. */
function inEveryCase(pattern: Pattern, ignoreCase: boolean, source: TextSource): Filter {
  const { dialect, field } = source;
  const like = (spelling: Pattern): Filter => wholeLike(spelling, ignoreCase, source);
  if (!ignoreCase || dialect === 'mysql' || field.collation === 'database') return like(pattern);

  const letters = positionsOf(pattern, (character) => character > '\x7f' && hasCase(character));
  if (letters.length === 0) return like(pattern);
  // Only between two runs is a letter's place unknown. Elsewhere, each can be tested without the others.
  const [firstRun, lastRun] = [pattern.indexOf(ANY_RUN), pattern.lastIndexOf(ANY_RUN)];
  const floating = letters.filter((at) => at > firstRun && at < lastRun);
  if (floating.length > MOST_COMBINED[dialect] || letters.length > MOST_LETTERS) {
    if (dialect === 'postgres') return like(pattern);
    throw refusal(`Ignoring the case of this many letters beyond ASCII in "${field.name}"`, dialect);
  }
  const testing = (kept: readonly number[]): Filter => {
    const others = pattern.map((part, at) =>
      letters.includes(at) && !kept.includes(at) ? ONE_CHARACTER : part,
    );
    return or(spellings(others, kept).map(like));
  };
  // The tests of single letters come first, as they turn most rows away cheaply.
  return and([...letters.map((at) => testing([at])), floating.length < 2 || testing(floating)]);
}

/** Prisma always puts a `%` at one end, so a pattern with none there takes two tests. */
function wholeLike(pattern: Pattern, ignoreCase: boolean, source: TextSource): Filter {
  const like = (operator: Parameters<TextSource['like']>[0], parts: Pattern): Filter =>
    source.like(operator, written(parts, source.dialect), ignoreCase);
  source.countPattern();
  const [opensWithRun, endsWithRun] = [pattern[0] === ANY_RUN, pattern.at(-1) === ANY_RUN];
  if (opensWithRun && endsWithRun) return like('contains', pattern.slice(1, -1));
  if (opensWithRun) return like('endsWith', pattern.slice(1));
  if (endsWithRun) return like('startsWith', pattern.slice(0, -1));
  if (ignoreCase && source.ilike) return source.ilike(written(pattern, source.dialect));
  const lastRun = pattern.lastIndexOf(ANY_RUN);
  return and([
    like('startsWith', pattern),
    lastRun < 0
      ? not(like('startsWith', [...pattern, ONE_CHARACTER]))
      : like('endsWith', pattern.slice(lastRun + 1)),
  ]);
}

function hasCase(character: string): boolean {
  return otherCase(character) !== undefined;
}

function positionsOf(pattern: Pattern, test: (character: string) => boolean): number[] {
  return pattern.flatMap((part, at) => (isCharacter(part) && test(part) ? [at] : []));
}

/** The pattern with the letters at these positions in every combination of cases. */
function spellings<Part extends LikePart>(pattern: readonly Part[], positions: readonly number[]): Part[][] {
  let all = [[...pattern]];
  for (const at of positions) {
    all = all.flatMap((spelling) => [spelling, spelling.with(at, otherCase(spelling[at] as string) as Part)]);
  }
  return all;
}
