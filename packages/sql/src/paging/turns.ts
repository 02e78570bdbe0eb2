import type { PagePlan } from '@wherekit/core/adapter';
import type { Layout } from './merging.ts';
import type { Statement } from './statement.ts';
import type { Stretch } from './stretches.ts';

/** Whether the caller's select gives the same rows when it is read a stretch at a time. */
export function mayReadInTurn({ projection, runsOnce, hasLock }: Layout, { offset }: PagePlan): boolean {
  // A window function would see one stretch only. A count cannot tell how many rows a lock would skip.
  const hasWindow = projection.selection.some(({ calls }) => calls === 'window');
  return !runsOnce && !hasWindow && (hasLock === false || offset === 0);
}

/** Reads one stretch after another, until the page is full. */
export async function readInTurn<Found>(
  stretches: readonly Stretch[],
  plan: PagePlan,
  read: (stretch: Stretch, window: Statement['window']) => Promise<Found[]>,
  count: (stretch: Stretch) => Promise<number>,
): Promise<Found[]> {
  let found: Found[] = [];
  let { offset } = plan;
  for (const stretch of stretches) {
    found = found.concat(await read(stretch, { limit: plan.rows - found.length, offset }));
    if (found.length >= plan.rows || stretch === stretches.at(-1)) break;
    // If the offset passed over the whole stretch, the rest of it falls in the next.
    offset = offset > 0 && found.length === 0 ? Math.max(0, offset - (await count(stretch))) : 0;
  }
  return found;
}
