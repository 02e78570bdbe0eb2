// Dates in a file. Core reads the spellings that a query may have, and this brings those of logs and mail to them.
import { readWrittenDate } from '@wherekit/core/adapter';
import type { DateOrder } from './reading.ts';

export interface StoredDate {
  /** The day as it was written, whatever the offset. */
  readonly day: string;
  /** In UTC, with microseconds only if it has some. */
  readonly instant: string;
  readonly hasTime: boolean;
}

// Other abbreviations, such as CST, BST and IST, each name several zones.
const ZONES = new Map(
  Object.entries({
    UT: '+00',
    CET: '+01',
    CEST: '+02',
    EET: '+02',
    EEST: '+03',
    JST: '+09',
    EST: '-05',
    EDT: '-04',
    MST: '-07',
    MDT: '-06',
    PST: '-08',
    PDT: '-07',
  }),
);

const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\s+/g, ' '],
  [/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i, ''],
  // A zone's name after its offset, as JavaScript, Java and Go write it.
  [/(?: \([^()]+\)|\[[\w/+-]+\])$/, ''],
  [/([+-]\d{4}) (?:[A-Z]{3,5}|[+-]\d+)$/, '$1'],
  [/(?:GMT|UTC)(?=[+-]\d)/, ''],
  [/ at /, ' '],
  // Web servers' logs, then `date` and git, then ISO with no separators.
  [/^(\d\d?)\/([a-z]{3})\/(\d{4})(?::|\b ?)/i, '$1 $2 $3 '],
  [/^([a-z]{3} \d\d?) (\d\d?:[\d:.]+(?: [AP]M)?)( [A-Z]+| [+-]\d+)? (\d{4})/i, '$1 $4 $2$3'],
  [/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/, '$1-$2-$3T$4:$5:$6'],
];
const SHORT_YEAR = /^(\d\d?([/-])(?:\d\d?|[a-z]{3})\2|\d\d\.\d\d\.)(\d\d)(?= |$)/i;
const LONGEST = 80;

function respelled(text: string): string {
  const plain = RESPELLINGS.reduce((result, [from, to]) => result.replace(from, to), text).trim();
  return plain.replace(/(?<= )[A-Z]{2,4}$/, (zone) => ZONES.get(zone) ?? zone);
}

function readSpelling(text: string, order: DateOrder | undefined): StoredDate | undefined {
  const date = readWrittenDate(text, order);
  if (!('wall' in date) || date.unit === 'y' || date.unit === 'M') return undefined;
  const iso = new Date(date.wall - (date.offset ?? 0)).toISOString();
  const microseconds = Math.floor(date.microseconds);
  return {
    day: (date.offset ? new Date(date.wall).toISOString() : iso).slice(0, 10),
    instant: microseconds ? iso.replace('Z', `${String(microseconds).padStart(3, '0')}Z`) : iso,
    hasTime: date.unit !== 'd',
  };
}

/** `order` settles a date such as 01/02/2026. A year of two digits could stand first, so it needs the user's own word. */
export function readDate(text: string, order?: DateOrder, isOrderGiven = false): StoredDate | undefined {
  if (text.length < 6 || text.length > LONGEST || !/\d\d/.test(text)) return undefined;
  const whole = isOrderGiven
    ? text.replace(SHORT_YEAR, (_, start, _mark, year) => `${start}${year < '69' ? 20 : 19}${year}`)
    : text;
  return readSpelling(whole, order) ?? readSpelling(respelled(whole), order);
}

/** The text as a date in some order of day and month. */
export function possibleDate(text: string): StoredDate | undefined {
  return readDate(text, 'dmy', true);
}

export function looksLikeDate(text: string): boolean {
  return possibleDate(text) !== undefined;
}

/** The order that a column's dates show, if some can only be read in one and none only in the other. */
export function dateOrderIn(texts: readonly string[]): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const text of texts) {
    const [, first, second] = /^(?:[a-z]+,? )?(\d\d?)[/-](\d\d?)[/-]\d{4}/i.exec(text) ?? [];
    if (Number(first) > 12) orders.add('dmy');
    if (Number(second) > 12) orders.add('mdy');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}
