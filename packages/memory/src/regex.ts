import { type RegexCondition, regexesFor } from '@wherekit/core/adapter';

/** The part of `RE2JS`, from the package `re2js`, that is used. */
interface RegexEngine {
  compile(pattern: string): { test(text: string): boolean };
}

/**
 * What a filter needs outside Node.
 *
 * @example
 * ```ts
 * import { RE2JS } from 're2js';
 *
 * rows.filter(toPredicate(query, { regexEngine: RE2JS }));
 * ```
 */
export interface MemoryOptions {
  /** `RE2JS`. Node finds it by itself; a bundle that enables regex passes it here. */
  readonly regexEngine?: RegexEngine;
}

let loaded: RegexEngine | undefined;

// Bundlers cannot see this import, so an application that enables no regex does not ship the engine.
function loadEngine(): RegexEngine {
  try {
    loaded ??= globalThis.process.getBuiltinModule('node:module').createRequire(import.meta.url)(
      're2js',
    ).RE2JS;
    return loaded as RegexEngine;
  } catch (cause) {
    throw new TypeError(
      "To run a regex here, import { RE2JS } from 're2js' and pass { regexEngine: RE2JS }.",
      { cause },
    );
  }
}

/** A user's regex runs on RE2, in linear time. */
export function regexMatcher(condition: RegexCondition, options: MemoryOptions): (text: string) => boolean {
  const engine = options.regexEngine ?? loadEngine();
  const regexes = regexesFor(condition, 're2').map((regex) => engine.compile(regex));
  return (text) => regexes.some((regex) => regex.test(text));
}
