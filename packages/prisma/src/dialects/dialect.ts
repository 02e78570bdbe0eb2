import type { NativeType } from './native-type.ts';

/** How one database differs from the others, as seen through Prisma's where objects. */
export interface DialectRules {
  /** The database's name in a refusal. */
  readonly name: string;
  /** Whether it has array columns. Without them, an array is stored as JSON. */
  readonly hasLists: boolean;
  /** Whether it has enum columns, which sort in their own order. Without them, an enum is stored as text. */
  readonly hasEnums: boolean;
  /** Whether NULL sorts above every value by default. */
  readonly nullsAreLargest: boolean;
  /** Whether it may sort the rows itself, and not follow an index, if `orderBy` starts with a key on which all tie. */
  readonly sortsForTiedKey: boolean;
  /** Whether it stores and compares dates as text. A real date column may hold microseconds, which Prisma drops. */
  readonly storesDatesAsText: boolean;
  /** Whether a column may hold a value of another type, which Prisma changes as it reads it. */
  readonly hasLooseTypes: boolean;
  /** The types that need care. Any other is the usual one for its field's type. */
  readonly nativeTypes: readonly NativeType[];
  readonly numbers: NumberRules;
  readonly text: TextRules;
  readonly json: JsonRules;
  readonly limits: Limits;
  readonly raw: RawRules;
}

/** How to write the one raw statement, which reads columns as text. */
interface RawRules {
  readonly quote: string;
  readonly textType: string;
  /** The database schema of a table, where neither the model nor the driver adapter names one. */
  readonly defaultSchema: string | undefined;
  /** A float column in a form whose text has every digit. */
  wholeFloat(column: string, isSingle: boolean): string;
  /** `position` starts at 1. */
  placeholder(position: number): string;
}

interface NumberRules {
  /** Whether comparing an integer column with a number beyond 32 bits is an error. */
  readonly rejectsLargeIntegers: boolean;
  /** Whether a float column may hold more digits than Prisma reads from it. */
  readonly readsFloatsRounded: boolean;
  /** Whether a float of 32 bits is widened to be compared, so that it differs from the number that was stored. */
  readonly comparesSinglesAsDoubles: boolean;
  /** Whether a boolean column may hold any number, of which all but 0 are true. */
  readonly storesBooleansAsNumbers: boolean;
  readonly storesDecimalsAsFloats: boolean;
  /** Whether IN compares decimals as floats, although `=` compares them exactly. */
  readonly comparesDecimalListsAsFloats: boolean;
}

interface TextRules {
  /** What `=` may overlook in a column, and so what needs a second test. */
  readonly equalsMayIgnore: 'case' | 'trailingSpaces' | 'nothing';
  /** Whether a backslash makes a wildcard of LIKE an ordinary character. */
  readonly likeHasEscape: boolean;
  /** Whether a plain LIKE tells upper case from lower case. */
  readonly likeKeepsCase: 'always' | 'byCollation' | 'never';
  /** Whether a LIKE that ignores case does so for letters beyond ASCII too. */
  readonly likeFoldsBeyondAscii: 'always' | 'byLocale' | 'never';
  /** Whether it has ILIKE, which Prisma writes for `mode: 'insensitive'`. */
  readonly hasIlike: boolean;
  /** Whether text is ordered by code point, so that a range can test how a text starts. */
  readonly ordersByCodePoint: boolean;
  /** How many characters of a text a sort is sure to look at. */
  readonly sortedCharacters: number;
}

interface JsonRules {
  /** Prisma takes a path as a list such as `['a', 'b']`, or as text such as `$.a.b`. */
  readonly pathForm: 'list' | 'text';
  /** Whether a path can have the wildcards `[*]` and `.*`. */
  readonly hasWildcards: boolean;
  /** Whether a key that looks like an integer also finds the element of an array. */
  readonly readsKeysAsIndexes: boolean;
  /** Whether the index 0 also finds a value that is no array. */
  readonly readsValueAsArrayOfOne: boolean;
  /** Whether Prisma can test that an array has an element. */
  readonly canSearchArrays: boolean;
  /** Whether a test of an array also looks inside the arrays that it holds. */
  readonly looksInsideNestedArrays: boolean;
  /** Whether Prisma can compare a value with `<` and `>`, which is also the only way to test for a number. */
  readonly hasRanges: boolean;
  /** Whether two texts differ if one of them is written with escapes. */
  readonly comparesTextAsSpelled: boolean;
  /** Whether two numbers differ if one of them is written with an exponent. */
  readonly comparesNumbersAsSpelled: boolean;
  /** Whether two numbers are equal if they are very close. */
  readonly equatesCloseNumbers: boolean;
  /** How many parameters Prisma binds for one test. It binds the path again for each check of the value's type. */
  parametersPerTest(path: string | readonly string[]): number;
}

/** The most that one filter may have. Each limit leaves some room for the application's own conditions. */
interface Limits {
  /** Past the database's limit, Prisma fails, or splits the query and returns rows twice. */
  readonly parameters: number;
  /** Each test of a to-one relation is a join. */
  readonly joins: number;
  /** The tests of to-many relations that must all hold. A planner joins them, and then searches for the best order. */
  readonly requiredRelations: number;
  /** All tests. One in a subquery counts again for each query round it. */
  readonly terms: number;
  /** The letters of one pattern that are written out in every combination of upper and lower case. */
  readonly combinedLetters: number;
}
