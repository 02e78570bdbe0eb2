import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { OperatorTable } from '../../operator-table.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { INFIX } from './id.ts';
import { INFIX_WORDS, InfixReader } from './reader.ts';

/**
 * Conditions as in SQL's WHERE.
 *
 * @example
 * ```ts
 * parse("price BETWEEN 100 AND 500 AND status <> 'active'", products, { syntax: infix() });
 * ```
 */
export function infix(options?: SyntaxOptions): Syntax {
  const table = new OperatorTable(INFIX_WORDS);
  return expressionSyntax(
    {
      name: 'infix',
      id: INFIX,
      keys: { filter: 'q' },
      readerFor: (text, context) => new InfixReader(text, context, table),
    },
    options,
  );
}
