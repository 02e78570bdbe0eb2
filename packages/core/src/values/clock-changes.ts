import type { DatePart } from '../query/condition.ts';
import { midnight } from './calendar.ts';
import { wallAt } from './zones.ts';

/**
 * A zone's offsets from UTC, for a database that knows no zones. All times are in seconds.
 *
 * @internal
 */
export interface ClockChanges {
  /** When each offset but the first begins, since 1970. */
  readonly starts: readonly number[];
  readonly offsets: readonly number[];
}

const SECOND = 1000;

/** No zone changed its clocks before this. */
const FIRST_YEAR = 1840;

/**
 * From this year on, each zone only repeats its last rule.
 *
 * @internal
 */
export const LAST_LISTED_YEAR = 2101;

/** No two changes are closer than this. */
const STEP = 6 * 86_400;

const known = new Map<string, ClockChanges>();

function findChanges(timeZone: string): ClockChanges {
  const offsetAt = (time: number): number => wallAt(time * SECOND, timeZone) / SECOND - time;
  const [first, last] = [midnight(FIRST_YEAR, 0, 1) / SECOND, midnight(LAST_LISTED_YEAR, 0, 1) / SECOND];
  const [starts, offsets]: [number[], number[]] = [[], [offsetAt(first)]];
  for (let time = first; time < last; time += STEP) {
    const before = offsets.at(-1);
    let [low, high] = [time, time + STEP];
    if (offsetAt(high) === before) continue;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (offsetAt(middle) === before) low = middle;
      else high = middle;
    }
    starts.push(high);
    offsets.push(offsetAt(high));
  }
  return { starts, offsets };
}

/**
 * Reads a zone's changes from the runtime, once.
 *
 * @internal
 */
export function clockChangesOf(timeZone: string): ClockChanges {
  if (known.size >= 500) known.clear();
  // A zone's name may come in any case.
  const name = timeZone.toLowerCase();
  const changes = known.get(name) ?? findChanges(timeZone);
  known.set(name, changes);
  return changes;
}

/**
 * A part of a moment, given in milliseconds, on a zone's clocks.
 *
 * @internal
 */
export function partAt(instant: number, part: DatePart, timeZone = 'UTC'): number {
  const wall = new Date(wallAt(instant, timeZone));
  switch (part) {
    case 'year':
      return wall.getUTCFullYear();
    case 'month':
      return wall.getUTCMonth() + 1;
    case 'day':
      return wall.getUTCDate();
    case 'weekday':
      return wall.getUTCDay() || 7;
    case 'hour':
      return wall.getUTCHours();
  }
}
