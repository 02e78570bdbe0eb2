import type { Effort } from '../../figure.ts';
import { median } from '../../measure.ts';
import type { Statement } from './queries.ts';
import type { Run } from './tables.ts';

/** The median nanoseconds for one of each side's statements. The sides take turns, one statement at a time. */
export async function raceStatements(
  run: Run,
  sides: readonly (readonly Statement[])[],
  { quick }: Effort,
): Promise<number[]> {
  const [leastTurns, milliseconds] = quick ? [1, 0] : [9, 2000];
  const times = sides.map((): number[] => []);
  const end = performance.now() + milliseconds;
  for (let turn = 0; turn < leastTurns || performance.now() < end; turn++) {
    for (const [side, statements] of sides.entries()) {
      // The sides use different inputs in each turn, so that none gains from rows that another has just brought into
      // the cache.
      const ahead = Math.floor((side * statements.length) / sides.length);
      const [sql, params] = statements[(turn + ahead) % statements.length] as Statement;
      const start = process.hrtime.bigint();
      await run(sql, params);
      times[side]?.push(Number(process.hrtime.bigint() - start));
    }
  }
  return times.map(median);
}
