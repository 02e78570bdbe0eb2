import { ANY_RUN, type LikePart, ONE_CHARACTER, otherCase, shownName } from '@wherekit/core/adapter';
import { refusal } from '../context.ts';
import { and, type Filter, not, or } from '../filter.ts';
import { paddedFilter } from './padding.ts';
import { isCharacter, likeText, type Pattern, type TextSubject } from './pattern.ts';

// Each letter that is tried in both cases adds two patterns.
const MOST_LETTERS = 64;

/** The whole text matches the pattern. */
export function patternFilter(pattern: Pattern, ignoreCase: boolean, subject: TextSubject): Filter {
  const { rules, paddedTo } = subject;
  // Prisma casts the column to text, which drops its padding, only for a pattern that keeps case.
  if (paddedTo && ignoreCase)
    return paddedFilter(pattern, paddedTo, (each) => inEveryCase(each, true, subject));
  if (rules.text.likeHasEscape) return inEveryCase(pattern, ignoreCase, subject);

  // This LIKE can neither escape a wildcard nor keep case. So the start of the text is tested with a range.
  const wildcard = pattern.findIndex((part) => !isCharacter(part));
  const literal = (wildcard < 0 ? pattern : pattern.slice(0, wildcard)) as string[];
  const unescapable = pattern.findLastIndex((part) => part === '%' || part === '_') + 1;
  const keepsCase = !ignoreCase && subject.prefix && subject.field.collation === 'exact';
  const head = keepsCase ? literal : literal.slice(0, unescapable);
  if (head.length === 0 && unescapable === 0) return inEveryCase(pattern, ignoreCase, subject);

  const letters = ignoreCase ? positionsOf(head, hasCase) : [];
  const { prefix } = subject;
  if (!prefix || unescapable > head.length || letters.length > rules.limits.combinedLetters) {
    throw refusal(`Searching "${shownName(subject.field)}" for text with "%" or "_" in this place`, rules);
  }
  const rest = pattern.slice(head.length);
  const heads = caseVariants(head, letters);
  heads.forEach(subject.countPattern);
  return and([
    or(heads.map(prefix)),
    (rest.length === 1 && rest[0] === ANY_RUN) ||
      inEveryCase([...head.map((): LikePart => ONE_CHARACTER), ...rest], ignoreCase, subject),
  ]);
}

/** Where LIKE may fold only ASCII, other letters are written out in both cases. */
function inEveryCase(pattern: Pattern, ignoreCase: boolean, subject: TextSubject): Filter {
  const { rules, field } = subject;
  const { likeFoldsBeyondAscii } = rules.text;
  const like = (spelling: Pattern): Filter => wholeLike(spelling, ignoreCase, subject);
  if (!ignoreCase || likeFoldsBeyondAscii === 'always' || field.collation === 'database')
    return like(pattern);

  const letters = positionsOf(pattern, hasCaseBeyondAscii);
  if (letters.length === 0) return like(pattern);
  // A letter between two `%` has no fixed position, so all such letters must be tested together. Any other letter can
  // be tested by itself.
  const [firstRun, lastRun] = [pattern.indexOf(ANY_RUN), pattern.lastIndexOf(ANY_RUN)];
  const floating = letters.filter((at) => at > firstRun && at < lastRun);
  if (floating.length > rules.limits.combinedLetters || letters.length > MOST_LETTERS) {
    if (likeFoldsBeyondAscii === 'byLocale') return like(pattern);
    throw refusal(`Ignoring the case of this many letters beyond ASCII in "${shownName(field)}"`, rules);
  }
  const inBothCases = (kept: readonly number[]): Filter => {
    const others = pattern.map((part, at) =>
      letters.includes(at) && !kept.includes(at) ? ONE_CHARACTER : part,
    );
    return or(caseVariants(others, kept).map(like));
  };
  // The tests of single letters come first, as they turn most rows away cheaply.
  return and([...letters.map((at) => inBothCases([at])), floating.length < 2 || inBothCases(floating)]);
}

/** Prisma always puts a `%` at one end, so a pattern with none there takes two tests. */
function wholeLike(pattern: Pattern, ignoreCase: boolean, subject: TextSubject): Filter {
  const { likeHasEscape } = subject.rules.text;
  const like = (operator: Parameters<TextSubject['like']>[0], parts: Pattern): Filter =>
    subject.like(operator, likeText(parts, likeHasEscape), ignoreCase);
  subject.countPattern();
  const [opensWithRun, endsWithRun] = [pattern[0] === ANY_RUN, pattern.at(-1) === ANY_RUN];
  if (opensWithRun && endsWithRun) return like('contains', pattern.slice(1, -1));
  if (opensWithRun) return like('endsWith', pattern.slice(1));
  if (endsWithRun) return like('startsWith', pattern.slice(0, -1));
  if (ignoreCase && subject.ilike) return subject.ilike(likeText(pattern, likeHasEscape));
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

function hasCaseBeyondAscii(character: string): boolean {
  return character > '\x7f' && hasCase(character);
}

/** The text with its letters beyond ASCII in every combination of cases, if it has no more than so many. */
export function spellingsBeyondAscii(text: string, most: number): string[] | undefined {
  const characters = [...text];
  const letters = positionsOf(characters, hasCaseBeyondAscii);
  return letters.length > most ? undefined : caseVariants(characters, letters).map((each) => each.join(''));
}

function positionsOf(pattern: Pattern, test: (character: string) => boolean): number[] {
  return pattern.flatMap((part, at) => (isCharacter(part) && test(part) ? [at] : []));
}

/** The pattern with the letters at these positions in every combination of cases. */
function caseVariants<Part extends LikePart>(
  pattern: readonly Part[],
  positions: readonly number[],
): Part[][] {
  let all = [[...pattern]];
  for (const at of positions) {
    all = all.flatMap((spelling) => [spelling, spelling.with(at, otherCase(spelling[at] as string) as Part)]);
  }
  return all;
}
