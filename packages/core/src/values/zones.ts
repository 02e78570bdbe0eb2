// A "wall" time is what a clock in some zone shows, held as if that zone were UTC.

const DAY = 86_400_000;
const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat {
  let format = formats.get(timeZone);
  if (!format) {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    // Zone names ignore case, so users could supply endless spellings.
    if (formats.size >= 500) formats.clear();
    formats.set(timeZone, format);
  }
  return format;
}

/** The milliseconds that `Z`, `+01:00`, `-0530` or `+02` stand for. A space is a `+` that a URL lost. */
export function fixedOffset(text: string): number | undefined {
  if (/^(?:z|utc|gmt)$/i.test(text)) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+ \u2212-])([01]\d|2[0-3])(?::?([0-5]\d))?(?::(\d\d))?$/.exec(text) ?? [];
  if (sign === undefined) return undefined;
  return (
    (sign === '+' || sign === ' ' ? 1000 : -1000) *
    (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
  );
}

export function isTimeZone(timeZone: string): boolean {
  try {
    offsetAt(0, timeZone);
    return true;
  } catch {
    return false;
  }
}

function offsetAt(instant: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  return fixedOffset(timeZone) ?? fixedOffset(formatFor(timeZone).format(instant).split('GMT')[1] ?? '') ?? 0;
}

export function wallAt(instant: number, timeZone: string): number {
  return instant + offsetAt(instant, timeZone);
}

/** Where the clocks showed a time twice, this is the first. A time that they skipped is moved forward by the gap. */
export function instantAt(wall: number, timeZone: string): number {
  const before = wall - offsetAt(wall - DAY, timeZone);
  const after = wall - offsetAt(wall + DAY, timeZone);
  if (before === after || wallAt(before, timeZone) === wall) return before;
  return wallAt(after, timeZone) === wall ? after : before;
}
