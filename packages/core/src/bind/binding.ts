import { Report, type ReportOptions } from '../errors/report.ts';
import type { Schema } from '../schema/schema.ts';
import type { Filter } from '../syntaxes/filter.ts';
import type { DateContext } from '../values/dates.ts';

export interface DateOptions {
  /** What `now` means. Default: the present moment. */
  readonly now?: Date | undefined;
  /** An IANA zone, for periods and for times with no offset. Default UTC. */
  readonly timeZone?: string | undefined;
  /** How to read `03/01/2026`, which is otherwise refused. */
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
}

export interface BindingOptions extends DateOptions, ReportOptions {
  /** For update and delete: refuses a filter that is absent or matches every row. */
  readonly requireFilter?: boolean | undefined;
}

/** The state of checking one input against a schema. */
export class Binding {
  readonly schema: Schema;
  readonly report: Report;
  /** True for the application's own filters, which see internal fields and need no permission. */
  readonly trusted: boolean;
  readonly options: BindingOptions;
  readonly requireFilter: boolean;
  readonly implied: Filter[] = [];
  /** What has been asked for so far, for the limits. */
  terms = 0;
  leaves = 0;
  values = 0;
  matchCost = 0;
  phrases = 0;
  private dateContext: DateContext | undefined = undefined;

  constructor(schema: Schema, options: BindingOptions, trusted = false) {
    this.schema = schema;
    this.report = new Report(options);
    this.trusted = trusted;
    this.options = options;
    this.requireFilter = options.requireFilter === true;
  }

  dates(): DateContext {
    const { now, timeZone = 'UTC', dateOrder } = this.options;
    this.dateContext ??= { now: now?.getTime() ?? Date.now(), timeZone, ...(dateOrder && { dateOrder }) };
    return this.dateContext;
  }
}
