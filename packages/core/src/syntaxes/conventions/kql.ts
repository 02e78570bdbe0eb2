import { expressionSyntax } from '../expressions/expression-syntax.ts';
import { KqlReader } from '../expressions/kql-reader.ts';
import type { SyntaxOptions } from '../requests/convention.ts';
import type { Syntax } from '../syntax.ts';

/**
 * The Kibana Query Language.
 *
 * @example
 * ```ts
 * parse('status: active and reviews:{ rating >= 4 }', products, { syntax: kql() });
 * ```
 */
export function kql(options?: SyntaxOptions): Syntax {
  return expressionSyntax(
    {
      name: 'kql',
      keys: { filter: 'filter' },
      readerFor: (text, { report }) => new KqlReader(text, report),
    },
    options,
  );
}
