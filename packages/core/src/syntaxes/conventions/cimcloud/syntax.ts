import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { OperatorTable } from '../../operator-table.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { cimcloudOperators } from './operators.ts';
import { CimcloudReader } from './reader.ts';

/**
 * CIMcloud's search strings. Text ignores case, and a date is month first and means its midnight.
 *
 * @example
 * ```ts
 * parse('searchlike~name~top|and|searchlessthan~price~@100', products, { syntax: cimcloud() });
 * ```
 */
export function cimcloud(options?: SyntaxOptions): Syntax {
  const table = new OperatorTable(cimcloudOperators());
  return expressionSyntax(
    {
      name: 'cimcloud',
      example: (name, value) => `searchexact~${name}~${value}`,
      keys: { filter: 'search', page: 'page' },
      readerFor: (text, context) => new CimcloudReader(text, context, table),
    },
    options,
  );
}
