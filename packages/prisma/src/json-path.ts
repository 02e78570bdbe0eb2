import type { FieldRef, Value } from '@wherekit/core/adapter';
import type { DialectRules } from './dialects/dialect.ts';
import { and, type Filter, not, or } from './filter.ts';
import { AnyNull, DbNull } from './runtime.ts';

// PostgreSQL reads any key that parses as an integer as an array index too.
const INDEX = /^\s*[+-]?\d+$/;
// PostgreSQL reads this as the index 0. Unlike "0", it is not likely to be a key of an object too.
const FIRST_ELEMENT = '+0000000000';

/** A path in a JSON column, with the tests that Prisma can make of the value there. */
export class JsonPath {
  readonly field: FieldRef;
  readonly rules: DialectRules;

  constructor(field: FieldRef, rules: DialectRules) {
    this.field = field;
    this.rules = rules;
  }

  /** Prisma's JSON filter on this path. `step` adds an index or a wildcard to the path. */
  test(operators: object, step?: number | '[*]' | '[*][*]' | '.*'): Filter {
    const { path, property } = this.field;
    if (this.rules.json.pathForm === 'list') {
      if (step === undefined) return this.#at(path, operators);
      return this.#at([...path, step === 0 ? FIRST_ELEMENT : String(step)], operators);
    }
    const keys = path.map((key) => `.${JSON.stringify(key)}`).join('');
    return {
      [property]: { path: `$${keys}${typeof step === 'number' ? `[${step}]` : (step ?? '')}`, ...operators },
    };
  }

  /** There is no such key, or it holds null. */
  isMissing(): Filter {
    return this.test({ equals: AnyNull });
  }

  lacksKey(): Filter {
    return this.test({ equals: DbNull });
  }

  isEmptyArray(): Filter {
    // MariaDB finds `[[]]` equal to `[]`.
    return and([
      this.test({ equals: [] }),
      !this.rules.json.looksInsideNestedArrays || not(this.hasElements(1)),
    ]);
  }

  /** The value is an array with this many elements or more, where `count` is at least 1. */
  hasElements(count: number): Filter {
    // The index 0 may also find a value that is no array, but `[*]` never does.
    const firstStep = this.rules.json.readsValueAsArrayOfOne ? '[*]' : 0;
    const first = not(this.test({ equals: DbNull }, firstStep));
    return and([first, count === 1 || not(this.test({ equals: DbNull }, count - 1))]);
  }

  /**
   * The value is an array that has this element. The test is NULL for a missing value, so negate it only together with
   * a test for an array.
   */
  hasElement(element: Value): Filter {
    const contains = { array_contains: [element] };
    // With a path, even an empty one, Prisma wraps the column in a function that hides it from its index.
    if (this.field.path.length === 0) return { [this.field.property]: contains };
    if (!this.rules.json.looksInsideNestedArrays) return this.test(contains);
    // MySQL also looks inside nested arrays, whose members are not elements.
    const isNotNested = or([this.test({ equals: DbNull }, '[*][*]'), not(this.test(contains, '[*][*]'))]);
    return and([this.test(contains), isNotNested]);
  }

  /** The value is an object. This needs wildcards in paths. */
  isObject(): Filter {
    return or([this.test({ equals: {} }), not(this.test({ equals: DbNull }, '.*'))]);
  }

  /**
   * A key such as "0" may also find an array's element. This corrects a finished filter, so that the value counts as
   * missing in those rows.
   */
  correctedForIndexes(filter: Filter, holdsWhenMissing: boolean): Filter {
    const { path } = this.field;
    const throughObjects = and(
      path.map(
        (key, i) =>
          !this.rules.json.readsKeysAsIndexes ||
          !INDEX.test(key) ||
          this.#at([...path.slice(0, i), FIRST_ELEMENT], { equals: DbNull }),
      ),
    );
    return holdsWhenMissing ? or([filter, not(throughObjects)]) : and([filter, throughObjects]);
  }

  #at(path: readonly string[], operators: object): Filter {
    return { [this.field.property]: { path: [...path], ...operators } };
  }
}
