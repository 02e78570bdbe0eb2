import type { Refusal } from '../errors/refusal.ts';
import type { Value } from '../query/condition.ts';

/** The values from `from` up to but not including `to`: a day, say. With no `to` it runs to the end of time. */
export class Period {
  readonly from: Value;
  readonly to: Value | undefined;

  constructor(from: Value, to: Value | undefined) {
    this.from = from;
    this.to = to;
  }
}

/** A bound that lies after `from` and before the next value: a time of day, on a field that holds dates. */
export class Gap extends Period {}

/** What a literal means as a value of some type. Null is the missing value. */
export type Reading = Value | null | Period | Refusal;

/** How a syntax wants its dates read, where it differs from the call's options. */
export interface DateReading {
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly timeZone?: string;
  /** A date means its midnight, and not the whole day. */
  readonly instant?: boolean;
  /** @internal A time is the whole second or minute that it is written to, and date math starts from a moment. */
  readonly wholeTimes?: boolean;
  /** @internal Date math starts in the first month of the quarter. */
  readonly fromQuarter?: boolean;
}
