import { safeParse } from '@wherekit/core';
import { toPredicate } from '@wherekit/memory';
import { type Comparison, compareOrms } from './compare.ts';
import { countries, schemas } from './countries/index.ts';
import {
  formatComparison,
  formatCredit,
  formatFields,
  formatIssue,
  formatMatches,
  formatSummary,
  paint,
} from './format.ts';

export const DEFAULT_SEARCH: string = 'region:Europe AND area:>500000';

/** Prints the demo a paragraph at a time. False if the search is bad, or an ORM is wrong. */
export async function runDemo(text: string, print: (paragraph: string) => void): Promise<boolean> {
  const parsed = safeParse(text, schemas.countries);
  if (!parsed.success) {
    print(paint('bold', 'This search cannot be run'));
    for (const issue of parsed.error.issues) print(formatIssue(text, issue));
    print(formatFields());
    return false;
  }

  print(`${paint('bold', 'Search')}  ${paint('cyan', text)}`);
  // The memory adapter needs no database, so it gives the rows that the ORMs are compared with.
  const matches = countries.filter(toPredicate(parsed.query));
  print(formatMatches(matches));

  const comparisons: Comparison[] = [];
  for await (const comparison of compareOrms(parsed.query, matches)) {
    comparisons.push(comparison);
    print(formatComparison(comparison));
  }
  print(formatSummary(comparisons));
  print(`${formatFields()}\n${formatCredit()}`);
  return comparisons.every(({ outcome }) => outcome === 'same' || outcome === 'refused');
}
