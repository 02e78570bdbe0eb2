import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { isTimeZone } from '../../../values/zones.ts';
import type { Described } from '../../describe.ts';
import { withDateMath } from '../../expressions/search-bounds.ts';
import { type Literal, literal, type RangeTest, range } from '../../filter.ts';
import type { Params } from '../../requests/params.ts';
import { textOf } from '../../requests/values.ts';

const TOKEN = /'([^']*)'|([a-zA-Z])\2*|./gs;
const PATTERNS = new Map(
  Object.entries({
    yyyy: '\\d{4}',
    MM: '\\d\\d',
    dd: '\\d\\d',
    HH: '\\d\\d',
    mm: '\\d\\d',
    ss: '\\d\\d',
    SSS: '\\d{3}',
    XXX: 'Z|[+ -]\\d\\d:\\d\\d',
  }),
);
const SPELLINGS = new Map(Object.entries({ uuuu: 'yyyy', X: 'XXX', Z: 'XXX', ZZ: 'XXX' }));
const AS_USUAL =
  /^(?:strict_)?(?:date(?:_optional_time(?:_nanos)?|_time(?:_no_millis)?|_hour_minute(?:_second(?:_millis|_fraction)?)?)?|year(?:_month(?:_day)?)?)$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
// A time in any form but that of `toISOString`, which compares rightly as text.
const OTHER_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?!:\d\d\.\d{3}Z$)(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?$/;

/** Rewrites a date from one format into ISO text. Undefined where it does not fit. */
function byFormat(text: string, format: string): string | Refusal | undefined {
  if (AS_USUAL.test(format)) return text;
  if (format === 'basic_date') return byFormat(text, 'yyyyMMdd');
  if (format.startsWith('epoch_')) {
    if (!/^-?\d+$/.test(text)) return undefined;
    const inSeconds = format === 'epoch_second';
    const iso = new Date(Number(text) * (inSeconds ? 1000 : 1)).toJSON() ?? undefined;
    return inSeconds ? iso?.replace('.000Z', 'Z') : iso;
  }
  const parts = new Map<string, string>();
  let rest = text;
  for (const [written, quoted, letter] of format.matchAll(TOKEN)) {
    const token = SPELLINGS.get(written) ?? written;
    const source = PATTERNS.get(token);
    if (letter && !source)
      return new Refusal('unsupported', `${quote(token)} in a date format is not supported.`);
    const found = source ? new RegExp(`^(?:${source})`).exec(rest)?.[0] : (quoted ?? token);
    if (found === undefined || !rest.startsWith(found)) return undefined;
    parts.set(quoted === 'Z' ? 'XXX' : token, found);
    rest = rest.slice(found.length);
  }
  const [year, month, day, hours, minutes, seconds, fraction, zone = ''] = [...PATTERNS.keys()].map((token) =>
    parts.get(token),
  );
  if (rest !== '' || !year || (day && !month)) return undefined;
  const date = [year, month, day].filter(Boolean).join('-');
  if (!hours) return date;
  // Date math rounds to the hour, so that the bound stands for all of it.
  if (!minutes) return `${date}T${hours}:00${zone}||/h`;
  return `${date}T${hours}:${minutes}${seconds ? `:${seconds}` : ''}${fraction ? `.${fraction}` : ''}${zone}`;
}

export function zoneIn(body: Params, report: Report): string | undefined {
  const timeZone = textOf(body.get('time_zone') ?? '', report);
  if (timeZone && (timeZone.length > 50 || !isTimeZone(timeZone)))
    return report.add(invalid(timeZone, 'is not a time zone.'));
  return timeZone || undefined;
}

/** An undeclared JSON path has no type, so the bound itself has to show that it is a moment. */
function onOpenPath(value: Literal, timeZone: string | undefined): Literal {
  const isMoment = OTHER_TIME.test(value.text) || (timeZone && DAY.test(value.text));
  return isMoment ? { ...value, form: 'date' } : withDateMath(value);
}

function dayAfter(bound: Literal | undefined): Literal | undefined {
  if (!bound || bound.form === 'date' || !DAY.test(bound.text)) return undefined;
  const next = new Date(Date.parse(bound.text) + 86_400_000).toJSON()?.slice(0, 10) ?? '';
  return DAY.test(next) ? literal(next) : undefined;
}

/** On an undeclared path, a day is compared as text, which suits stored days and stored datetimes alike. */
export function overWholeDays({ lower, upper, includeLower, includeUpper }: RangeTest): RangeTest {
  const from = includeLower ? undefined : dayAfter(lower);
  const to = includeUpper ? dayAfter(upper) : undefined;
  return range(from ?? lower, to ?? upper, includeLower || !!from, includeUpper && !to);
}

/** Applies a range's `format` and `time_zone` to one of its bounds. */
export function dateBound(
  given: Literal,
  field: Described | undefined,
  body: Params,
  report: Report,
): Literal | undefined {
  const timeZone = zoneIn(body, report);
  const value = field?.isOpen ? onOpenPath(given, timeZone) : given;
  // A number is milliseconds, unless it has the length of a year or of epoch seconds.
  const isEpoch = field?.type?.startsWith('date') && /^(?!\d{4}$|\d{9,10}$)-?\d+$/.test(value.text);
  const formats = textOf(body.get('format') ?? '', report) || (isEpoch ? 'epoch_millis' : '');
  const zoned = timeZone ? { ...value, dates: { timeZone } } : value;
  if (!formats || /^now/.test(value.text)) return zoned;
  report.limit('patternLength', formats.length + value.text.length);
  const [date = '', ...math] = value.text.split('||');
  const iso = formats
    .split('||')
    .map((format) => byFormat(date, format))
    .find((found) => found !== undefined);
  if (typeof iso !== 'string')
    return report.add(iso ?? invalid(value.text, `does not have the format ${quote(formats)}.`));
  return { ...zoned, text: [iso, ...math].join('||').replace('||/h||', '||'), form: 'date' };
}
