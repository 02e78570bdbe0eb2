import { isText, scalarOf, valuesAt } from './columns.ts';
import { looksLikeDate } from './dates.ts';
import type { Context } from './readers.ts';
import type { Use } from './uses.ts';

const NOT_DATES = 'Its values cannot be read as dates: write them as 2026-03-01T10:30Z.';

const isDate = (text: string): boolean => looksLikeDate(text) || /^now(?:$|[-+/])|^\d{4}-\d\d$/.test(text);

/** Whether the query looks for a date in a column that may hold dates in a spelling that is not known. */
function missesDates({ keys, tests }: Use, { sample, table }: Context): boolean {
  const wanted = tests.flatMap((test) => (test.kind === 'in' ? test.values.map(String) : [])).filter(isDate);
  if (wanted.length === 0) return false;
  const values = valuesAt(sample, keys).filter(isText);
  if (scalarOf(values, table !== undefined) !== 'text') return false;
  return values.some((value) => /\d\d/.test(value)) && !wanted.some((date) => values.includes(date));
}

/** Warns where the query seems to take an inferred column of text for dates or numbers. */
export function warnOfText(use: Use, context: Context): void {
  if (use.field.type !== 'text') return;
  const bounds = use.tests.flatMap((test) => (test.kind === 'range' ? [test.lower, test.upper] : []));
  const texts = bounds.flatMap((bound) => (bound ? String(bound.value) : []));
  const start = `${context.source}: "${use.name}" holds text`;
  const ordered = `${start}, so "<" and ">" compare it as text.`;
  if (texts.some(isDate)) context.warn(`${ordered} ${NOT_DATES}`);
  else if (texts.some((text) => /^-?[\d.]+$/.test(text)))
    context.warn(`${ordered} Give a --schema to read it as numbers.`);
  else if (missesDates(use, context))
    context.warn(`${start}, so a date matches only the same text. ${NOT_DATES}`);
}
