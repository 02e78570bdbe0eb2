import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import type { SortTerm } from '../../context.ts';
import { readExpression } from '../../expressions/reader.ts';
import type { Filter } from '../../filter.ts';
import type { KeyReader } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { sortOf, sortTermOf } from '../../requests/sorts.ts';
import { namesOf, skipsBlank, textOf } from '../../requests/values.ts';
import { SearchReader } from './search-reader.ts';

export function dotted(path: string): string {
  return path.replace(/\/\$count\b/i, '/_count').replaceAll('/', '.');
}

export const refuseOption: KeyReader = (_, { report }, param) => {
  report.add(new Refusal('unsupported', `The option ${quote(param)} is not supported.`));
};

export const readInlineCount: KeyReader = (input, { request, report }) => {
  const word = textOf(input, report)?.toLowerCase();
  if (word === 'allpages' || word === 'none') request.count = word === 'allpages';
  else if (word !== undefined) report.add(invalid(word, 'is neither allpages nor none.'));
};

/** JSON is the only format, and its parameters change no rows. */
export const readFormat: KeyReader = (input, { report }) => {
  const format = textOf(input, report);
  if (format !== undefined && !/^\s*(?:application\/)?json\s*(?:;|$)/i.test(format))
    report.add(new Refusal('unsupported', `The format ${quote(format)} is not supported. Use json.`));
};

export function searchFor(text: string, report: Report): Filter {
  return readExpression(text, report, (repaired) => new SearchReader(repaired, report));
}

export const readSearch: KeyReader = (input, context, param) => {
  const { request, report } = context;
  const text = skipsBlank(input, context) ? '' : (textOf(input, report) ?? '');
  request.filters.push({ type: 'param', param, filter: searchFor(text, report) });
};

/** `month(createdAt) desc` as `createdAt/_month desc`. */
function withDatePart(text: string): string {
  return text.replace(/^(year|month|day|hour)\(\s*([^\s()]+)\s*\)/i, '$2/_$1');
}

export function orderOf(input: Input, report: Report): SortTerm[] {
  return sortOf(input, report, (text) => sortTermOf(dotted(withDatePart(text)))).filter(
    ({ name }) =>
      !/[\s(@]/.test(name) ||
      report.add(new Refusal('unsupported', 'Ordering by an expression or an annotation is not supported.')),
  );
}

export const readSelect: KeyReader = (input, { request, report }, param) => {
  for (const name of namesOf(input, report)) request.fields.push({ value: dotted(name), param });
};
