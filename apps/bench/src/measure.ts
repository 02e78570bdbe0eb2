import type { Effort, Figure } from './figure.ts';

/** Does the work once. Each call gets the next number, by which it varies its input. */
export type Contender = (turn: number) => unknown;

// Holds each result, so that the compiler cannot leave the work out.
const kept: unknown[] = [undefined];

function nanosecondsEach(contender: Contender, calls: number): number {
  const start = process.hrtime.bigint();
  for (let turn = 0; turn < calls; turn++) kept[0] = contender(turn);
  return Number(process.hrtime.bigint() - start) / calls;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The nanoseconds for one call of each contender in its best round, the one that other processes disturbed least. */
export function race(contenders: readonly Contender[], { quick }: Effort): number[] {
  const [rounds, roundNs, warmUpNs] = quick ? [1, 1e6, 1e6] : [60, 1e7, 4e8];
  const calls = contenders.map((contender) => {
    let [count, each] = [1, nanosecondsEach(contender, 1)];
    while (count * each < warmUpNs) {
      count *= 2;
      each = nanosecondsEach(contender, count);
    }
    return Math.ceil(roundNs / each);
  });
  const times = Array.from({ length: rounds }, () =>
    contenders.map((contender, index) => nanosecondsEach(contender, calls[index] ?? 1)),
  );
  return contenders.map((_, index) => Math.min(...times.map((round) => round[index] ?? Number.NaN)));
}

export function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e6 ? [1e3, 'µs'] : [1e6, 'ms'];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

export interface Contest extends Pick<Figure, 'work' | 'target'> {
  readonly unit: 'faster' | 'of its time';
  readonly ours: Contender;
  /** The figure is against the fastest of these. */
  readonly peers: Readonly<Record<string, Contender>>;
  /** Timed in the same rounds, for the detail. */
  readonly beside?: Readonly<Record<string, Contender>>;
}

export function compare({ work, target, unit, ours, peers, beside }: Contest, effort: Effort): Figure {
  const all = Object.entries({ wherekit: ours, ...peers, ...beside });
  const times = race(
    all.map(([, contender]) => contender),
    effort,
  );
  const [own = Number.NaN, ...others] = times;
  const best = Math.min(...others.slice(0, Object.keys(peers).length));
  return {
    work,
    against: Object.keys(peers)[others.indexOf(best)] ?? '',
    unit,
    target,
    value: unit === 'faster' ? best / own : own / best,
    detail: all.map(([name], index) => `${name} ${duration(times[index] ?? 0)}`).join(', '),
  };
}
