import type { BindingOptions } from './bind/binding.ts';
import type { ScopeOptions } from './bind/scopes.ts';
import { checkTrusted } from './bind/trusted.ts';
import type { Syntax } from './syntaxes/syntax.ts';
import { isTimeZone } from './values/zones.ts';

/**
 * How to read a filter, and which scopes and limits to hold it to.
 *
 * @example
 * ```ts
 * const options: ParseOptions = { syntax: odata(), timeZone: 'Europe/Berlin' };
 * parse('createdAt ge 2026-03-01', products, options);
 * ```
 */
export interface ParseOptions extends BindingOptions, ScopeOptions {
  /** Default: Lucene. */
  readonly syntax?: Syntax | undefined;
}

/** Options come from the application, so a mistake in them is a `TypeError` and never a 400. */
export function checkOptions({
  requireFilter,
  lenient,
  unknownFields,
  timeZone,
  now,
  syntax,
  filters,
}: ParseOptions): void {
  if (requireFilter && (lenient || unknownFields === 'ignore')) {
    throw new TypeError(
      "requireFilter cannot be combined with lenient or unknownFields: 'ignore', which widen a filter.",
    );
  }
  if (timeZone !== undefined && !isTimeZone(timeZone))
    throw new TypeError(`timeZone: "${timeZone}" is not an IANA zone.`);
  if (now !== undefined && !(now.getTime?.() > -Infinity)) throw new TypeError('now must be a valid Date.');
  if (filters) for (const [name, filter] of Object.entries(filters)) checkTrusted(filter, `filters.${name}`);
  if (syntax !== undefined && !syntax.readFilter)
    throw new TypeError('syntax must come from a factory call: odata().');
}
