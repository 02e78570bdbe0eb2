// In a filter, `$indexOfArray` goes through its whole list for each document. A sorted list can be halved instead.
import type { Expression } from '../operands.ts';
import { once } from './numbers.ts';

/** The index of the last member that is not above the value, or 0. The list is sorted, and is not empty. */
function lastNotAbove(length: number): Expression {
  const strides: number[] = [];
  for (let stride = 1; stride < length; stride *= 2) strides.unshift(stride);
  const step = once({ $min: [{ $add: ['$$value', '$$this'] }, length - 1] }, (next) => ({
    $cond: [{ $lte: [{ $arrayElemAt: ['$$sorted', next] }, '$$sought'] }, next, '$$value'],
  }));
  return { $reduce: { input: strides, initialValue: 0, in: step } };
}

/** The index of the stretch that a value is in, given the start of each. */
export function stretchOf(starts: readonly unknown[], sought: unknown): Expression {
  return { $let: { vars: { sorted: { $literal: starts }, sought }, in: lastNotAbove(starts.length) } };
}

/** The index of a value in a sorted list, or -1. */
export function indexInSorted(sorted: readonly unknown[], sought: unknown): unknown {
  if (sorted.length === 0) return -1;
  const ifEqual = once(lastNotAbove(sorted.length), (index) => ({
    $cond: [{ $eq: [{ $arrayElemAt: ['$$sorted', index] }, '$$sought'] }, index, -1],
  }));
  return { $let: { vars: { sorted: { $literal: sorted }, sought }, in: ifEqual } };
}
