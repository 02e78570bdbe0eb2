import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import { foldCase } from '../../../text/case.ts';
import { escapeLike } from '../../../text/like.ts';
import { readNumber } from '../../../values/numbers.ts';
import {
  type Comparison,
  comparing,
  DROPPED,
  EXISTS,
  type Filter,
  type Literal,
  literal,
  range,
  term,
} from '../../filter.ts';
import type { Params } from '../../requests/params.ts';
import { eachOf, literalsOf, refuseValue, skipsBlank, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { type Column, equalTo, type FilterKind, kindOf, noRow, refuseOption } from './column.ts';
import { presetRange } from './presets.ts';

// One condition on one column, with the meaning that the grid's own filters give it.

export interface GridCondition {
  readonly column: Column;
  readonly type: string;
  readonly model: Params;
  readonly branch: Branch;
}

const PATTERNS = new Map<string, readonly [before: string, after: string]>([
  ['contains', ['%', '%']],
  ['notContains', ['%', '%']],
  ['startsWith', ['', '%']],
  ['endsWith', ['%', '']],
]);

const COMPARISONS = new Map<string, Comparison>([
  ['equals', 'eq'],
  ['notEqual', 'eq'],
  ['lessThan', 'lt'],
  ['lessThanOrEqual', 'lte'],
  ['greaterThan', 'gt'],
  ['greaterThanOrEqual', 'gte'],
]);

/** Any character that JavaScript's `trim` keeps. */
const NOT_WHITESPACE = String.raw`[^\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]`;
const DATE = /^\d{4}-\d\d-\d\d(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|[+-]\d\d:?\d\d)?)?$/;

/** The text under a key, which is empty where the user has typed none. Undefined after a fault. */
function inputOf(key: string, { model, branch }: GridCondition): string | undefined {
  const report = branch.at(key).here();
  const text = textOf(model.get(key) ?? '', report);
  if (text !== undefined) skipsBlank(text, branch.context);
  return text;
}

function readBlank({ name, field }: Column, isBlank: boolean): Filter {
  const mayBeWhitespace = field?.ref.type === 'text' || field?.values.some((value) => value.trim() === '');
  if (!mayBeWhitespace || field?.ref.array) return term(name, EXISTS, isBlank);
  const value = literal(NOT_WHITESPACE, 'string');
  return term(name, { op: 'regex', value, ignoreCase: false, builtIn: true }, isBlank);
}

/** The spellings to compare a column with. A text that an enum lacks is no mistake, as the user types freely. */
function spellingsOf(text: string, { field }: Column): Literal[] {
  const isSame = (value: string): boolean => foldCase(value) === foldCase(text);
  const texts = field?.ref.type === 'enum' && !field.transform ? field.values.filter(isSame) : [text];
  return texts.map((each) => literal(each, 'string'));
}

function readText(condition: GridCondition): Filter {
  const { column, type, branch } = condition;
  const pattern = PATTERNS.get(type);
  if (!pattern && COMPARISONS.get(type) !== 'eq') return refuseOption(type, branch);
  const text = inputOf('filter', condition);
  if (text === undefined) return DROPPED;
  const negated = type.startsWith('not');
  // With no text the grid fails every value, and a negation still passes the rows that have none.
  if (text === '') return negated ? term(column.name, EXISTS, true) : noRow(column);
  if (!pattern) return term(column.name, equalTo(spellingsOf(text, column), true), negated);
  const value = literal(pattern[0] + escapeLike(text) + pattern[1], 'string');
  return term(column.name, { op: 'like', value, ignoreCase: true }, negated);
}

/** Null where there is none, and undefined after a fault. */
function operandOf(key: string, kind: FilterKind, condition: GridCondition): Literal | null | undefined {
  const text = inputOf(key, condition);
  if (!text) return text === undefined ? undefined : null;
  if (kind === 'number') return literal(text, 'number');
  if (DATE.test(text)) return { ...literal(text, 'date'), dates: { instant: true } };
  const refusal = invalid(text, 'is not a date. Write it as 2026-03-01 or 2026-03-01 10:20:30.');
  return condition.branch.at(key).here().add(refusal);
}

/** A value that the column cannot hold, such as a fraction among integers. The grid finds no row equal to it. */
function isNeverHeld({ text }: Literal, { field }: Column): boolean {
  if (!field || field.transform) return false;
  const { type, derived } = field.ref;
  if (type === 'date') return /[1-9]/.test(DATE.exec(text)?.[1] ?? '');
  if (type !== 'integer' && type !== 'bigint') return false;
  // A computed integer does not stop at 32 bits.
  const reading = readNumber(text, derived ? 'bigint' : type, false);
  return reading instanceof Refusal && Number.isFinite(Number(text));
}

function readScalar(kind: FilterKind, condition: GridCondition): Filter {
  const { column, type, model, branch } = condition;
  const { name } = column;
  const comparison = COMPARISONS.get(type);
  if (!comparison && type !== 'inRange') return refuseOption(type, branch);
  // The advanced filter keeps its dates where the other filters keep their values.
  const hasDateKeys = kind === 'date' && !model.has('filter');
  const value = operandOf(hasDateKeys ? 'dateFrom' : 'filter', kind, condition);
  if (value === undefined) return DROPPED;
  if (!comparison) {
    const end = operandOf(hasDateKeys ? 'dateTo' : 'filterTo', kind, condition);
    return value && end ? term(name, range(value, end, false, false)) : noRow(column);
  }
  // With nothing to compare with, the grid takes every value to be equal.
  if (value === null)
    return type === 'equals' || type.endsWith('OrEqual') ? term(name, EXISTS) : noRow(column);
  const test = comparison === 'eq' && isNeverHeld(value, column) ? equalTo([]) : comparing(comparison, value);
  if (type !== 'notEqual') return term(name, test);
  const differs = term(name, test, true);
  return column.mayBeMissing
    ? { type: 'and', builtIn: true, filters: [term(name, EXISTS), differs] }
    : differs;
}

/** A condition of a text, number, date or boolean filter. */
export function readCondition(given: FilterKind, condition: GridCondition, firstDayOfWeek: number): Filter {
  const { column, type, branch } = condition;
  if (type === 'blank' || type === 'notBlank') return readBlank(column, type === 'blank');
  const isFlag = type === 'true' || type === 'false';
  const kind = isFlag ? 'boolean' : given;
  if (kind === 'text') return readText(condition);
  // Otherwise a number would be compared as text, or taken for a date.
  if (column.field && kindOf(column.field.ref.type) !== kind) {
    const message = `${quote(column.name)} cannot have a ${kind} filter.`;
    return branch.here().add(new Refusal('operator_not_allowed', message)) ?? DROPPED;
  }
  if (isFlag) return term(column.name, equalTo([literal(type, 'boolean')]));
  if (kind === 'boolean') return refuseOption(type, branch);
  const preset = kind === 'date' ? presetRange(type, firstDayOfWeek) : undefined;
  return preset ? term(column.name, preset) : readScalar(kind, condition);
}

/** A set filter ignores case, and its null is the entry "(Blanks)", which the empty text belongs to as well. */
export function readSet({ column, type, model, branch }: GridCondition): Filter {
  if (type !== 'isAnyOf' && type !== 'isNoneOf') return refuseOption(type, branch);
  const report = branch.at('values').here();
  const input = model.get('values') ?? refuseValue('A set filter needs a list of "values".', report);
  const given = input === undefined ? undefined : literalsOf(input === '' ? [] : eachOf(input), report);
  if (!given) return DROPPED;
  const values = given.map((value) => (value.form === 'untyped' ? literal(value.text, 'string') : value));
  if (column.field?.ref.type === 'text' && values.some(({ form }) => form === 'null'))
    values.push(literal('', 'string'));
  return term(column.name, { op: 'in', values, ignoreCase: true }, type === 'isNoneOf');
}
