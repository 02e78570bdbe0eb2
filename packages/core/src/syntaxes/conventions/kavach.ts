import { quote, Refusal } from '../../errors/refusal.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import { eq, gt, gte, like, lt, lte, not, oneOf } from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import { writeColonSort } from '../requests/sorts.ts';
import { skipsBlank, textOf } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';

/**
 * Kavach's repeated `filter=field:operator:value`.
 *
 * @example
 * ```ts
 * parseRequest('filter=price:gte:100&filter=status:active&sort=name:asc', products, { syntax: kavach() });
 * ```
 */
export function kavach(options?: SyntaxOptions): Syntax {
  const operators = { eq, neq: not(eq), gt, gte, lt, lte, like, in: oneOf };
  return flatSyntax(
    {
      name: 'kavach',

      operators,
      read(_, input, context) {
        const text = skipsBlank(input, context) ? undefined : textOf(input, context.report);
        if (text === undefined) return undefined;
        const [name = '', second, ...rest] = text.split(':');
        if (second === undefined)
          return context.report.add(new Refusal('syntax', `Expected field:value, but found ${quote(text)}.`));
        const hasOperator = rest.length > 0 && Object.hasOwn(operators, second.toLowerCase());
        return {
          name,
          operator: hasOperator ? second : undefined,
          value: (hasOperator ? rest : [second, ...rest]).join(':'),
        };
      },
      write({ name, operator, text, not: isNot }) {
        if (isNot) return undefined;
        return ['filter', operator ? `${name}:${operator}:${text}` : `${name}:${text}`];
      },
      keys: { filter: 'filter' },
      writeSort: writeColonSort,
    },
    options,
  );
}
