import { type Filter, freeText } from '../filter.ts';
import type { Convention } from '../syntax.ts';
import type { Engine, KeyReader, Role } from './keys.ts';
import { sortOf } from './sorts.ts';
import { booleanOf, eachOf, namesOf, skipsBlank, textOf, wholeNumberOf } from './values.ts';

/** Reads the key for free text, given what a text stands for. */
export function searchReader(filterOf: (text: string) => Filter): KeyReader {
  return (input, context, param) => {
    for (const member of eachOf(input)) {
      const text = skipsBlank(member, context) ? '' : (textOf(member, context.report) ?? '');
      context.report.limit('expressionLength', text.length);
      context.request.filters.push({ type: 'param', param, filter: filterOf(text) });
      if (text.trim() !== '') context.request.search = text;
    }
  };
}

/** How each role's key is read, unless a convention says otherwise. */
export function roleReaders(convention: Convention, engine: Engine): Record<Role, KeyReader> {
  const names =
    (list: 'fields' | 'include'): KeyReader =>
    (input, { request, report }, param) => {
      for (const value of namesOf(input, report)) request[list].push({ value, param });
    };
  const position =
    (key: 'offset' | 'page', least: number): KeyReader =>
    (input, { request, report }, param) => {
      const value = wholeNumberOf(input, least, report);
      if (value !== undefined) request[key] = { value, param };
    };
  return {
    filter(input, context, param) {
      const filter = engine.readKey?.(input, context, param);
      if (filter) context.request.filters.push({ type: 'param', param, filter });
    },
    search: searchReader(freeText),
    sort(input, { request, report }, param) {
      for (const value of (convention.sortOf ?? sortOf)(input, report)) request.sort.push({ value, param });
    },
    limit(input, { request, report }) {
      const isUnlimited =
        convention.unlimited !== undefined && String(input) === String(convention.unlimited);
      const limit = isUnlimited ? Infinity : wholeNumberOf(input, 0, report);
      if (limit !== undefined) request.limit = limit;
    },
    offset: position('offset', 0),
    page: position('page', 1),
    cursor(input, { request, report }, param) {
      const value = textOf(input, report);
      if (value !== undefined) request.cursor = { value, param };
    },
    fields: names('fields'),
    include: names('include'),
    count(input, { request, report }) {
      const count = booleanOf(input, report);
      if (count !== undefined) request.count = count;
    },
    facets(input, { request, report }, param) {
      request.facets ??= [];
      for (const value of namesOf(input, report)) request.facets.push({ value, param });
    },
    ...convention.roles,
  };
}
