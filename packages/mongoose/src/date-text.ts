// Inside JSON a date may be text or a Date, so expressions read both as text.

const FIRST_DATE = new Date('0000-01-01T00:00:00.000Z');
const LAST_DATE = new Date('9999-12-31T23:59:59.999Z');
/** Added to any number of milliseconds that a JavaScript date can hold, it gives 17 digits. */
const SHIFT = '20000000000000000';

/** ISO text is in order only for years of four digits. Other dates get a mark that sorts before or after a digit. */
function markedText(mark: string, value: string): object {
  return { $concat: [mark, { $toString: { $add: [{ $toLong: value }, { $toLong: SHIFT }] } }] };
}

/** A Date as `toISOString` writes it, and any other value as it is. For a `date` field, midnight is left out. */
export function dateAsText(value: string, type: string): object {
  const instant = { $dateToString: { date: value, format: '%Y-%m-%dT%H:%M:%S.%LZ' } };
  const day = { $dateToString: { date: value, format: '%Y-%m-%d' } };
  const isMidnight = { $eq: [instant, { $concat: [day, 'T00:00:00.000Z'] }] };
  const iso = type === 'date' ? { $cond: [isMidnight, day, instant] } : instant;
  const unlessEarly = { $cond: [{ $gt: [value, LAST_DATE] }, markedText('~', value), iso] };
  const text = { $cond: [{ $lt: [value, FIRST_DATE] }, markedText('!', value), unlessEarly] };
  return { $cond: [{ $eq: [{ $type: value }, 'date'] }, text, value] };
}
