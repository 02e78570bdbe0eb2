import { ANY_RUN, ONE_CHARACTER } from '@wherekit/core/adapter';
import { and, type Filter, not, or } from '../filter.ts';
import { isCharacter, type Pattern } from './pattern.ts';

export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

/** Tests a text that spaces pad to `width`, as if it had none. `matches` sees the padding. */
export function paddedFilter(pattern: Pattern, width: number, matches: (pattern: Pattern) => Filter): Filter {
  const last = pattern.findLast((part) => part !== ANY_RUN);
  const cannotReachPadding = last === undefined || (last !== ONE_CHARACTER && last !== ' ');
  if (cannotReachPadding && pattern.at(-1) === ANY_RUN) return matches(pattern);

  const spaces = (count: number): string[] => [...' '.repeat(count)];
  const room = width - pattern.filter((part) => isCharacter(part) || part === ONE_CHARACTER).length;
  if (room < 0) return false;
  const paddings = pattern.includes(ANY_RUN) ? Array.from({ length: room + 1 }, (_, count) => count) : [room];
  return or(
    paddings.map((count) =>
      and([
        matches([...pattern, ...spaces(count)]),
        cannotReachPadding || not(matches([ANY_RUN, ...spaces(count + 1)])),
      ]),
    ),
  );
}
