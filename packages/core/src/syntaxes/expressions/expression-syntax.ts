import type { ReadContext } from '../context.ts';
import { DROPPED, EVERYTHING, type Filter, joined } from '../filter.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import type { Input } from '../requests/params.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { eachOf, skipsBlank, textOf } from '../requests/values.ts';
import type { IdentifiedConvention, Syntax } from '../syntax.ts';
import { type ExpressionReader, readExpression } from './reader.ts';

export interface ExpressionConvention extends IdentifiedConvention {
  readonly readerFor: (text: string, context: ReadContext) => ExpressionReader;
  /** Changes the filter that was read from a text, where its meaning depends on the schema. */
  readonly refine?: (text: string, filter: Filter, context: ReadContext) => Filter;
  /** Writes an example equality for OpenAPI. Only a syntax with no printer needs it. */
  readonly example?: (name: string, value: string) => string;
}

/** A syntax whose filter is one piece of text. If its key is repeated, every text must hold. */
export function expressionSyntax(convention: ExpressionConvention, options?: SyntaxOptions): Syntax {
  const readText: Syntax['readFilter'] = (text, context) => {
    const filter = readExpression(text, context.report, (repaired) =>
      convention.readerFor(repaired, context),
    );
    return convention.refine ? convention.refine(text, filter, context) : filter;
  };
  const readKey = (input: Input, context: ReadContext): Filter =>
    joined(
      'and',
      eachOf(input).map((member) => {
        const text = skipsBlank(member, context) ? '' : textOf(member, context.report);
        if (text === undefined) return DROPPED;
        return text === '' ? EVERYTHING : readText(text, context);
      }),
    );
  return requestSyntax({ ...convention, engine: 'expression' }, { readText, readKey }, options);
}
