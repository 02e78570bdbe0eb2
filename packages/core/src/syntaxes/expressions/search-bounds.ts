// How Lucene, KQL and Elasticsearch's DSL read the bounds of a range.
import { type Literal, type RangeTest, range } from '../filter.ts';

const DATE_MATH = /^(?:now|\d{4}.*\|\|)(?:[+ -]\d+[yMwdhHms]|\/[yMwdhHms])*$/;

/** Marks date math as a date, since an undeclared JSON path would compare it as text. */
export function withDateMath(bound: Literal): Literal {
  return DATE_MATH.test(bound.text) ? { ...bound, form: 'date' } : bound;
}

function throughItsEnd(bound: Literal | undefined): Literal | undefined {
  if (!bound || !(bound.text.includes(':') || bound.text.includes('||'))) return bound;
  return { ...bound, dates: { ...bound.dates, wholeTimes: true } };
}

/** `<= 23:59:59` takes in all of that second, and `> 23:59:59` starts after it. */
export function searchRange(
  lower: Literal | undefined,
  upper: Literal | undefined,
  includeLower = true,
  includeUpper = true,
): RangeTest {
  return range(
    includeLower ? lower : throughItsEnd(lower),
    includeUpper ? throughItsEnd(upper) : upper,
    includeLower,
    includeUpper,
  );
}
