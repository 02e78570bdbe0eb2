// Numbers in a table's cells, as spreadsheets show them.
import type { DecimalMark } from './reading.ts';

const PLAIN = /^-?\d+(?:\.\d+)?$/;
// The groups of two are India's.
const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+|(?:[ '’]\d{3})+))(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ '’]\d{3})+))(?:,(\d*))?(e[+-]?\d+)?$/i,
};
const SIGNED = /^(?:\((.+)\)|-(.+)|(.+)-|\+?(.+))$/;
const SYMBOL = / ?[\p{Sc}%] ?/u;
const LONGEST = 400;

/** A number, or its digits where a double might round them. */
export function readNumber(text: string, mark: DecimalMark): number | string | undefined {
  if (mark === '.' && PLAIN.test(text)) return text.length > 15 ? text : Number(text);
  if (text.length > LONGEST) return undefined;
  const plain = text.normalize('NFKC').replace('\u2212', '-');
  const isSymbolInside = /\d ?[\p{Sc}%] ?\d/u.test(plain);
  const [, bracketed, led, trailed, positive] = SIGNED.exec(plain.replace(SYMBOL, '')) ?? [];
  const size = (bracketed ?? led ?? trailed ?? positive ?? '').trim();
  const sign = positive === undefined ? '-' : '';
  if (/^(?:inf|infinity|∞)$/i.test(size)) return Number(`${sign}Infinity`);
  const [, whole = '', fraction = '', exponent = ''] = DIGITS[mark].exec(size) ?? [];
  if (isSymbolInside || (whole === '' && fraction === '')) return undefined;
  const digits = `${sign}${whole.replace(/\D/g, '') || 0}${fraction && '.'}${fraction}`;
  return digits.length > 15 && !exponent ? digits : Number(digits + exponent);
}

export function looksLikeNumber(text: string): boolean {
  return readNumber(text, '.') !== undefined || readNumber(text, ',') !== undefined;
}

/** The mark that more of these numbers can only be read with. */
export function decimalMarkIn(texts: readonly string[]): DecimalMark | undefined {
  let lead = 0;
  for (const text of texts) {
    if (/[.,]/.test(text))
      lead += Number(readNumber(text, '.') !== undefined) - Number(readNumber(text, ',') !== undefined);
  }
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}
