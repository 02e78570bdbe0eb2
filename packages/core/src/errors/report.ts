import { DEFAULT_LIMITS, LIMIT_NOUNS, type LimitName, type Limits } from './limits.ts';
import { type Issue, QueryError } from './query-error.ts';
import { Refusal } from './refusal.ts';

/** Where in the text something stood. Input that was not text has no offsets. */
export interface Span {
  readonly start?: number | undefined;
  readonly end?: number | undefined;
}

export interface ReportOptions {
  /** Repairs half-typed text, and reports each repair in `warnings`. */
  readonly lenient?: boolean | undefined;
  /** With `'ignore'`, unknown keys, sort fields and conditions are removed, with a warning. */
  readonly unknownFields?: 'reject' | 'ignore' | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

// Nobody reads more issues than this, and a hostile input must not cause a huge response.
const MOST_ISSUES = 100;

/** Collects what is wrong with one input, so that one error can list it all. */
export class Report {
  readonly issues: Issue[] = [];
  readonly warnings: Issue[] = [];
  readonly limits: Required<Limits>;
  readonly lenient: boolean;
  readonly ignoresUnknown: boolean;
  /** The request parameter being read. */
  param: string | undefined = undefined;

  constructor(options: ReportOptions) {
    this.limits = options.limits ? withDefaults(options.limits) : DEFAULT_LIMITS;
    this.lenient = options.lenient === true;
    this.ignoresUnknown = options.unknownFields === 'ignore';
  }

  /** Records a fault and goes on. */
  add(refusal: Refusal, at?: Span): undefined {
    if (refusal.code === 'limit_exceeded') this.stop(refusal, at);
    if (this.lenient || (this.ignoresUnknown && refusal.code === 'unknown_field'))
      return this.warn(refusal, at);
    if (this.issues.push(this.issueFor(refusal, at)) >= MOST_ISSUES) this.throwIfAny();
    return undefined;
  }

  warn(refusal: Refusal, at?: Span): undefined {
    if (this.warnings.length < MOST_ISSUES) this.warnings.push(this.issueFor(refusal, at));
    return undefined;
  }

  /** Throws at once, for a fault after which reading cannot go on. */
  stop(refusal: Refusal, at?: Span): never {
    throw new QueryError([...this.issues, this.issueFor(refusal, at)]);
  }

  /** Stops if an amount is over its limit. */
  limit(name: LimitName, amount: number, at?: Span): void {
    if (amount > this.limits[name]) this.exceeded(name, at);
  }

  exceeded(name: LimitName, at?: Span): never {
    const message = `${LIMIT_NOUNS[name]} is limited to ${this.limits[name]} (option limits.${name}).`;
    return this.stop(new Refusal('limit_exceeded', message), at);
  }

  throwIfAny(): void {
    if (this.issues.length > 0) throw new QueryError(this.issues);
  }

  private issueFor({ code, message, suggestion }: Refusal, at: Span | undefined): Issue {
    return {
      code,
      message,
      ...(at?.start !== undefined && { start: at.start, end: at.end ?? at.start }),
      ...(this.param !== undefined && { param: this.param.slice(0, 200) }),
      ...(suggestion !== undefined && { suggestion }),
    };
  }
}

function withDefaults(limits: Partial<Limits>): Required<Limits> {
  const merged: Record<string, number> & Required<Limits> = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(DEFAULT_LIMITS, name) || !(value >= 0)) {
      throw new TypeError(`limits.${name} is not a known limit with a number of 0 or more.`);
    }
    merged[name] = value;
  }
  return merged;
}
