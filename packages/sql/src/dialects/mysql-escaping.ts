// Under NO_BACKSLASH_ESCAPES, a driver that still escapes with backslashes changes a value, or lets it end its quotes.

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
