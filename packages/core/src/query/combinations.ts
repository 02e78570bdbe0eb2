import type { AtLeastCondition, Condition } from './condition.ts';
import { ALWAYS, allOf, anyOf } from './logic.ts';
import { walk } from './walk.ts';

const LARGEST = 2048;

/**
 * At-least-n-of-m as ANDs and ORs, for a backend that cannot count; undefined where that would be too large.
 *
 * @example
 * ```ts
 * const written = query.where.kind === 'atLeast' ? combinationsOf(query.where) : query.where;
 * if (!written) throw unsupported('So many combinations', 'my adapter');
 * ```
 */
export function combinationsOf(condition: AtLeastCondition): Condition | undefined {
  let size = 0;
  const members: Condition[] = [];
  const sizes: number[] = [];
  for (const member of condition.conditions) {
    let nodes = 0;
    walk(member, (node) => {
      // An inner one is written out in its turn, which multiplies the size again.
      nodes += node.kind === 'atLeast' ? 2 ** node.conditions.length : 1;
    });
    members.push(member);
    sizes.push(nodes);
  }

  function choose(count: number, from: number): Condition {
    if (count === 0) return ALWAYS;
    const ways: Condition[] = [];
    for (let i = from; i <= members.length - count && size <= LARGEST; i++) {
      size += sizes[i] ?? 0;
      ways.push(allOf([members[i] as Condition, choose(count - 1, i + 1)]));
    }
    return anyOf(ways);
  }

  const expanded = choose(condition.count, 0);
  return size <= LARGEST ? expanded : undefined;
}
