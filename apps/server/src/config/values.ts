import { isIP } from 'node:net';

/** Reads a value from YAML, or from the text of a variable or flag. */
export interface ValueReader<Value> {
  /** Completes "… must be". */
  readonly expected: string;
  read(given: unknown): Value | undefined;
}

const isScalar = (given: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof given);
const spelling = (given: unknown): string => (isScalar(given) ? String(given).trim().toLowerCase() : '');

export const yesOrNo: ValueReader<boolean> = {
  expected: 'true or false',
  read(given) {
    if (/^(true|t|1|yes|on)$/.test(spelling(given))) return true;
    return /^(false|f|0|no|off)$/.test(spelling(given)) ? false : undefined;
  },
};

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): ValueReader<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return {
    expected: `a whole number ${range}`,
    read(given) {
      const value = /^\d+$/.test(spelling(given)) ? Number(given) : Number.NaN;
      return value >= least && value <= most ? value : undefined;
    },
  };
}

export function text(expected = 'text', pattern = /^/): ValueReader<string> {
  return {
    expected,
    read: (given) =>
      isScalar(given) && pattern.test(String(given).trim()) ? String(given).trim() : undefined,
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): ValueReader<Choice> {
  return {
    expected: choices.join(' or '),
    read: (given) => choices.find((choice) => choice === spelling(given)),
  };
}

/** A YAML list, or text with commas. */
export function listOf(expected: string, accepts = (_item: string) => true): ValueReader<string[]> {
  return {
    expected: `a list of ${expected}`,
    read(given) {
      const items: unknown = typeof given === 'string' ? given.split(',') : given;
      // A number is refused, because YAML has already turned 007 into 7.
      if (!Array.isArray(items) || !items.every((item) => typeof item === 'string')) return undefined;
      const values = items.map((item) => item.trim()).filter(Boolean);
      return values.every(accepts) ? values : undefined;
    },
  };
}

export const networks: ValueReader<string[]> = listOf('addresses or ranges, such as 10.0.0.0/8', (item) => {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(item) ?? [];
  return isIP(address) > 0 && Number(bits) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
});

const MILLISECONDS: Record<string, number> = { ns: 1e-6, us: 1e-3, µs: 1e-3, ms: 1, s: 1e3, m: 6e4, h: 36e5 };
const DURATION_PART = /(\d+(?:\.\d+)?)(ns|us|µs|ms|s|m|h)/g;
// The sum of two durations must fit in a Node timer.
const LONGEST = 2 ** 30 - 1;

/** Go's spelling, read as milliseconds. */
export const duration: ValueReader<number> = {
  expected: 'a time with its unit, such as 500ms, 30s or 1m30s',
  read(given) {
    const written = spelling(given);
    if (written === '0') return 0;
    if (!written || written.replace(DURATION_PART, '')) return undefined;
    let total = 0;
    for (const [, amount, unit = ''] of written.matchAll(DURATION_PART))
      total += Number(amount) * (MILLISECONDS[unit] ?? 0);
    return Math.min(Math.ceil(total), LONGEST);
  },
};
