import { ANY_RUN, type LikePart, ONE_CHARACTER } from '@wherekit/core/adapter';
import { type Fragment, type Operand, parameter, sql } from '../tree.ts';

function likeText(part: LikePart): string {
  if (part === ANY_RUN) return '%';
  if (part === ONE_CHARACTER) return '_';
  return part.replace(/[%_!]/g, '!$&');
}

/** LIKE with `!` as its escape: SQLite has none of its own, and MySQL's depends on the SQL mode. */
export function plainLike(operand: Operand, parts: readonly LikePart[]): Fragment {
  const pattern = parts.map(likeText).join('');
  return sql`${operand} LIKE ${parameter(pattern)} ESCAPE '!'`;
}
