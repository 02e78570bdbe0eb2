/** How many inputs a property test tries. `PROPERTY_RUNS` asks for more, and `PROPERTY_SEED` for others. */
export function runs(quick: number): number {
  return Number(process.env.PROPERTY_RUNS ?? quick);
}

export const SEED: number = Number(process.env.PROPERTY_SEED ?? 20_260_315);

/** A long run has no time limit. */
export const TIMEOUT: number = process.env.PROPERTY_RUNS ? 0 : 240_000;

/** In a quick run, the things take turns: each is used in one turn of so many. A long run uses them all each time. */
export function inTurn<Thing>(things: readonly Thing[], turn: number, every: number): Thing[] {
  return things.filter((_, index) => process.env.PROPERTY_RUNS || (index + turn) % every === 0);
}
