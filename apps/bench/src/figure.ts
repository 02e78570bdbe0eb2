/** One result of the benchmark. */
export interface Figure {
  readonly work: string;
  readonly against: string;
  /** `faster` is the other side's time over ours, and higher is better. For the other units, lower is better. */
  readonly unit: 'faster' | 'of its time' | 'kB' | 'MB';
  readonly value: number;
  /** The value that must be reached, if there is one. */
  readonly target?: number;
  /** The measurements behind the value, in a few words. */
  readonly detail: string;
  /** Its place in a suite that is shown as a grid, and the other side's nanoseconds. */
  readonly cell?: { readonly row: string; readonly column: string; readonly baseline: number };
}

export interface Effort {
  /** A few rounds on little data, which shows only that the benchmark runs and that both sides agree. */
  readonly quick: boolean;
  /** These three narrow the suite `requests`. */
  readonly backends?: readonly string[];
  readonly requests?: readonly string[];
  readonly rows?: number;
}

export type Suite = (effort: Effort) => Promise<Figure[]>;
