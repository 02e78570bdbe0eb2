import { foldCase, otherCase } from '../../../text/case.ts';
import type { ReadContext } from '../../context.ts';
import { describe, hasDatePart } from '../../describe.ts';
import type { Sign, Subject } from '../../expressions/comparison-reader.ts';
import { type Filter, joined, type Literal, literal, negation, type Test, term } from '../../filter.ts';

// Translates OData's functions of a field into the tests that every syntax shares.

export function inCase(functionName: string | undefined, text: string): string {
  if (functionName === 'tolower') return foldCase(text);
  return functionName === 'toupper'
    ? foldCase(text).replace(/\p{Changes_When_Uppercased}/gu, (letter) => otherCase(letter) ?? letter)
    : text;
}

export function isCaseFunction({ functionName }: Subject): boolean {
  return functionName === 'tolower' || functionName === 'toupper';
}

/** Keeps the values that the function could return. For example, `tolower(name)` is never 'Laptop'. */
export function possibleValues(subject: Subject, values: readonly Literal[]): Literal[] {
  return values.filter(({ text }) => inCase(subject.functionName, text) === text);
}

/** `year(f)` and `date(f)` compare with a period. Undefined where the field or the value does not suit. */
export function asPeriod(
  { functionName, path }: Subject,
  value: Literal,
  context: ReadContext,
): Literal | undefined {
  const type = describe(path, context)?.type ?? 'date';
  if (type !== 'date' && type !== 'datetime') return undefined;
  if (value.form === 'null') return value;
  if (functionName === 'date') return /^\d{4}-\d\d?-\d\d?$/.test(value.text) ? value : undefined;
  return /^\d{1,4}$/.test(value.text) ? { ...value, text: value.text.padStart(4, '0') } : undefined;
}

/** `year` is apart from these, as it also reads dates in JSON and in arrays, which have no parts. */
export const DATE_PARTS: readonly string[] = ['month', 'day', 'hour'];

/** `month(f)` is the field `f._month`. An unknown name passes, and `bind` reports it later. */
export function asDatePart(subject: Subject, part: string, context: ReadContext): Subject | undefined {
  const { name, path } = subject;
  if (!describe(path, context)) return subject;
  if (name === undefined || !hasDatePart(path, part, context)) return undefined;
  return { ...subject, name: `${name}._${part}`, path: `${path}._${part}` };
}

/** Compares the length of a text by means of a LIKE pattern, with one `_` for each character. */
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
