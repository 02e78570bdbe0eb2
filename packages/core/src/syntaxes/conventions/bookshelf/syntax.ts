import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { OperatorTable } from '../../operator-table.ts';
import { eq, gt, gte, is, like, lt, lte, oneOf } from '../../operators.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { BOOKSHELF } from './id.ts';
import { BookshelfReader } from './reader.ts';

/**
 * The filters of Bookshelf's query string plugin.
 *
 * @example
 * ```ts
 * parse("price ge 10 and name il '%top%'", products, { syntax: bookshelf() });
 * ```
 */
export function bookshelf(options?: SyntaxOptions): Syntax {
  const table = new OperatorTable({
    eq,
    ne: eq,
    gt,
    ge: gte,
    lt,
    le: lte,
    lk: like,
    il: like,
    in: oneOf,
    is,
    sn: is,
  });
  return expressionSyntax(
    {
      name: 'bookshelf',
      id: BOOKSHELF,
      keys: { filter: 'filter', sort: 'orderBy' },
      readerFor: (text, context) => new BookshelfReader(text, context, table),
      writeSort({ name, descending, nulls }, key) {
        if (nulls) return undefined;
        return [key, descending ? `${name} desc` : name];
      },
    },
    options,
  );
}
