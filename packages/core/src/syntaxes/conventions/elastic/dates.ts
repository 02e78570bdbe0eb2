import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { isTimeZone } from '../../../values/zones.ts';
import type { Literal } from '../../filter.ts';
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
const AS_USUAL = /^(?:strict_)?date(?:_optional_time|_time|_time_no_millis)?$/;

/** Rewrites a date from one format into ISO text. Undefined where it does not fit. */
function byFormat(text: string, format: string): string | Refusal | undefined {
  if (AS_USUAL.test(format)) return text;
  if (format.startsWith('epoch_')) {
    if (!/^-?\d+$/.test(text)) return undefined;
    return new Date(Number(text) * (format === 'epoch_second' ? 1000 : 1)).toJSON() ?? undefined;
  }
  const parts = new Map<string, string>();
  let rest = text;
  for (const [token, quoted, letter] of format.matchAll(TOKEN)) {
    const source = PATTERNS.get(token);
    if (letter && !source)
      return new Refusal('unsupported', `${quote(token)} in a date format is not supported.`);
    const found = source ? new RegExp(`^(?:${source})`).exec(rest)?.[0] : (quoted ?? token);
    if (found === undefined || !rest.startsWith(found)) return undefined;
    parts.set(quoted === 'Z' ? 'XXX' : token, found);
    rest = rest.slice(found.length);
  }
  const [year, month, day, hours, minutes = '00', seconds = '00', fraction = '0', zone = ''] = [
    ...PATTERNS.keys(),
  ].map((token) => parts.get(token));
  if (rest !== '' || !year || (day && !month)) return undefined;
  return (
    [year, month, day].filter(Boolean).join('-') +
    (hours ? `T${hours}:${minutes}:${seconds}.${fraction}${zone}` : '')
  );
}

/** Applies a range's `format` and `time_zone` to one of its bounds. */
export function dateBound(value: Literal, body: Params, report: Report): Literal | undefined {
  const [formats, timeZone] = ['format', 'time_zone'].map((key) => textOf(body.get(key) ?? '', report));
  if (timeZone && (timeZone.length > 50 || !isTimeZone(timeZone)))
    return report.add(invalid(timeZone, 'is not a time zone.'));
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
  return { ...zoned, text: [iso, ...math].join('||'), form: 'date' };
}
