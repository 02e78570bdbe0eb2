import { type Condition, recogniseCopies } from '@wherekit/core/adapter';
import type { MongoFilter } from './where.ts';

/**
 * A member of `$and` that Mongoose hands to the driver untouched. The driver gets the real filter from `toBSON`.
 * Mongoose would otherwise run setters on values and patterns, drop paths under `strictQuery`, and rewrite operators
 * under `sanitizeFilter`.
 */
abstract class Sealed {
  /**
   * Mongoose sees only this, and a plain copy keeps only this. It is a filter that is not empty, and matches nothing.
   */
  readonly $nor: object[] = [{}, { _id: null }];

  abstract toBSON(): MongoFilter;
  /** Tells searches apart, for a log or a cache that is keyed by the filter. */
  abstract toJSON(): unknown;

  /** `toConstructor` makes a plain copy of anything whose tag is `Object`, which would lose the real filter. */
  get [Symbol.toStringTag](): string {
    return 'Search';
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}

export class SealedFilter extends Sealed {
  static {
    recogniseCopies(SealedFilter, 'SealedFilter');
  }

  readonly #filter: MongoFilter;

  constructor(filter: MongoFilter) {
    super();
    this.#filter = filter;
  }

  toBSON(): MongoFilter {
    return this.#filter;
  }

  toJSON(): MongoFilter {
    return this.#filter;
  }
}

/** A search that waits in the filter for its references to be resolved, and cannot be sent before. */
export class PendingSearch extends Sealed {
  static {
    recogniseCopies(PendingSearch, 'PendingSearch');
  }

  readonly #condition: Condition;

  constructor(condition: Condition) {
    super();
    this.#condition = condition;
  }

  get condition(): Condition {
    return this.#condition;
  }

  toBSON(): never {
    throw new TypeError(
      'A search through a reference has to run in its own query. Call whereSearch on that query, or in middleware that is added before searchPlugin.',
    );
  }

  toJSON(): { pendingSearch: Condition } {
    return { pendingSearch: this.#condition };
  }
}
