import { Report, type ReportOptions } from '../errors/report.ts';
import type { Condition } from '../query/condition.ts';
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

/** A filter of the application's own: Lucene text, or a built filter. */
export type Scope = string | Filter;

export interface NamedFilterOptions {
  /** Named filters for this call, beside the schema's. A user writes `is:mine` for the one named `mine`. */
  readonly filters?: Readonly<Record<string, Scope>> | undefined;
}

/** What a named filter stands for, and how much it asks for. */
export interface BoundFilter
  extends Pick<Binding, 'terms' | 'leaves' | 'values' | 'matchCost' | 'filterUses'> {
  readonly condition: Condition;
}

const NONE: readonly string[] = [];

export interface BindingOptions extends DateOptions, ReportOptions, NamedFilterOptions {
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
  filterUses = 0;
  /** The name of the schema that the call's named filters are about. */
  filterOwner: string;
  /** The named filters that are being bound, outermost first. */
  openFilters = NONE;
  boundFilters: Map<string, BoundFilter> | undefined = undefined;
  /** While an include's own filter is bound, the schema of its rows. */
  included: Schema | undefined = undefined;
  private dateContext: DateContext | undefined = undefined;

  constructor(schema: Schema, options: BindingOptions, trusted = false) {
    this.schema = schema;
    this.filterOwner = schema.name;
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
