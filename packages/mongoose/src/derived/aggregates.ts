// An aggregate over a list of values, or over the documents of a pipeline.
import type { Raw } from '../internals.ts';
import type { Expression } from '../operands.ts';
import type { RelatedStep } from './fields.ts';
import { asDouble, once, quotient, withoutDouble } from './numbers.ts';

/** `values` is a list that may hold nulls, and `count` is how many values an average is over. */
export function combined({ result }: RelatedStep, values: unknown, count: unknown): Expression {
  switch (result) {
    case 'value':
      return { $ifNull: [{ $arrayElemAt: [values, 0] }, null] };
    case 'min':
    case 'max':
      return { [`$${result}`]: values };
    case 'count':
    case 'sum':
      return { $sum: values };
    case 'avg':
      return quotient(asDouble({ $sum: values }), count);
  }
}

/** What one related document adds to the aggregate, given the value of the step's operand. */
export function termOf({ result, operands: [operand] }: RelatedStep, value: unknown): unknown {
  const addsExactly = (result === 'sum' || result === 'avg') && operand?.type !== 'float';
  return addsExactly ? once(value, withoutDouble) : value;
}

/** A stage that makes a subtotal of the documents with the same `key`: its `value`, and a `count` for an average. */
export function groupStage(step: RelatedStep, key: unknown, value: unknown): Raw {
  const { result } = step;
  const operator = { count: '$sum', sum: '$sum', avg: '$sum', min: '$min', max: '$max', value: '$first' }[
    result
  ];
  return {
    $group: {
      _id: key,
      value: { [operator]: termOf(step, value) },
      ...(result === 'avg' && { count: { $sum: { $cond: [{ $isNumber: value }, 1, 0] } } }),
    },
  };
}

/** The aggregate of a list of the subtotals that `groupStage` makes. */
export function ofSubtotals(step: RelatedStep, subtotals: unknown): Expression {
  return {
    $let: { vars: { subtotals }, in: combined(step, '$$subtotals.value', { $sum: '$$subtotals.count' }) },
  };
}
