import { Binding } from '../bind/binding.ts';
import { QueryError } from '../errors/query-error.ts';
import type { Schema } from '../schema/schema.ts';
import { defaultSyntax } from '../syntaxes/default.ts';
import type { ExpressionConvention } from '../syntaxes/expressions/expression-syntax.ts';
import { readExpression } from '../syntaxes/expressions/reader.ts';
import type { Token } from '../syntaxes/expressions/scanner.ts';
import type { Syntax } from '../syntaxes/syntax.ts';

/**
 * The tokens of an expression, in order, for highlighting. It never throws: what cannot be read has no token, and
 * neither has a syntax that is not an expression.
 *
 * @example
 * ```ts
 * tokenize('price:>10', products); // field, operator, operator, value
 * ```
 */
export function tokenize(
  text: string,
  schema: Schema,
  { syntax = defaultSyntax() }: { readonly syntax?: Syntax | undefined } = {},
): Token[] {
  if (syntax.convention.engine !== 'expression') return [];
  const context = new Binding(schema, { lenient: true });
  const passes: Token[][] = [];
  try {
    readExpression(text, context.report, (repaired) => {
      const reader = (syntax.convention as ExpressionConvention).readerFor(repaired, context);
      reader.tokens = [];
      passes.push(reader.tokens);
      return reader;
    });
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
  }
  // Each pass stops at a fault. The next pass reads the repaired text and gets further, so only its new tokens are
  // added.
  const tokens: Token[] = [];
  for (const { kind, start, end } of passes.flat()) {
    if (start >= (tokens.at(-1)?.end ?? 0) && start < Math.min(end, text.length))
      tokens.push({ kind, start, end: Math.min(end, text.length) });
  }
  return tokens;
}
