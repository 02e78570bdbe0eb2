import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { OperatorTable } from '../../operator-table.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { RSQL } from './id.ts';
import { RsqlReader, rsqlOperators } from './reader.ts';

/**
 * RSQL and FIQL.
 *
 * @example
 * ```ts
 * parse('status==active;price=gt=100', products, { syntax: rsql() });
 * ```
 */
export function rsql(options?: SyntaxOptions): Syntax {
  const table = new OperatorTable(rsqlOperators());
  return expressionSyntax(
    {
      name: 'rsql',
      id: RSQL,
      keys: { filter: 'filter' },
      readerFor: (text, context) => new RsqlReader(text, context, table),
    },
    options,
  );
}
