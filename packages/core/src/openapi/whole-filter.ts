import { QueryError } from '../errors/query-error.ts';
import { parseRequest } from '../parse-request.ts';
import { print, printBody } from '../print/print.ts';
import type { Schema } from '../schema/schema.ts';
import type { ExpressionConvention } from '../syntaxes/expressions/expression-syntax.ts';
import { eq } from '../syntaxes/operators.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import { treeSyntax } from '../syntaxes/trees/tree-syntax.ts';
import type { OpenApiParameter } from './parameter.ts';
import { sampleOf, type VisibleField } from './visible-fields.ts';

/** An example filter in this syntax: an equality on the first field that allows one. */
function exampleOf(
  visibleFields: readonly VisibleField[],
  schema: Schema,
  syntax: Syntax,
): string | object | undefined {
  const equalities = treeSyntax({
    name: 'equalities',
    keys: { filter: 'filters' },
    logic: {},
    operators: { $eq: eq },
  });
  for (const { name, field } of visibleFields) {
    try {
      const query = parseRequest({ filters: { [name]: { $eq: sampleOf(field)[1] } } }, schema, {
        syntax: equalities,
      });
      const { example } = syntax.convention as ExpressionConvention;
      if (example) return example(name, String(sampleOf(field)[1]));
      return (syntax.convention.engine === 'expression' ? print : printBody)(query, syntax);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
    }
  }
  return undefined;
}

/** Describes a filter that is a single parameter: an expression, or a tree that is not keyed by field names. */
export function wholeFilterParameter(
  visibleFields: readonly VisibleField[],
  schema: Schema,
  syntax: Syntax,
): OpenApiParameter[] {
  const [key] = syntax.keys.filter;
  const isText = syntax.convention.engine === 'expression';
  const written = exampleOf(visibleFields, schema, syntax);
  if (key === undefined && (isText || written === undefined)) return [];
  const fields = visibleFields
    .filter(({ field }) => field.operators?.length !== 0)
    .map(
      ({ name, field: { ref, values } }) =>
        `- \`${name}\`: ${values.join(', ') || ref.type}${ref.array ? ' (a list)' : ''}`,
    );
  const description = `A filter in the ${syntax.name} syntax, on these fields:\n\n${fields.join('\n')}`;
  const example = key === undefined || typeof written !== 'object' ? written : Object.values(written)[0];
  const asTree = {
    schema: { type: Array.isArray(example) ? 'array' : 'object' },
    // Where the filter has no key of its own, each key of the object is a parameter.
    style: key ? 'deepObject' : 'form',
    explode: true,
  } as const;
  const shape = isText || typeof example === 'string' ? { schema: { type: 'string' } } : asTree;
  return [
    { name: key ?? 'filter', in: 'query', description, ...shape, ...(example !== undefined && { example }) },
  ];
}
