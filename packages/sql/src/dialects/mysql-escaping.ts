// Under NO_BACKSLASH_ESCAPES, a driver that still escapes with backslashes changes a value, or lets it end its quotes.

import { keyword, type Operand, type Parameter, parameter, sql } from '../tree.ts';

interface Driver {
  readonly escape?: unknown;
  readonly Connection?: { readonly prototype: object };
}

const ESCAPED = /[\p{Cc}"'\\]/u;
const NO_BACKSLASH_ESCAPES_STATUS = 512;

const verdicts = new WeakMap<object, boolean>();

/** Asks the driver's private code how it would write a quote to a server in that mode. Any doubt counts as no. */
function followsServerMode({ Connection }: Driver): boolean {
  try {
    const state = { config: {}, serverStatus: NO_BACKSLASH_ESCAPES_STATUS, _sqlModeOverride: null };
    return Object.assign(Object.create(Connection?.prototype ?? null), state).escape("'") === "''''";
  } catch {
    return false;
  }
}

function alwaysUsesBackslashes(driver: Driver | undefined): boolean {
  if (typeof driver?.escape !== 'function') return false;
  if (!verdicts.has(driver)) verdicts.set(driver, !followsServerMode(driver));
  return verdicts.get(driver) === true;
}

/**
 * The bytes to bind after `_utf8mb4`, if this MySQL driver's module might escape the value wrongly. It writes bytes as
 * hex digits, which mean the same in every mode.
 *
 * @internal
 */
export function bytesInPlaceOf(value: unknown, driver: unknown): Uint8Array | undefined {
  const isAtRisk = typeof value === 'string' && ESCAPED.test(value);
  return isAtRisk && alwaysUsesBackslashes(driver as Driver | undefined) ? Buffer.from(value) : undefined;
}

// Each character that a driver escapes, after the tilde that marks their stand-ins.
const REPLACED = [...'~\0\b\t\n\r\x1a"\'\\'];

/**
 * For an adapter that cannot see its driver: the value with a stand-in for each character that would be escaped, inside
 * calls that put them back. MySQL works those out once, so an index still serves the value.
 *
 * @internal
 */
export function withoutEscapes({ value, type }: Parameter): Operand | undefined {
  if (typeof value !== 'string' || !ESCAPED.test(value)) return undefined;
  const found = REPLACED.filter((character) => value.includes(character));
  if (found.every((character) => character === '~')) return undefined;
  const standIn = (character: string): string => `~${REPLACED.indexOf(character)}`;
  const encoded = found.reduce((text, character) => text.replaceAll(character, standIn(character)), value);
  return found.reduceRight<Operand>(
    (text, character) => {
      const code = character.charCodeAt(0).toString(16).padStart(2, '0');
      return sql`REPLACE(${text}, ${keyword(`'${standIn(character)}', _ascii X'${code}'`)})`;
    },
    parameter(encoded, type),
  );
}
