import { AnyNull, DbNull } from '@prisma/client/runtime/index-browser';
import type { Dialect } from '@wherekit/core';
import type { FieldRef, Value } from '@wherekit/core/adapter';
import { and, type Filter, not, or } from './filter.ts';

// PostgreSQL reads any key that parses as an integer as an array index too.
const INDEX = /^\s*[+-]?\d+$/;
// So this finds an array's first element, and nothing in an object that has the key "0".
const FIRST_ELEMENT = '+0000000000';

/** A place in a JSON column. */
export class JsonPlace {
  readonly field: FieldRef;
  readonly dialect: Dialect;

  constructor(field: FieldRef, dialect: Dialect) {
    this.field = field;
    this.dialect = dialect;
  }

  /** Prisma's JSON filter, here or one step further: at an index, or at one of MySQL's wildcards. */
  test(operators: object, step?: number | '[*]' | '[*][*]' | '.*'): Filter {
    const { path, property } = this.field;
    if (this.dialect === 'postgres') {
      return this.#at(
        step === undefined ? path : [...path, step === 0 ? FIRST_ELEMENT : String(step)],
        operators,
      );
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

  isEmptyArray(): Filter {
    // MariaDB finds `[[]]` equal to `[]`.
    return and([this.test({ equals: [] }), this.dialect !== 'mysql' || not(this.hasElements(1))]);
  }

  /** The value is an array with this many elements or more, where `count` is at least 1. */
  hasElements(count: number): Filter {
    // MySQL reads any other value as an array of one, except through `[*]`.
    const first = not(this.test({ equals: DbNull }, this.dialect === 'mysql' ? '[*]' : 0));
    return and([first, count === 1 || not(this.test({ equals: DbNull }, count - 1))]);
  }

  /** The value is an array that has this element. It is unknown where there is no value, and under NOT needs an array. */
  hasElement(element: Value): Filter {
    const contains = { array_contains: [element] };
    if (this.dialect !== 'mysql' || this.field.path.length === 0) return this.test(contains);
    // MySQL also looks inside nested arrays, whose members are not elements.
    const isNotNested = or([this.test({ equals: DbNull }, '[*][*]'), not(this.test(contains, '[*][*]'))]);
    return and([this.test(contains), isNotNested]);
  }

  /** On MySQL: the value is an object. */
  isObject(): Filter {
    return or([this.test({ equals: {} }), not(this.test({ equals: DbNull }, '.*'))]);
  }

  /** Corrects a finished filter for the rows where a key was read as an index: there, the value is missing. */
  byKeysOnly(filter: Filter, holdsWhenMissing: boolean): Filter {
    const { path } = this.field;
    const throughObjects = and(
      path.map(
        (key, i) =>
          this.dialect !== 'postgres' ||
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
