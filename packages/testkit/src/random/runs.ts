/** How many inputs a property test tries. `PROPERTY_RUNS` asks for more, and `PROPERTY_SEED` for others. */
export function runs(quick: number): number {
  return Number(process.env.PROPERTY_RUNS ?? quick);
}

export const SEED: number = Number(process.env.PROPERTY_SEED ?? 20_260_315);

/** A long run has no time limit. */
export const TIMEOUT: number = process.env.PROPERTY_RUNS ? 0 : 240_000;
