// Time zones for a database that knows none: each zone's clock changes are written into the statement.
import { type ClockChanges, clockChangesOf, LAST_LISTED_YEAR } from '@wherekit/core/adapter';
import type { MomentRules } from '../dialects/derived/derived-rules.ts';
import { keyword, type Operand, sql } from '../tree.ts';

const END_OF_LIST = Date.UTC(LAST_LISTED_YEAR, 0, 1) / 1000;

/** For each weekday from Monday on, the last listed 1 March that falls on it, in seconds. */
const MARCHES: readonly number[] = [1, 2, 3, 4, 5, 6, 0].map((weekday) => {
  let year = LAST_LISTED_YEAR - 1;
  while (new Date(Date.UTC(year, 2, 1)).getUTCDay() !== weekday) year--;
  return Date.UTC(year, 2, 1) / 1000;
});

/** A moment past the list is looked up in a listed year whose days fall on the same weekdays. */
function listedSeconds(moment: Operand, rules: MomentRules): Operand {
  const [seconds, march] = [rules.seconds(moment), rules.marchOf(moment)];
  const listedMarch = rules.lookUp(rules.part(march, 'weekday'), [2, 3, 4, 5, 6, 7], MARCHES);
  const folded = sql`${seconds} - ${rules.seconds(march)} + ${listedMarch}`;
  return sql`CASE WHEN ${seconds} < ${keyword(String(END_OF_LIST))} THEN ${seconds} ELSE ${folded} END`;
}

function shifted(moment: Operand, { starts, offsets }: ClockChanges, rules: MomentRules): Operand {
  if (starts.length > 0)
    return rules.plusSeconds(moment, rules.lookUp(listedSeconds(moment, rules), starts, offsets));
  return offsets[0] ? rules.plusSeconds(moment, keyword(`(${offsets[0]})`)) : moment;
}

/** The changes that lead from local time back to UTC. A time that the clocks repeat or skip has the earlier offset. */
function backwards({ starts, offsets }: ClockChanges): ClockChanges {
  return {
    starts: starts.map((start, index) => start + Math.max(...offsets.slice(index, index + 2))),
    offsets: offsets.map((offset) => 0 - offset),
  };
}

/** A moment on one zone's clocks, as it is on another's. */
export function inZone(moment: Operand, from: string, to: string, rules: MomentRules): Operand {
  if (from === to) return moment;
  const inUtc = from === 'UTC' ? moment : shifted(moment, backwards(clockChangesOf(from)), rules);
  return to === 'UTC' ? inUtc : shifted(inUtc, clockChangesOf(to), rules);
}
