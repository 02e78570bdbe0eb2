/** An acceptance case that contradicts a rule. The product follows the rule, and the case is not counted as right. */
export interface Dispute {
  readonly id: string;
  readonly reason: string;
  /** The rows that the rule gives. */
  readonly ids: readonly number[];
}

export const DISPUTES: readonly Dispute[] = [
  {
    id: 'originals-28',
    reason:
      'It expects `createdAt:>2026-03-01T23:59:59` to find a product made at 23:59:59.999. But a time in an exclusive ' +
      'lower bound stands for its whole second, and `originals-27` counts that product as within the second. ' +
      'OpenSearch 3.5 leaves it out too.',
    ids: [3, 6, 7, 8, 9, 10, 11, 12, 15],
  },
];
