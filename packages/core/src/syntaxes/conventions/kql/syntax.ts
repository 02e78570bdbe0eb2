import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { withKeywordsOf } from '../../expressions/keywords.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { KQL } from './id.ts';
import { KqlReader } from './reader.ts';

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
      id: KQL,
      keys: { filter: 'filter' },
      readerFor: (text, { report }) => new KqlReader(text, report),
      refine: withKeywordsOf,
    },
    options,
  );
}
