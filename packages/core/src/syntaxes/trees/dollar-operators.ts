import type { Operators } from '../operator-table.ts';
import { eq, gt, gte, lt, lte, not, oneOf } from '../operators.ts';

/** The comparisons that several conventions took from MongoDB. */
export function dollarOperators(): Operators {
  return { $eq: eq, $ne: not(eq), $lt: lt, $lte: lte, $gt: gt, $gte: gte, $in: oneOf, $nin: not(oneOf) };
}
