import {
  ANY_RUN,
  escapeLike,
  foldCase,
  type InCondition,
  isAscii,
  type LikeCondition,
  type LikePart,
  likeParts,
  otherCase,
} from '@wherekit/core/adapter';
import { among, and, keyword, list, type Operand, or, parameter, type Sql, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import { loosened, prefixOf } from './lead.ts';

// PostgreSQL multiplies the shares of rows that it expects of a lead and of the exact test, as if they were unrelated.
// Expecting too few rows, it would sort all the matches where it could stop after one page. So a test of an expression
// is spelt in a way that raises its guess. Where the expression has an index, real statistics replace that guess.

const EQUALITY_COPIES = keyword('10');
const SHORTEST_LED_PREFIX = 3;

/** The guess falls fivefold for each character of a pattern, and rises as much for each `%`. */
export function withLikelyMatch(pattern: string, charactersLeft = 0): string {
  const parts = likeParts(pattern);
  if (parts[0] !== ANY_RUN || parts.at(-1) !== ANY_RUN) return pattern;
  return pattern + '%'.repeat(Math.max(0, Math.min(pattern.length - 3 - charactersLeft, 40)));
}

/** The collation of an ordinary index. Under a nondeterministic one of the column's own, a pattern is an error. */
function inDefaultCollation(operand: Operand): Operand {
  return sql`CAST(${operand} AS text) COLLATE "default"`;
}

/** Letters that some locale folds otherwise than we do: C knows only ASCII, and Turkish pairs `I` with `ı`. */
const DOUBTFUL = /([^\0-\x7f]|i)/u;

/** ICU folds a capital sigma by the letters round it, which no probe can foresee. */
const SIGMA = /(σ)/u;

/** Both cases of a text's doubtful letters, and what they should fold to. */
function probeOf(text: string): readonly [mixed: Operand, folded: Operand] | undefined {
  const letters = [...new Set(text)].filter((letter) => DOUBTFUL.test(letter));
  if (letters.length === 0) return undefined;
  if (isAscii(text)) return [keyword("'I'"), keyword("'i'")];
  const mixed = letters.map((letter) => letter + (otherCase(letter) ?? letter)).join('');
  return [parameter(mixed), parameter(foldCase(mixed))];
}

function equalityLead({ operand, native }: Subject, values: readonly string[]): Sql | undefined {
  const text = values.join('');
  if (SIGMA.test(text)) return undefined;
  const bound = values.map((value) => parameter(value));
  const probe = probeOf(text);
  const [only] = bound;
  const listed =
    only && bound.length === 1
      ? sql`array_fill(CAST(${only} AS text), ARRAY[${EQUALITY_COPIES}])`
      : sql`ARRAY[${list(bound, ', ')}]`;
  // The planner works out each probe, and drops it or the lead.
  const unlessMisfolded = (lead: Sql): Sql =>
    probe ? or([lead, sql`lower(${probe[0]}) <> ${probe[1]}`]) : lead;
  if (!native?.ignoresCase)
    return unlessMisfolded(sql`lower(${inDefaultCollation(operand)}) = ANY (${listed})`);
  // Off the search path, citext's own `=` is not found, and that of text keeps case.
  const keepsCase = sql`CASE WHEN false THEN ${operand} ELSE 'A' END <> 'a'`;
  return unlessMisfolded(or([among(operand, bound), keepsCase]));
}

function patternText(parts: readonly LikePart[]): string {
  return parts.map((part) => (typeof part === 'string' ? escapeLike(part) : '%')).join('');
}

/** Each `_` becomes `%`, as folding may change a text's length. */
function patternLead({ operand }: Subject, pattern: string): Sql | undefined {
  const parts = loosened(likeParts(foldCase(pattern)), SIGMA, ANY_RUN);
  const text = parts.filter((part) => typeof part === 'string').join('');
  // So short a text matches many rows, which are found soonest in the page's own order.
  if (text.length < SHORTEST_LED_PREFIX) return undefined;
  const probe = probeOf(text);
  const operandFor = (spell: (written: string) => string): Operand => {
    const whole = parameter(spell(patternText(parts)));
    if (!probe) return whole;
    const safe = parameter(spell(patternText(loosened(parts, DOUBTFUL, ANY_RUN))));
    return sql`CASE WHEN lower(${probe[0]}) = ${probe[1]} THEN ${whole} ELSE ${safe} END`;
  };
  const column = inDefaultCollation(operand);
  const spell = prefixOf(parts) === '' ? withLikelyMatch : String;
  return and([sql`${column} ILIKE ${operandFor(String)}`, sql`lower(${column}) LIKE ${operandFor(spell)}`]);
}

/** For an index on `lower(name)`, a trigram index, or a plain one on citext. */
export function leadIgnoringCase(subject: Subject, condition: InCondition | LikeCondition): Sql | undefined {
  return condition.kind === 'in'
    ? equalityLead(subject, condition.values.map(String))
    : patternLead(subject, condition.pattern);
}
