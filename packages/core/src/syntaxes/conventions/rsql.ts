import { expressionSyntax } from '../expressions/expression-syntax.ts';
import { RsqlReader, rsqlOperators } from '../expressions/rsql-reader.ts';
import { OperatorTable } from '../operator-table.ts';
import type { SyntaxOptions } from '../requests/convention.ts';
import type { Syntax } from '../syntax.ts';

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
      keys: { filter: 'filter' },
      readerFor: (text, context) => new RsqlReader(text, context, table),
    },
    options,
  );
}
