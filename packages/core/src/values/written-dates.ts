import { invalid, Refusal } from '../errors/refusal.ts';
import { midnight, type Unit } from './calendar.ts';
import { fixedOffset } from './zones.ts';

export interface Clock {
  readonly milliseconds: number;
  /** The microseconds after the last whole millisecond. An extra 0.5 shows that the text had still finer digits. */
  readonly microseconds: number;
}

export interface WrittenDate {
  readonly wall: number;
  readonly microseconds: number;
  /** The period that it names; none where it has a time of day. */
  readonly unit: Unit | undefined;
  readonly offset: number | undefined;
  /** The last part of its time of day, unless that is a fraction. */
  readonly clockUnit: 'm' | 's' | undefined;
}

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const CLOCK = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)? ?([ap]m)?$/i;
const WITH_TIME =
  /^(.+?)(?:t|,? )(\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?)(?: ?(z|utc|gmt|[+\u2212-][\d:]+)|( [\d:]+))?$/i;

export function readClock(text: string): Clock | undefined {
  const [, hourText, minutes, seconds = 0, fraction = '', half] = CLOCK.exec(text) ?? [];
  let hours = Number(hourText);
  if (!(half ? hours >= 1 && hours <= 12 : hours < 24)) return undefined;
  if (half) hours = (hours % 12) + (half.toLowerCase() === 'pm' ? 12 : 0);
  const digits = fraction.padEnd(6, '0');
  return {
    milliseconds: ((hours * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(digits.slice(0, 3)),
    microseconds: Number(digits.slice(3, 6)) + (/[1-9]/.test(digits.slice(6)) ? 0.5 : 0),
  };
}

/**
 * Reads a date in any of the spellings that have one meaning.
 *
 * @internal
 */
export function readWrittenDate(text: string, order: 'dmy' | 'mdy' | undefined): WrittenDate | Refusal {
  const [, dateText = text, clockText, zone, lostPlus] = (text.includes(':') && WITH_TIME.exec(text)) || [];
  const parts = calendarParts(dateText, order);
  if (parts instanceof Refusal) return parts;
  const clock = clockText === undefined ? undefined : readClock(clockText);
  const offsetText = zone ?? lostPlus;
  const offset = offsetText === undefined ? undefined : fixedOffset(offsetText);
  if (!parts || (clockText && (!clock || parts.length < 3)) || (offsetText && offset === undefined)) {
    return invalid(text, 'is not a date. Write it as 2026-03-01 or 2026-03-01T10:30.');
  }
  const [year, month = 1, day = 1] = parts;
  if (year < 1) return invalid(text, 'is outside the years 1 to 9999.');
  const start = midnight(year, month - 1, day);
  if (month < 1 || month > 12 || day < 1 || start >= midnight(year, month, 1)) {
    return invalid(text, 'is not a day of the calendar. Check the month and the day.');
  }
  return {
    wall: start + (clock?.milliseconds ?? 0),
    microseconds: clock?.microseconds ?? 0,
    unit: clock ? undefined : (['y', 'M', 'd'] as const)[parts.length - 1],
    offset,
    clockUnit: clockUnitOf(clockText),
  };
}

function clockUnitOf(clock: string | undefined): WrittenDate['clockUnit'] {
  if (clock === undefined || /[.,]/.test(clock)) return undefined;
  return /:\d\d:/.test(clock) ? 's' : 'm';
}

type Parts = [year: number, month?: number, day?: number];

function calendarParts(text: string, order: 'dmy' | 'mdy' | undefined): Parts | Refusal | undefined {
  const yearFirst = /^(\d{4})(?:([-/.])(\d\d?)(?:\2(\d\d?))?)?$/.exec(text);
  if (yearFirst) return [yearFirst[1], yearFirst[3], yearFirst[4]].filter(Boolean).map(Number) as Parts;

  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), Number(yearLast[4])];
    if (yearLast[2] === '.' || first > 12 || first === second) return [year, second, first];
    if (second > 12 || order === 'mdy' || !first || !second) return [year, first, second];
    if (order === 'dmy') return [year, second, first];
    const iso = [yearLast[4], yearLast[1], yearLast[3]].map((part) => part?.padStart(2, '0')).join('-');
    return invalid(
      text,
      `could be ${first} ${MONTHS[second - 1]} or ${second} ${MONTHS[first - 1]}. Write it as ${iso}.`,
    );
  }

  const named =
    /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -])?([a-z]{3,9})\.?(?: (\d\d?)(?:st|nd|rd|th)?)?(?:, ?| |-)(\d{4})$/i.exec(
      text,
    );
  const [, dayBefore, name = '?', dayAfter, year] = named ?? [];
  const month = MONTHS.findIndex((each) => each.toLowerCase().startsWith(name.toLowerCase())) + 1;
  if (month === 0 || (dayBefore && dayAfter)) return undefined;
  const day = dayBefore ?? dayAfter;
  return day ? [Number(year), month, Number(day)] : [Number(year), month];
}
