import type { Reading } from '../filter/reading.ts';
import { InputError } from '../input-error.ts';
import type { Arguments } from './arguments.ts';

export const READING_FLAGS = ['encoding', 'separator', 'header-line', 'date-order', 'decimal-mark'];

function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

export function readingFrom(flags: Arguments['flags'], source: string): Reading {
  function flag(name: string, isValid: (value: string) => boolean, expected: string): string | undefined {
    const value = flags[name];
    if (value === undefined || isValid(value)) return value;
    throw new InputError(`--${name} must be ${expected}.`);
  }
  const separator = flag(
    'separator',
    (value) => /^(?:tab|\\t|[^"\r\n])$/.test(value),
    'one character, or tab',
  );
  const headerLine = flag('header-line', (value) => /^[1-9]\d{0,3}$/.test(value), 'a number from 1 to 9999');
  const dateOrder = flag('date-order', (value) => value === 'dmy' || value === 'mdy', 'dmy or mdy');
  const decimalMark = flag('decimal-mark', (value) => value === '.' || value === ',', '"." or ","');
  return {
    source,
    warn: console.error,
    encoding: flag('encoding', isEncoding, 'the name of an encoding, such as windows-1251 or shift_jis'),
    separator: separator && (separator.length > 1 ? '\t' : separator),
    headerLine: headerLine === undefined ? undefined : Number(headerLine),
    dateOrder: dateOrder as Reading['dateOrder'],
    decimalMark: decimalMark as Reading['decimalMark'],
  };
}
