import type { Report } from '../../../errors/report.ts';
import { describe } from '../../describe.ts';
import type { Literal } from '../../filter.ts';
import type { Input } from '../../requests/params.ts';
import { eachOf, literalsOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

/** A list, or text with commas in which `\,` is a comma. Texts are trimmed in both. */
function itemsOf(input: Input, report: Report): Input[] {
  if (input === null) return [];
  if (typeof input !== 'string')
    return eachOf(input).map((item) => (typeof item === 'string' ? item.trim() : item));
  const items = input.split(/(?<!\\),/, report.limits.values + 1);
  report.limit('values', items.length);
  return items.map((item) => item.replaceAll('\\,', ',').trim());
}

export function listValues(input: Input, report: Report): Literal[] | undefined {
  const items = itemsOf(input, report);
  return literalsOf(typeof input === 'string' ? items.filter((item) => item !== '') : items, report);
}

/** The two ends that the editor shows, which are the first two items. Undefined while either is blank. */
export function endsOf(input: Input, report: Report): Input[] | undefined {
  const ends = itemsOf(input, report).slice(0, 2);
  return ends.length < 2 || ends.includes('') || ends.includes(null) ? undefined : ends;
}

function isGreater(a: string, b: string): boolean {
  // Whole numbers may be too long for a float to tell apart.
  const areWhole = /^-?\d{1,40}$/.test(a) && /^-?\d{1,40}$/.test(b);
  return areWhole ? BigInt(a) > BigInt(b) : Number(a) > Number(b);
}

/** Two numbers that came in the wrong order are swapped. Digits in a text field are not numbers. */
export function inOrder(ends: readonly Literal[], { path, context }: Branch): readonly Literal[] {
  const [first, second] = ends as [Literal, Literal];
  const type = describe(path, context)?.type;
  return type !== 'text' && type !== 'enum' && isGreater(first.text, second.text) ? [second, first] : ends;
}
