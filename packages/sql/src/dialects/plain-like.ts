import { ANY_RUN, type LikePart, ONE_CHARACTER } from '@wherekit/core/adapter';
import { type Fragment, type Operand, parameter, sql } from '../tree.ts';

/** LIKE with `!` as its escape: SQLite has none of its own, and MySQL's depends on the SQL mode. */
export function plainLike(operand: Operand, parts: readonly LikePart[]): Fragment {
  const pattern = parts
    .map((part) => (part === ANY_RUN ? '%' : part === ONE_CHARACTER ? '_' : part.replace(/[%_!]/g, '!$&')))
    .join('');
  return sql`${operand} LIKE ${parameter(pattern)} ESCAPE '!'`;
}
