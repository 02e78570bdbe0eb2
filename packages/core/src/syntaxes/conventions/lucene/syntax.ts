import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { withKeywordsOf } from '../../expressions/keywords.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { LUCENE } from './id.ts';
import { LuceneReader } from './reader.ts';

/**
 * The options of `lucene`.
 *
 * @example
 * ```ts
 * lucene({ defaultOperator: 'or' });
 * ```
 */
export interface LuceneOptions extends SyntaxOptions {
  /** What joins adjacent terms. Default `'and'`. */
  readonly defaultOperator?: 'and' | 'or';
}

/**
 * Lucene's query strings, which `parse` reads by default.
 *
 * @example
 * ```ts
 * parse('laptop phone -gaming', products, { syntax: lucene({ defaultOperator: 'or' }) });
 * ```
 */
export function lucene(options: LuceneOptions = {}): Syntax {
  const operator = options.defaultOperator?.toLowerCase() ?? 'and';
  if (operator !== 'and' && operator !== 'or') throw new TypeError("defaultOperator must be 'and' or 'or'.");
  return expressionSyntax(
    {
      name: 'lucene',
      id: LUCENE,
      keys: { filter: 'q' },
      readerFor: (text, { report }) => new LuceneReader(text, report, operator),
      refine: withKeywordsOf,
    },
    options,
  );
}
