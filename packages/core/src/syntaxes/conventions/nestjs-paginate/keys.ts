import { Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Schema } from '../../../schema/schema.ts';
import { selectableNames } from '../../../schema/selectable.ts';
import type { SortTerm } from '../../context.ts';
import { holdsText } from '../../describe.ts';
import { EVERYTHING, type Filter, joined, literal, phrase } from '../../filter.ts';
import { applyOperator, blank } from '../../operator-table.ts';
import { contains, eq, ignoringCase } from '../../operators.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { searchReader } from '../../requests/roles.ts';
import { sortOf } from '../../requests/sorts.ts';
import { booleanOf, namesOf } from '../../requests/values.ts';
import { columnOf } from './statement.ts';

const SEARCH_BY = 'searchBy';

function columnsOf(names: readonly string[], report: Report): string[] {
  return names.flatMap((text) => {
    const name = columnOf(text);
    return name instanceof Refusal ? (report.add(name) ?? []) : name;
  });
}

export function readSort(input: Input, report: Report): SortTerm[] {
  return sortOf(input, report).flatMap((term) =>
    columnsOf([term.name], report).map((name) => ({ ...term, name })),
  );
}

export const readSelect: KeyReader = (input, { request, report }, param) => {
  for (const value of columnsOf(namesOf(input, report), report)) request.fields.push({ value, param });
};

export const readWithDeleted: KeyReader = (input, { report }) => {
  if (booleanOf(input, report))
    report.add(new Refusal('unsupported', 'A request cannot ask for deleted rows.'));
};

/** The columns that `searchBy` names. */
export function searchedColumns({ params, report }: RequestContext): string[] {
  const given = params.entries.filter(([key]) => key.toLowerCase() === SEARCH_BY.toLowerCase());
  if (given.length === 0) return [];
  report.param = SEARCH_BY;
  const names = given.flatMap(([, input]) => namesOf(input, report));
  return columnsOf(names, report);
}

function phraseIn(columns: readonly string[], text: string, context: RequestContext): Filter {
  if (text.trim() === '') return EVERYTHING;
  if (columns.length === 0) return phrase(text);
  const filters = columns.map((name) => {
    const operator = holdsText(name, context) ? ignoringCase(contains) : eq;
    return applyOperator(operator, name, [literal(text)], context);
  });
  // A choice among the default fields asks for no more than a plain search does.
  const isDefault = (name: string): boolean => {
    const target = resolveName(context.schema, name, false);
    return (
      !(target instanceof Refusal) && context.schema.defaultFields.some(({ field }) => field === target.field)
    );
  };
  const filter: Filter = columns.every(isDefault)
    ? { type: 'or', filters, builtIn: true }
    : joined('or', filters);
  return { type: 'param', param: SEARCH_BY, filter };
}

/** Looks for the phrase, in the columns of `searchBy` if there are any. Without a phrase, those are only checked. */
export function addSearch(
  keys: readonly string[],
  columns: readonly string[],
  context: RequestContext,
): void {
  const { params, report, request } = context;
  const read = searchReader((text) => phraseIn(columns, text, context));
  for (const [param, input] of params.entries) {
    if (!keys.includes(param.toLowerCase())) continue;
    report.param = param;
    read(input, context, param);
  }
  if (request.search !== undefined) return;
  for (const name of columns) request.filters.push({ type: 'param', param: SEARCH_BY, filter: blank(name) });
}

/** The original returns the key whichever columns are chosen. */
export function keyNamesOf(schema: Schema): string[] {
  const selectable = selectableNames(schema);
  return schema.key.map(({ name }) => name).filter((name) => selectable.includes(name));
}

export function selectKey({ request: { fields }, schema }: RequestContext): void {
  const own = fields.find(({ value }) => !value.includes('.'));
  if (!own) return;
  const absent = keyNamesOf(schema).filter((name) => !fields.some(({ value }) => value === name));
  fields.unshift(...absent.map((value) => ({ value, param: own.param })));
}
