import { invalid, Refusal } from '../errors/refusal.ts';
import { added, END_OF_TIME, FIRST_MOMENT, isClockUnit, startOf, type Unit } from './calendar.ts';
import type { DateReading } from './reading.ts';
import { Gap, Period, type Reading } from './reading.ts';
import { readClock, readWrittenDate } from './written-dates.ts';
import { instantAt, wallAt } from './zones.ts';

export interface DateContext extends DateReading {
  readonly now: number;
  readonly timeZone: string;
}

/** A point in time, or the start of the period that `unit` names. */
interface Moment {
  instant: number;
  microseconds: number;
  unit: Unit | undefined;
}

const DATE_MATH = /^(?:[nN][oO][wW]|(.+)\|\|)((?:[+ -]\d{1,9}[yMwdhHms]|\/[yMwdhHms])*)$/;
const EPOCH = /^\d{9,10}$|^\d{12,13}$/;
const LONGEST = 200;

export function readDate(
  given: string,
  type: 'date' | 'datetime',
  context: DateContext,
  isBound = false,
): Reading {
  if (given.length > LONGEST) return invalid(given, 'is not a date.');
  const text = given.trim().replace(/\s+/g, ' ');
  const math = DATE_MATH.exec(text);
  const isNow = math !== null && math[1] === undefined;
  // A date field has no zone. Only "now" needs one, to say which day it is.
  const zone = type === 'date' && !isNow ? 'UTC' : context.timeZone;
  const anchor = math?.[1] ?? text;
  let moment: Moment | Refusal;
  if (isNow) moment = instant(context.now);
  else if (type === 'date') moment = readDateAnchor(anchor, context, isBound);
  else moment = readAnchor(anchor, context);
  if (moment instanceof Refusal) return moment;
  if (math && context.wholeTimes) moment.unit = undefined;
  if (context.fromQuarter)
    step(moment, '-', new Date(wallAt(moment.instant, zone)).getUTCMonth() % 3, 'M', zone);

  for (const [, sign, amount, unit] of math?.[2]?.matchAll(/(.)(\d*)(.)/g) ?? []) {
    step(moment, sign as string, Number(amount), (unit === 'H' ? 'h' : unit) as Unit, zone);
    if (!(Math.abs(moment.instant) < 2 * END_OF_TIME)) return outOfRange(text);
  }
  const wall = wallAt(moment.instant, zone);
  if (wall < FIRST_MOMENT || wall >= END_OF_TIME || moment.instant >= END_OF_TIME) return outOfRange(text);
  if (context.instant) moment.unit = undefined;
  if (type === 'datetime') return asDatetime(moment, wall, zone);
  const hasTime = isBound && !isNow && !isMidnight(wall, moment.microseconds);
  return hasTime ? new Gap(isoDate(wall), undefined) : asDate(wall, moment.unit);
}

function instant(milliseconds: number): Moment {
  return { instant: milliseconds, microseconds: 0, unit: undefined };
}

function outOfRange(text: string): Refusal {
  return invalid(text, 'is outside the years 1 to 9999.');
}

function isMidnight(wall: number, microseconds: number): boolean {
  return wall === startOf(wall, 'd') && microseconds === 0;
}

function epochOf(text: string): number | undefined {
  return EPOCH.test(text) ? Number(text) * (text.length > 10 ? 1 : 1000) : undefined;
}

function readAnchor(text: string, { dateOrder, timeZone, wholeTimes }: DateContext): Moment | Refusal {
  const epoch = epochOf(text);
  if (epoch !== undefined) return instant(epoch);
  const written = readWrittenDate(text, dateOrder);
  if (written instanceof Refusal) return written;
  const { wall, microseconds, offset } = written;
  const unit = written.unit ?? (wholeTimes ? written.clockUnit : undefined);
  return { instant: offset === undefined ? instantAt(wall, timeZone) : wall - offset, microseconds, unit };
}

/** For a date field, the moment is what the clocks of `timeZone` show, where each date has its midnight. */
function readDateAnchor(
  text: string,
  { dateOrder, timeZone }: DateContext,
  isBound: boolean,
): Moment | Refusal {
  const epoch = isBound ? epochOf(text) : undefined;
  if (epoch !== undefined) return instant(wallAt(epoch, timeZone));
  const written = readWrittenDate(text, dateOrder);
  if (written instanceof Refusal) return written;
  const { wall, microseconds, unit, offset } = written;
  // Clients write a plain date as its midnight, with any offset.
  if (isMidnight(wall, microseconds)) return { instant: wall, microseconds, unit };
  if (!isBound) return invalid(text, `has a time, but this field holds dates. Write it as ${isoDate(wall)}.`);
  return { instant: offset === undefined ? wall : wallAt(wall - offset, timeZone), microseconds, unit };
}

function step(moment: Moment, sign: string, amount: number, unit: Unit, zone: string): void {
  const wall = wallAt(moment.instant, zone);
  const signed = sign === '-' ? -amount : amount;
  const next = sign === '/' ? startOf(wall, unit) : added(wall, signed, unit);
  // A step in hours or less keeps the zone's offset, so it stays right in the hour that repeats when the clocks go
  // back.
  const keepsOffset = isClockUnit(unit) || !(Math.abs(next) < 2 * END_OF_TIME);
  moment.instant = keepsOffset ? moment.instant + next - wall : instantAt(next, zone);
  if (sign === '/') {
    moment.unit = unit;
    moment.microseconds = 0;
  }
}

function isoDate(wall: number): string {
  return new Date(wall).toISOString().slice(0, 10);
}

function asDate(wall: number, unit: Unit | undefined): Reading {
  if (unit === undefined || unit === 'd' || isClockUnit(unit)) return isoDate(wall);
  const end = added(wall, 1, unit);
  return new Period(isoDate(wall), end < END_OF_TIME ? isoDate(end) : undefined);
}

function isoDatetime(milliseconds: number, microseconds = 0): string {
  const iso = new Date(Math.max(milliseconds + Math.floor(microseconds / 1000), FIRST_MOMENT)).toISOString();
  const rest = microseconds % 1000;
  return rest === 0 ? iso : `${iso.slice(0, -1)}${String(rest).padStart(3, '0')}Z`;
}

function asDatetime({ instant: start, microseconds, unit }: Moment, wall: number, zone: string): Reading {
  if (unit !== undefined) {
    const end = isClockUnit(unit) ? added(start, 1, unit) : instantAt(added(wall, 1, unit), zone);
    return new Period(isoDatetime(start), end < END_OF_TIME ? isoDatetime(end) : undefined);
  }
  if (Number.isInteger(microseconds)) return isoDatetime(start, microseconds);
  // No database stores a moment between two microseconds, so it equals nothing.
  const next = isoDatetime(
    start,
    start === END_OF_TIME - 1 ? Math.floor(microseconds) : Math.ceil(microseconds),
  );
  return new Period(next, next);
}

export function readTime(text: string): Reading {
  const clock = readClock(text.trim());
  if (!clock) return invalid(text, 'is not a time of day. Write it as 14:30 or 14:30:15.');
  if (!Number.isInteger(clock.microseconds))
    return invalid(text, 'is too precise. Use at most 6 digits after the point.');
  return isoDatetime(clock.milliseconds, clock.microseconds)
    .slice(11, -1)
    .replace(/\.000$/, '');
}
