import { list, type Operand, sql } from '../../tree.ts';

/** With the standard `||`, where a missing part would make the whole text missing. */
export function concat(parts: readonly Operand[]): Operand {
  const texts = parts.map((part) => sql`COALESCE(${part}, '')`);
  return sql`(${list(texts, ' || ')})`;
}
