// A zone's offsets are sent with the query, as MongoDB's own zone data may be older than the application's.
import { type ClockChanges, clockChangesOf, type DatePart, LAST_LISTED_YEAR } from '@wherekit/core/adapter';
import type { Expression } from '../operands.ts';
import { unlessNull } from './numbers.ts';
import { stretchOf } from './sorted-lists.ts';

const OPERATORS: Readonly<Record<DatePart, string>> = {
  year: '$year',
  month: '$month',
  day: '$dayOfMonth',
  weekday: '$isoDayOfWeek',
  hour: '$hour',
};

const SECOND = 1000;
const WEEK = 7 * 86_400 * SECOND;
/** After so many years the calendar repeats. */
const CYCLE = 400;

const startOf = (year: number): number => Date.UTC(year, 0, 1);

/** For each year of a cycle, the milliseconds back to a listed year whose days from March on have the same weekdays. */
function shiftsToListedYears(): number[] {
  const march = (year: number): number => Date.UTC(year, 2, 1);
  return Array.from({ length: CYCLE }, (_, index) => {
    let listed = LAST_LISTED_YEAR - 1;
    while ((march(LAST_LISTED_YEAR + index) - march(listed)) % WEEK !== 0) listed--;
    return march(LAST_LISTED_YEAR + index) - march(listed);
  });
}

let shifts: number[] | undefined;

/** The milliseconds of a listed moment at which a zone has the same offset as at this date. */
function listedTime(date: string): Expression {
  shifts ??= shiftsToListedYears();
  const end = startOf(LAST_LISTED_YEAR);
  const time = { $toLong: date };
  const inCycle = { $mod: [{ $subtract: [time, end] }, startOf(LAST_LISTED_YEAR + CYCLE) - end] };
  const year = { $mod: [{ $subtract: [{ $year: date }, LAST_LISTED_YEAR] }, CYCLE] };
  const folded = { $subtract: [{ $add: [inCycle, end] }, { $arrayElemAt: [{ $literal: shifts }, year] }] };
  return { $cond: [{ $lt: [time, end] }, time, folded] };
}

function offsetAt(date: string, { starts, offsets }: ClockChanges): Expression {
  const index = stretchOf([-Infinity, ...starts.map((start) => start * SECOND)], listedTime(date));
  return { $arrayElemAt: [{ $literal: offsets.map((seconds) => seconds * SECOND) }, index] };
}

function onClocks(date: unknown, timeZone: string): unknown {
  if (timeZone === 'UTC') return date;
  const changes = clockChangesOf(timeZone);
  if (changes.starts.length === 0) return { $add: [date, (changes.offsets[0] ?? 0) * SECOND] };
  return unlessNull(date, (known) => ({ $add: [known, offsetAt(known, changes)] }));
}

/** A part of a date that may be null. */
export function datePart(date: unknown, part: DatePart, timeZone = 'UTC'): Expression {
  return { [OPERATORS[part]]: onClocks(date, timeZone) };
}
