import {
  caseVariants,
  isAscii,
  likeParts,
  ONE_CHARACTER,
  type ScalarCondition,
} from '@wherekit/core/adapter';
import { and, compare, type Operand, or, parameter, type Sql, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import { plainLike } from '../plain-like.ts';
import { amongMany } from '../sqlite-lists.ts';
import { loosened, prefixOf } from './lead.ts';

const BEYOND_ASCII = /([^\0-\x7f])/u;
/** From the first character whose code point is not followed by one that text can hold. */
const HAS_NO_NEXT = /[\ud7ff\ufffd-\uffff\u{10ffff}].*/su;
const MOST_VARIANTS = 256;

/** A column that is not declared as text may hold such a text as a number, which sorts apart. */
const MAY_BE_NUMBER = /^(?:[-+.\d\s]|inf?$|i$)/i;

/** For a NOCASE index, which folds only ASCII. SQLite would not look up an OR of such ranges. */
function prefixLead({ operand, native }: Subject, given: string, ignoreCase: boolean): Sql | undefined {
  const [foldable = ''] = ignoreCase ? caseVariants(given, 1, true) : [given];
  const prefix = foldable.replace(HAS_NO_NEXT, '');
  if (prefix === '' || (!native && MAY_BE_NUMBER.test(prefix))) return undefined;
  const column = sql`${operand} COLLATE NOCASE`;
  return and([compare(column, '>=', parameter(prefix)), compare(column, '<', pastAll(prefix))]);
}

/** Every spelling of the letters beyond ASCII, if there are not too many. */
function variantsLead(subject: Subject, values: readonly string[]): Sql | undefined {
  const variants: string[] = [];
  for (const value of values) {
    const found = caseVariants(value, MOST_VARIANTS - variants.length, true);
    if (found[0] !== value) return values.length === 1 ? prefixLead(subject, value, true) : undefined;
    variants.push(...found);
  }
  return amongMany(
    sql`${subject.operand} COLLATE NOCASE`,
    variants.map((variant) => parameter(variant)),
  );
}

/** The first text that NOCASE sorts after all those with this start. */
function pastAll(start: string): Operand {
  const characters = [...start.replace(/[A-Z]/g, (letter) => letter.toLowerCase())];
  const next = (characters.pop()?.codePointAt(0) ?? 0) + 1;
  return parameter(characters.join('') + String.fromCodePoint(next));
}

export function sqliteLead(subject: Subject, condition: ScalarCondition): Sql | undefined {
  const { operand, field } = subject;
  if (condition.kind !== 'in' && condition.kind !== 'like') return undefined;
  const isText = field.type === 'text' || field.type === 'enum';
  if (!isText || operand.kind !== 'column' || field.collation === 'database') return undefined;
  if (condition.kind === 'like') {
    const parts = likeParts(condition.pattern);
    if (prefixOf(parts) !== '') return prefixLead(subject, prefixOf(parts), condition.ignoreCase);
    if (!condition.ignoreCase) return undefined;
    // LIKE is much faster than the exact test. A pragma can make it keep case.
    return or([plainLike(operand, loosened(parts, BEYOND_ASCII, ONE_CHARACTER)), sql`'A' NOT LIKE 'a'`]);
  }
  const bound = condition.values.map((value) => parameter(value));
  // An index has its column's collation, which may be NOCASE.
  if (!condition.ignoreCase) return amongMany(operand, bound);
  const text = condition.values.join('');
  if (!isAscii(text)) return variantsLead(subject, condition.values.map(String));
  return !subject.native && condition.values.some((value) => MAY_BE_NUMBER.test(String(value)))
    ? undefined
    : amongMany(sql`lower(${operand})`, bound);
}
