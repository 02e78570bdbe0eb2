import { foldCase, otherCase } from '../../text/case.ts';
import { describe } from '../describe.ts';
import { type Filter, joined, type Literal, literal, negation, type Test, term } from '../filter.ts';
import type { ReadContext } from '../syntax.ts';
import type { Sign, Subject } from './comparison-reader.ts';

// OData's functions of a field, said in the terms that every syntax has.

export function inCase(within: string | undefined, text: string): string {
  if (within === 'tolower') return foldCase(text);
  return within === 'toupper'
    ? foldCase(text).replace(/\p{Changes_When_Uppercased}/gu, (letter) => otherCase(letter) ?? letter)
    : text;
}

export function isCaseFunction({ within }: Subject): boolean {
  return within === 'tolower' || within === 'toupper';
}

/** The values that the field can equal once its case is changed: `tolower(name)` is never 'Laptop'. */
export function reachable(subject: Subject, values: readonly Literal[]): Literal[] {
  return values.filter(({ text }) => inCase(subject.within, text) === text);
}

/** `year(f)` and `date(f)` compare with a period. Undefined where the field or the value does not suit. */
export function asPeriod(
  { within, path }: Subject,
  value: Literal,
  context: ReadContext,
): Literal | undefined {
  const type = describe(path, context)?.type ?? 'date';
  if (type !== 'date' && type !== 'datetime') return undefined;
  if (value.form === 'null') return value;
  if (within === 'date') return /^\d{4}-\d\d?-\d\d?$/.test(value.text) ? value : undefined;
  return /^\d{1,4}$/.test(value.text) ? { ...value, text: value.text.padStart(4, '0') } : undefined;
}

/** The length of a text is a pattern of that many characters. */
export function lengthTest(subject: Subject, sign: Sign, value: Literal, { report }: ReadContext): Filter {
  const length = Number(value.text) + (sign === 'gt' || sign === 'lte' ? 1 : 0);
  report.limit('patternLength', length, value);
  const matching = (pattern: string, negated = false): Filter => {
    const test: Test = {
      op: 'like',
      value: literal(pattern, 'string', value.start, value.end),
      ignoreCase: false,
    };
    return term(subject.name, test, negated, subject.start, subject.end);
  };
  if (sign === 'eq' || sign === 'ne') return matching('_'.repeat(length), sign === 'ne');
  const atLeast = matching(`${'_'.repeat(length)}%`);
  return sign === 'gt' || sign === 'gte' ? atLeast : joined('and', [matching('%'), negation(atLeast)]);
}
