import type { Report } from '../errors/report.ts';
import type { Schema } from '../schema/schema.ts';
import type { Filter } from './filter.ts';

/** What a syntax may consult while it reads. */
export interface ReadContext {
  readonly schema: Schema;
  readonly report: Report;
}

/** A way of writing filters and list requests. Make one with a factory from `@wherekit/core/syntaxes`. */
export interface Syntax {
  readonly name: string;
  readFilter(text: string, context: ReadContext): Filter;
}
