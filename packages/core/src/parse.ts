import { Binding } from './bind/binding.ts';
import { bindQuery } from './bind/query.ts';
import { Scopes } from './bind/scopes.ts';
import { QueryError } from './errors/query-error.ts';
import { Refusal } from './errors/refusal.ts';
import { checkOptions, type ParseOptions } from './options.ts';
import type { ItemExtent, Query } from './query/query.ts';
import type { Schema } from './schema/schema.ts';
import { readDefaultFilter } from './syntaxes/default.ts';

/**
 * The query, or the error that `parse` or `parseRequest` would have thrown.
 *
 * @example
 * ```ts
 * const result: ParseResult = safeParse('price:>100', products);
 * console.log(result.success ? result.query.where : result.error.issues);
 * ```
 */
export type ParseResult<S extends Schema = Schema, Extent extends ItemExtent = 'partial'> =
  | { readonly success: true; readonly query: Query<S, Extent> }
  | { readonly success: false; readonly error: QueryError };

/**
 * `'whole'`, for a query that cannot name `fields`. Of a whole and a partial query, as in `a ? whole : partial`, the
 * compiler keeps the type that it met first. The test makes it meet the partial one first. This is not exported,
 * so that an application's declaration files can spell it out.
 */
type Whole<S extends Schema> = S extends Query<S> ? never : 'whole';

const NO_OPTIONS: ParseOptions = {};

/**
 * Reads one filter expression, and checks it against a schema. The query has no sort and no page.
 *
 * @example
 * ```ts
 * const query = parse('category:electronics AND price:[100 TO 500]', products);
 * ```
 */
export function parse<S extends Schema>(
  text: string,
  schema: S,
  options: ParseOptions = NO_OPTIONS,
): Query<S, Whole<S>> {
  checkOptions(options);
  const binding = new Binding(schema, options);
  const { report } = binding;
  // `req.query.q` can be missing, a list or an object, whatever its declared type.
  const given: unknown = text ?? '';
  if (typeof given !== 'string')
    return report.stop(new Refusal('invalid_value', 'A search must be one piece of text.'));
  const tree = options.syntax ? options.syntax.readFilter(given, binding) : readDefaultFilter(given, report);
  const query = bindQuery<S>(tree, binding, new Scopes(schema, options));
  report.throwIfAny();
  return query;
}

/**
 * Like `parse`, but returns a user's fault instead of throwing it.
 *
 * @example
 * ```ts
 * const result = safeParse('price:cheap', products);
 * if (!result.success) console.log(result.error.issues);
 * ```
 */
export function safeParse<S extends Schema>(
  text: string,
  schema: S,
  options?: ParseOptions,
): ParseResult<S, Whole<S>> {
  return safely(() => parse(text, schema, options));
}

export function safely<S extends Schema>(read: () => Query<S>): ParseResult<S> {
  try {
    return { success: true, query: read() };
  } catch (error) {
    if (error instanceof QueryError) return { success: false, error };
    throw error;
  }
}
