import { flatSyntax } from '../flat/flat-syntax.ts';
import { contains, endsWith, eq, gt, gte, ignoringCase, lt, lte, not, startsWith } from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import type { Syntax } from '../syntax.ts';

/**
 * The options of `nautobot`.
 *
 * @example
 * ```ts
 * nautobot({ customFields: 'metadata' });
 * ```
 */
export interface NautobotOptions extends SyntaxOptions {
  /** The JSON field whose path `x` is written `cf_x`. */
  readonly customFields?: string;
}

/**
 * Nautobot's and NetBox's lookup expressions.
 *
 * @example
 * ```ts
 * parseRequest('name__ic=top&cf_color=red', products, { syntax: nautobot({ customFields: 'metadata' }) });
 * ```
 */
export function nautobot(options: NautobotOptions = {}): Syntax {
  const { customFields } = options;
  const [ic, isw, iew, ie] = [
    ignoringCase(contains),
    ignoringCase(startsWith),
    ignoringCase(endsWith),
    ignoringCase(eq),
  ];
  return flatSyntax(
    {
      name: 'nautobot',

      separator: '__',
      operators: {
        n: not(eq),
        lt,
        lte,
        gt,
        gte,
        ic,
        nic: not(ic),
        isw,
        nisw: not(isw),
        iew,
        niew: not(iew),
        ie,
        nie: not(ie),
      },
      nameOf: (text) =>
        customFields && text.startsWith('cf_') ? `${customFields}.${text.slice('cf_'.length)}` : text,
      writeAny: (members) => members.flat(),
      repeats: 'or',
      keys: { search: 'q' },
    },
    options,
  );
}
