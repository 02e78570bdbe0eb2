import { compareDecimals, type FieldRef, type Value } from '@wherekit/core/adapter';
import { and, type Comparator, compare, type Operand, or, parameter, type Sql, sql } from '../tree.ts';
import type { Inequality } from './dialect.ts';

/** The stored values that stand for a searched one. */
export interface Stored {
  /** In ascending order. Text can spell one moment in several ways. */
  readonly spellings: readonly Operand[];
  /** It is 0 if SQLite can hold the searched value. Otherwise the stored value is rounded down (−1) or up (1). */
  readonly rounding: number;
}

/** The time written with no, three and six fraction digits, leaving out each spelling that would lose a digit. */
function clockSpellings(text: string): string[] {
  const [whole = '', digits = ''] = text.split('.');
  const fraction = digits.padEnd(6, '0');
  return [0, 3, 6]
    .filter((length) => Number(fraction.slice(length)) === 0)
    .map((length) => (length === 0 ? whole : `${whole}.${fraction.slice(0, length)}`));
}

/** Sequelize writes an offset after the milliseconds. That sorts just before the spelling with six digits. */
function sqlSpellings(text: string): string[] {
  const spellings = clockSpellings(text.slice(0, -1).replace('T', ' '));
  const milliseconds = spellings.at(-2);
  return milliseconds === undefined ? spellings : spellings.toSpliced(-1, 0, `${milliseconds} +00:00`);
}

/** A datetime cut to three fraction digits, and written with six. As text, the second sorts first. */
function isoSpellings(text: string): [millisecond: string, microsecond: string] {
  return [`${text.slice(0, 23)}Z`, `${text.slice(0, -1).padEnd(26, '0')}Z`];
}

/**
 * A bound on ISO text, which may have three or six fraction digits. `.123Z` is the earliest moment of its millisecond,
 * and yet sorts after `.123456Z`, so it is tested apart.
 */
export function isoBound(operand: Operand, operator: Inequality, value: string): Sql {
  const [millisecond, microsecond] = isoSpellings(value);
  const test = (comparator: Comparator, text: string): Sql =>
    compare(operand, comparator, parameter(text, 'datetime'));
  const isWhole = millisecond === value;
  const bound = test(operator, microsecond);
  if (isWhole && (operator === '>=' || operator === '<')) return bound;
  if (operator === '>' || operator === '>=') return and([bound, test('<>', millisecond)]);
  // The first test lets an index find the range.
  return and([test('<=', millisecond), or([bound, test('=', millisecond)])]);
}

/** Whether SQLite holds this date as a count of seconds or milliseconds, and not as text. */
export function isCounted(storage: FieldRef['storage']): boolean {
  return storage === 'unixms' || storage === 'unix';
}

function temporal(text: string, { type, storage }: FieldRef): [(string | number)[], number] {
  if (type === 'time') return [clockSpellings(text), 0];
  if (type === 'date') {
    if (storage === 'unixms') return [[Date.parse(text)], 0];
    if (storage === 'unix') return [[Date.parse(text) / 1000], 0];
    return [
      storage === 'sql'
        ? [text, `${text} 00:00:00`, `${text} 00:00:00.000`]
        : [text, `${text}T00:00:00.000Z`],
      0,
    ];
  }
  if (storage === 'sql') return [sqlSpellings(text), 0];
  const [millisecond, microsecond] = isoSpellings(text);
  if (storage === 'iso') return [millisecond === text ? [microsecond, millisecond] : [microsecond], 0];
  if (storage === 'unix') {
    const isWhole = microsecond.endsWith('.000000Z');
    return [[Math.floor(Date.parse(millisecond) / 1000)], isWhole ? 0 : -1];
  }
  return [[Date.parse(millisecond)], millisecond === text ? 0 : -1];
}

/**
 * Which way SQLite rounds a decimal. It holds one as a 64-bit integer, or else as a double. A double counts as equal to
 * the shortest digits that print it.
 */
function decimalRounding(digits: string): number {
  if (digits.length <= 15 || (!digits.includes('.') && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)))
    return 0;
  const nearest = Number(digits).toLocaleString('en-US', {
    useGrouping: false,
    maximumSignificantDigits: 21,
  });
  return Math.sign(compareDecimals(nearest, digits));
}

export function stored(value: Value, field: FieldRef): Stored {
  const { type } = field;
  switch (type) {
    case 'boolean':
      return { spellings: [parameter(Number(value), type)], rounding: 0 };
    case 'bigint':
    case 'decimal':
      return {
        spellings: [sql`CAST(${parameter(value, type)} AS NUMERIC)`],
        rounding: decimalRounding(String(value)),
      };
    case 'date':
    case 'datetime':
    case 'time': {
      const [spellings, rounding] = temporal(String(value), field);
      return { spellings: spellings.map((spelling) => parameter(spelling, type)), rounding };
    }
    default:
      return { spellings: [parameter(value, type)], rounding: 0 };
  }
}
