import { soleText } from '../../../print/arguments.ts';
import { type Json, underKey } from '../../../print/tree-writers.ts';
import type { Predicate, Printer, Writer } from '../../../print/writer.ts';
import { TANSTACK_TABLE } from './id.ts';

type ColumnFilters = readonly { readonly id: string; readonly value: Json }[];

function valuesFor(predicate: Predicate): Json[] {
  if (predicate.kind === 'like') return [soleText(predicate.pattern) ?? ''];
  if (predicate.kind === 'range') return [[predicate.lower?.value ?? '', predicate.upper?.value ?? '']];
  return predicate.kind === 'in' ? [predicate.values[0] ?? '', predicate.values] : [];
}

export const tanstackTablePrinter: Printer = {
  id: TANSTACK_TABLE,
  writerFor: (syntax): Writer<ColumnFilters> => ({
    spellings: ({ name: id, predicate }) => valuesFor(predicate).map((value) => [{ id, value }]),
    and(members) {
      const filters = members.flat();
      // A column has one filter.
      return new Set(filters.map(({ id }) => id)).size === filters.length ? filters : undefined;
    },
    or: () => undefined,
    always: [],
    finish: (filters) => underKey(syntax, filters),
  }),
};
