import type { Filter, Literal, Test } from '../syntaxes/filter.ts';
import { likeParts } from '../text/like.ts';

/** The names and values in a filter, as text with spaces between them. */
export function plainWords(filter: Filter): string {
  if (filter.type === 'term') return [filter.name ?? '', ...valuesOf(filter.test)].join(' ');
  if ('filters' in filter) return filter.filters.map(plainWords).join(' ');
  if (filter.type === 'dropped') return '';
  return `${'name' in filter ? filter.name : ''} ${plainWords(filter.filter)}`;
}

function valuesOf(test: Test): string[] {
  if (test.op === 'like' || test.op === 'wildcard') {
    return likeParts(test.value.text).filter((part) => typeof part === 'string');
  }
  return literalsOf(test).map((literal) => literal?.text ?? '');
}

function literalsOf(test: Test): readonly (Literal | undefined)[] {
  if ('values' in test) return test.values;
  if ('value' in test) return [test.value];
  if (test.op === 'range') return [test.lower, test.upper];
  if (test.op === 'dots') return [test.whole];
  return test.op === 'compare' ? [test.other] : [];
}
