import { quote, Refusal } from '../../../errors/refusal.ts';
import type { IncludedRows } from '../../context.ts';
import type { Filter } from '../../filter.ts';
import { addIncludedRows } from '../../requests/included.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import { type Input, Params } from '../../requests/params.ts';
import { sortOf } from '../../requests/sorts.ts';
import { booleanOf, membersOf, namesOf, wholeNumberOf } from '../../requests/values.ts';

type FilterReader = (input: Input, context: RequestContext, param: string) => Filter;

const ROW_KEYS = ['filters', 'sort', 'limit', 'pageSize', 'start', 'page'];

function isWanted(settings: Input, { report }: RequestContext): boolean {
  if (settings instanceof Params || settings === '*' || settings === 't') return true;
  return settings !== 'f' && booleanOf(settings, report) === true;
}

function limitOf(input: Input, { report }: RequestContext): number | undefined {
  return String(input) === '-1' ? Infinity : wholeNumberOf(input, 0, report);
}

function offsetOfPage(input: Input, settings: Params, context: RequestContext): number | undefined {
  const size = Number(settings.get('pageSize'));
  if (!(size > 0)) return context.refuse('A page of related rows needs a "pageSize".');
  const page = wholeNumberOf(input, 1, context.report);
  return page && (page - 1) * size;
}

/** `populate=a,b`, `populate=*`, or an object with the settings of each relation. */
export function populateReader(readFilter: FilterReader): KeyReader {
  function rowsOf(
    key: string,
    settings: Params,
    context: RequestContext,
    param: string,
  ): Omit<IncludedRows, 'name'> {
    const value = settings.get(key) ?? '';
    if (key === 'filters') return { filter: readFilter(value, context, param) };
    if (value === '') return {};
    if (key === 'sort') return { sort: sortOf(value, context.report) };
    if (key === 'start') return { offset: wholeNumberOf(value, 0, context.report) };
    return key === 'page'
      ? { offset: offsetOfPage(value, settings, context) }
      : { limit: limitOf(value, context) };
  }

  return (input, context, param) => {
    const { request, report } = context;
    const add = (given: Input, prefix: string, at: string): void => {
      if (!(given instanceof Params) || membersOf(given)) {
        for (const name of namesOf(given, report)) request.include.push({ value: prefix + name, param });
        return;
      }
      for (const [name, settings] of given.entries) {
        if (!isWanted(settings, context)) continue;
        report.limit('conditions', request.include.push({ value: prefix + name, param }));
        if (settings instanceof Params) addSettings(settings, prefix + name, `${at}[${name}]`);
      }
    };
    const addSettings = (settings: Params, name: string, at: string): void => {
      for (const [key, value] of settings.entries) {
        const own = `${at}[${key}]`;
        if (key === 'populate') {
          add(value, `${name}.`, own);
        } else if (key === 'fields') {
          for (const field of namesOf(value, report))
            request.fields.push({ value: `${name}.${field}`, param });
        } else if (ROW_KEYS.includes(key)) {
          addIncludedRows(name, context, own, (inner) => rowsOf(key, settings, inner, own));
        } else {
          report.add(new Refusal('unsupported', `${quote(key)} is not supported inside "populate".`));
        }
      }
    };
    add(input, '', param);
  };
}
