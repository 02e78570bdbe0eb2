// One column's filter, with the meaning that the table's own filter functions give it.
import type { Report } from '../../../errors/report.ts';
import type { ReadContext } from '../../context.ts';
import { DROPPED, EXISTS, type Filter, type Literal, range, term } from '../../filter.ts';
import {
  type Cell,
  cellOf,
  dateOf,
  dayLiteral,
  exactValues,
  type GridDate,
  holdsDates,
  holdsNumbers,
  numberBound,
  numberOf,
  timeLiteral,
} from '../../grids/cells.ts';
import { isBlank, likeIgnoringCase } from '../../grids/models.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { literalOf, membersOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

type FilterFn = 'equals' | 'equalsString' | 'arrHas' | 'arrIncludesSome' | 'arrIncludesAll';

export const FILTER_FNS: readonly FilterFn[] = [
  'equals',
  'equalsString',
  'arrHas',
  'arrIncludesSome',
  'arrIncludesAll',
];

/**
 * What `tanstackTable` cannot tell from the schema.
 *
 * @example
 * ```ts
 * const options: TanstackTableOptions = { version: 8, filterFns: { status: 'arrHas' } };
 * ```
 */
export interface TanstackTableOptions extends SyntaxOptions {
  /** The table's major version. In 8, a range of numbers takes an empty cell for 0. Default: 9. */
  readonly version?: 8 | 9;
  /** The `filterFn` of each column that does not leave it to the table, by the column's id. */
  readonly filterFns?: Readonly<Record<string, FilterFn>>;
}

interface Column {
  readonly name: string;
  readonly cell: Cell;
  readonly report: Report;
}

const DAY = 86_400_000;

/** The ends of `[min, max]`, each undefined where it is open. */
function endsOf<End>(
  value: Input,
  report: Report,
  read: (end: Input, report: Report) => End,
): (End | undefined)[] {
  const members = membersOf(value);
  if (!members || members.length > 2) return refuseValue('Expected a range: [min, max].', report) ?? [];
  return members.map((end) => (isBlank(end) ? undefined : read(end, report)));
}

function isAbove(a: Literal, b: Literal): boolean {
  // Two bigints may be the same as doubles.
  if (/^-?\d{1,20}$/.test(a.text) && /^-?\d{1,20}$/.test(b.text)) return BigInt(a.text) > BigInt(b.text);
  return Number(a.text) > Number(b.text);
}

function inNumberRange(value: Input, { name, cell, report }: Column, nullIsZero: boolean): Filter {
  let [min, max] = endsOf(value, report, numberOf);
  if (min && max && isAbove(min, max)) [min, max] = [max, min];
  if (!min && !max) return DROPPED;
  const from = min && numberBound(cell, 'gte', min);
  const to = max && numberBound(cell, 'lte', max);
  const between = term(name, range(from?.lower, to?.upper, from?.includeLower, to?.includeUpper));
  const hasZero = Number(min?.text ?? 0) <= 0 && Number(max?.text ?? 0) >= 0;
  if (!nullIsZero || !hasZero || !cell.mayBeMissing) return between;
  return { type: 'or', filters: [between, term(name, EXISTS, true)], builtIn: true };
}

function inDateRange(value: Input, { name, cell, report }: Column): Filter {
  let [min, max] = endsOf(value, report, dateOf);
  if (min && max && min.time > max.time) [min, max] = [max, min];
  // The cell of a date is its midnight in UTC.
  const bound = (date: GridDate, round: (days: number) => number): Literal =>
    cell.type === 'date' ? dayLiteral(round(date.time / DAY) * DAY) : timeLiteral(date);
  return min || max
    ? term(name, range(min && bound(min, Math.ceil), max && bound(max, Math.floor)))
    : DROPPED;
}

function byFilterFn(filterFn: FilterFn, value: Input, column: Column): Filter {
  const { name, cell, report } = column;
  const oneOf = (op: 'eq' | 'in', inputs: readonly Input[]): Filter =>
    term(name, { op, values: exactValues(inputs, cell, report), ignoreCase: false });
  if (filterFn === 'equals') return oneOf('eq', [value]);
  if (filterFn === 'equalsString') return term(name, likeIgnoringCase('', textOf(value, report) ?? '', ''));
  const members = membersOf(value) ?? [value];
  if (filterFn !== 'arrIncludesAll') return oneOf('in', members);
  return { type: 'and', filters: members.map((each) => oneOf('eq', [each])), builtIn: true };
}

/** What the table picks for a column with no `filterFn`. An open JSON path has no type, so its value decides. */
function byType(value: Input, column: Column, nullIsZero: boolean): Filter {
  const { name, cell, report } = column;
  const { type, isArray, isOpen } = cell;
  const isList = membersOf(value) !== undefined;
  if (isArray) return byFilterFn('arrIncludesSome', value, column);
  if (holdsNumbers(cell) || (isOpen && isList)) return inNumberRange(value, column, nullIsZero);
  if (holdsDates(cell)) return inDateRange(value, column);
  if (type !== 'text' && type !== 'enum' && !(isOpen && typeof value === 'string'))
    return byFilterFn('equals', value, column);
  const text = textOf(value, report);
  return text === undefined ? DROPPED : term(name, likeIgnoringCase('%', text, '%'));
}

/** Whether the table's own setter would take this value for no filter. */
export function isUnset(
  name: string,
  value: Input,
  filterFn: FilterFn | undefined,
  context: ReadContext,
): boolean {
  const members = membersOf(value);
  if (!members) return isBlank(value);
  const isRange = !filterFn && !cellOf(name, context)?.isArray;
  return members.length === 0 || (isRange && members.length <= 2 && members.every(isBlank));
}

export function readColumnFilter(
  name: string,
  value: Input,
  branch: Branch,
  filterFn: FilterFn | undefined,
  nullIsZero: boolean,
): Filter {
  const cell = cellOf(name, branch.context);
  const report = branch.here();
  if (!cell) {
    // The name is unknown, or a named filter's. `bind` can tell which.
    const values = (membersOf(value) ?? [value]).flatMap((each) => literalOf(each, report) ?? []);
    return branch.tagged(term(name, { op: 'in', values, ignoreCase: false }));
  }
  const column = { name, cell, report };
  return branch.tagged(filterFn ? byFilterFn(filterFn, value, column) : byType(value, column, nullIsZero));
}
