export type Unit = 'y' | 'M' | 'w' | 'd' | 'h' | 'm' | 's';

const LENGTHS: Readonly<Record<string, number>> = {
  w: 604_800_000,
  d: 86_400_000,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
};
const A_MONDAY = 4 * 86_400_000;

/** `Date.UTC`, without its reading of the years below 100 as 19xx. */
export function midnight(year: number, monthIndex: number, day: number): number {
  return year < 100 ? new Date(0).setUTCFullYear(year, monthIndex, day) : Date.UTC(year, monthIndex, day);
}

export const FIRST_MOMENT: number = midnight(1, 0, 1);
export const END_OF_TIME: number = midnight(10_000, 0, 1);

/** Hours and less are lengths of time; days and more are steps on the calendar. */
export function isClockUnit(unit: Unit): boolean {
  return unit === 'h' || unit === 'm' || unit === 's';
}

/** A step that lands past the end of a month stops on its last day. */
export function added(wall: number, amount: number, unit: Unit): number {
  const length = LENGTHS[unit];
  if (length) return wall + amount * length;
  const date = new Date(wall);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + (unit === 'y' ? amount * 12 : amount)];
  const day = Math.min(midnight(year, month, date.getUTCDate()), midnight(year, month + 1, 0));
  return day + wall - startOf(wall, 'd');
}

export function startOf(wall: number, unit: Unit): number {
  const length = LENGTHS[unit];
  if (length) return Math.floor((wall - A_MONDAY) / length) * length + A_MONDAY;
  const date = new Date(wall);
  return midnight(date.getUTCFullYear(), unit === 'y' ? 0 : date.getUTCMonth(), 1);
}
