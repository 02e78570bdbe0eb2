import { DIALECTS, type Dialect } from '../schema/definition.ts';
import type { Query } from './query.ts';

/**
 * The dialect from an adapter's options, or else from the schema. Throws where there is none.
 *
 * @example
 * ```ts
 * dialectOf(query, 'sqlite', 'myAdapter'); // 'sqlite'
 * ```
 */
export function dialectOf(query: Query, option: Dialect | undefined, caller: string): Dialect {
  const dialect = option ?? query.schema.dialect;
  if (dialect !== undefined && DIALECTS.includes(dialect)) return dialect;
  throw new TypeError(
    `${caller} needs a dialect (${DIALECTS.join(', ')}). Set "dialect" in the schema "${query.schema.name}", or pass { dialect }.`,
  );
}
