// One item of a filter model, with the meaning that the grid's own operators give it.
import { nearest } from '../../../errors/nearest.ts';
import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { foldAccents } from '../../../text/accents.ts';
import { foldCase } from '../../../text/case.ts';
import {
  type Comparison,
  comparing,
  DROPPED,
  EXISTS,
  type Filter,
  type Literal,
  literal,
  term,
} from '../../filter.ts';
import {
  type Cell,
  canHold,
  cellOf,
  dateOf,
  dayLiteral,
  exactValues,
  holdsDates,
  holdsNumbers,
  numberBound,
  numberOf,
  timeLiteral,
} from '../../grids/cells.ts';
import { columnNameOf, isBlank, likeIgnoringCase, unfinished } from '../../grids/models.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { literalOf, membersOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

/**
 * What `muiGrid` cannot tell from the schema.
 *
 * @example
 * ```ts
 * const options: MuiGridOptions = { columnTypes: { createdAt: 'date', category: 'singleSelect' } };
 * ```
 */
export interface MuiGridOptions extends SyntaxOptions {
  /** The columns that show a datetime as a `date`, or text as a `singleSelect`. */
  readonly columnTypes?: Readonly<Record<string, 'date' | 'singleSelect'>>;
  /** With `false`, `equals`, `doesNotEqual` and `isAnyOf` ignore only case, which Prisma and an index can do. */
  readonly ignoreAccents?: boolean;
}

export interface Settings {
  readonly columnTypes: ReadonlyMap<string, 'date' | 'singleSelect'>;
  readonly ignoreAccents: boolean;
}

interface Column {
  readonly name: string;
  readonly cell: Cell;
  readonly type: 'date' | 'singleSelect' | undefined;
  readonly ignoreAccents: boolean;
  readonly report: Report;
}

interface ItemOperator {
  readonly takes: 'value' | 'list' | 'nothing';
  /** Where it is absent, `bind` alone decides. */
  readonly fits?: (cell: Cell) => boolean;
  /** Undefined after a fault. */
  readonly build: (value: Input, column: Column) => Filter | undefined;
}

const NULL: Literal = { text: 'null', form: 'null' };

function mayHoldText({ type, isOpen }: Cell): boolean {
  return type === 'text' || type === 'enum' || isOpen;
}

function mayHoldNumbers(cell: Cell): boolean {
  return holdsNumbers(cell) || cell.isOpen;
}

function pattern(before: '' | '%', after: '' | '%', negated = false): ItemOperator {
  return {
    takes: 'value',
    build(value, { name, report }) {
      const text = textOf(value, report)?.trim();
      return text === undefined ? undefined : term(name, likeIgnoringCase(before, text, after), negated);
    },
  };
}

/** The equality of a string column, which trims the input, and ignores case and accents. */
function sameText(inputs: readonly Input[], op: 'eq' | 'in', negated: boolean, column: Column): Filter {
  const { name, cell, ignoreAccents, report } = column;
  let texts = inputs.flatMap((input) => (input === null ? [] : (textOf(input, report)?.trim() ?? [])));
  if (cell.choices) {
    const fold = ignoreAccents ? foldAccents : foldCase;
    const wanted = new Set(texts.map(fold));
    texts = cell.choices.filter((value) => wanted.has(fold(value)));
  }
  const values = texts.map((text) => literal(text, 'string'));
  return term(name, { op, values, ignoreCase: true, ignoreAccents }, negated);
}

function exactly(inputs: readonly Input[], op: 'eq' | 'in', negated: boolean, column: Column): Filter {
  const { name, cell, report } = column;
  return term(name, { op, values: exactValues(inputs, cell, report), ignoreCase: false }, negated);
}

function numbers(comparison: Comparison, negated = false): ItemOperator {
  return {
    takes: 'value',
    fits: mayHoldNumbers,
    build(value, column) {
      const { name, cell, report } = column;
      const number = numberOf(value, report);
      if (!number) return undefined;
      if (comparison !== 'eq') return term(name, numberBound(cell, comparison, number));
      return term(
        name,
        { op: 'eq', values: canHold(cell, number) ? [number] : [], ignoreCase: false },
        negated,
      );
    },
  };
}

/** A date column sends its day as midnight in UTC. A column with times compares with the start of the minute. */
function onDate(comparison: Comparison, value: Input, column: Column, negated = false): Filter | undefined {
  const { name, cell, type, report } = column;
  const date = dateOf(value, report);
  if (!date) return undefined;
  const isDay = date.isDay || cell.type === 'date' || type === 'date';
  const bound = isDay
    ? dayLiteral(date.time)
    : { ...timeLiteral(date, 16), dates: { wholeTimes: comparison === 'eq' } };
  const compared = term(name, comparing(comparison, bound), negated);
  // This is the grid's only negation that leaves out empty cells.
  return negated && cell.mayBeMissing
    ? { type: 'and', filters: [term(name, EXISTS), compared], builtIn: true }
    : compared;
}

function dates(comparison: Comparison): ItemOperator {
  return { takes: 'value', fits: holdsDates, build: (value, column) => onDate(comparison, value, column) };
}

function is(negated: boolean): ItemOperator {
  return {
    takes: 'value',
    build(value, column) {
      const { name, cell, type, report } = column;
      if (holdsDates(cell)) return onDate('eq', value, column, negated);
      if (cell.type !== 'boolean' || negated || type === 'singleSelect')
        return exactly([value], 'eq', negated, column);
      const word = textOf(value, report)?.toLowerCase();
      if (word === undefined) return undefined;
      if (word !== 'true' && word !== 'false') return report.add(invalid(word, 'is not true or false.'));
      // An empty cell counts as false.
      return term(name, comparing('eq', literal('true', 'boolean')), word === 'false');
    },
  };
}

function equals(negated: boolean): ItemOperator {
  return {
    takes: 'value',
    fits: (cell) => !holdsNumbers(cell) && !holdsDates(cell),
    build: (value, column) => sameText([value], 'eq', negated, column),
  };
}

function empty(negated: boolean): ItemOperator {
  return {
    takes: 'nothing',
    build(_, { name, cell }) {
      const mayBeBlank = cell.choices?.includes('') ?? mayHoldText(cell);
      if (!mayBeBlank || cell.isArray) return term(name, EXISTS, !negated);
      return term(name, { op: 'eq', values: [NULL, literal('', 'string')], ignoreCase: false }, negated);
    },
  };
}

function anyOf(value: Input, column: Column): Filter | undefined {
  const { cell, type, report } = column;
  const members = membersOf(value) ?? refuseValue('"isAnyOf" takes a list.', report);
  if (!members) return undefined;
  report.limit('values', members.length);
  const isText = cell.type === 'text' || (cell.isOpen && members.every((each) => typeof each === 'string'));
  return (isText && type !== 'singleSelect' ? sameText : exactly)(members, 'in', false, column);
}

/** The operators of all of the grid's column types, by name. */
export function itemOperators(): ReadonlyMap<string, ItemOperator> {
  return new Map<string, ItemOperator>([
    ['contains', pattern('%', '%')],
    ['doesNotContain', pattern('%', '%', true)],
    ['startsWith', pattern('', '%')],
    ['endsWith', pattern('%', '')],
    ['equals', equals(false)],
    ['doesNotEqual', equals(true)],
    ['=', numbers('eq')],
    ['!=', numbers('eq', true)],
    ['>', numbers('gt')],
    ['>=', numbers('gte')],
    ['<', numbers('lt')],
    ['<=', numbers('lte')],
    ['is', is(false)],
    ['not', is(true)],
    ['after', dates('gt')],
    ['onOrAfter', dates('gte')],
    ['before', dates('lt')],
    ['onOrBefore', dates('lte')],
    ['isEmpty', empty(false)],
    ['isNotEmpty', empty(true)],
    ['isAnyOf', { takes: 'list', fits: (cell) => !holdsDates(cell), build: anyOf }],
  ]);
}

export interface Item {
  readonly filter: Filter;
  /** An item with no value yet takes no part in the model's AND or OR. */
  readonly isFinished: boolean;
}

const FAULTY: Item = { filter: DROPPED, isFinished: false };

export function itemReader({ columnTypes, ignoreAccents }: Settings): (input: Input, branch: Branch) => Item {
  const operators = itemOperators();
  return (input, branch) => {
    // The grid's filter panel adds `fromInput`, to know its own changes.
    const item = branch.object(input, ['id', 'field', 'operator', 'value', 'fromInput']);
    const name = columnNameOf(item, 'field', branch);
    if (!item || name === undefined) return FAULTY;
    const report = branch.here();
    const word = textOf(item.get('operator') ?? '', report);
    const operator = operators.get(word ?? '');
    const value = item.get('value') ?? null;
    const hasValue = !isBlank(value) && !(Array.isArray(value) && value.length === 0);
    if (word === undefined) return FAULTY;
    if (!operator && (word !== '' || hasValue)) {
      report.add(
        new Refusal('unknown_operator', `Unknown operator ${quote(word)}.`, nearest(word, operators.keys())),
      );
      return FAULTY;
    }
    if (!operator || (!hasValue && operator.takes !== 'nothing'))
      return { filter: unfinished(name, branch), isFinished: false };

    const cell = cellOf(name, branch.context);
    let filter: Filter | undefined;
    if (!cell) {
      filter = withoutField(name, word, value, report);
    } else if (operator.fits?.(cell) === false) {
      report.add(new Refusal('operator_not_allowed', `${quote(word)} is not an operator of ${quote(name)}.`));
    } else {
      filter = operator.build(value, { name, cell, type: columnTypes.get(name), ignoreAccents, report });
    }
    return filter ? { filter: branch.tagged(filter), isFinished: true } : FAULTY;
  };
}

/** The name is unknown, a named filter's, or that of a relation with no lookup field. `bind` can tell which. */
function withoutField(name: string, word: string, value: Input, report: Report): Filter {
  if (word === 'isEmpty' || word === 'isNotEmpty') return term(name, EXISTS, word === 'isEmpty');
  const values = (membersOf(value) ?? [value]).flatMap((each) => literalOf(each, report) ?? []);
  if (word === 'is' || word === 'not' || word === 'isAnyOf')
    return term(name, { op: 'in', values, ignoreCase: false }, word === 'not');
  return term(name, likeIgnoringCase('%', values[0]?.text ?? '', '%'));
}
