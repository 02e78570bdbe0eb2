import type { DialectRules } from './dialect.ts';

/** MySQL and MariaDB. Where they differ, this has the rule that is safe on both. */
export const mysql: DialectRules = {
  name: 'MySQL',
  hasLists: false,
  hasEnums: true,
  nullsAreLargest: false,
  // MariaDB does.
  sortsForTiedKey: true,
  storesDatesAsText: false,
  hasLooseTypes: false,
  nativeTypes: [
    // It would read 26 as 2026.
    {
      names: /^year$/,
      spans: [
        { min: '0', max: '0' },
        { min: '1901', max: '2155' },
      ],
    },
    { names: /^int(?:eger)? unsigned$/, spans: [{ min: '0', max: '4294967295' }], isLargeInt: true },
    { names: /^float$/, isSingle: true },
    { names: /^char(?:acter)?$/, padding: 'dropped' },
  ],
  numbers: {
    rejectsLargeIntegers: false,
    readsFloatsRounded: true,
    comparesSinglesAsDoubles: true,
    storesBooleansAsNumbers: true,
    storesDecimalsAsFloats: false,
    // MariaDB does.
    comparesDecimalListsAsFloats: true,
  },
  text: {
    equalsMayIgnore: 'trailingSpaces',
    likeHasEscape: true,
    likeKeepsCase: 'byCollation',
    likeFoldsBeyondAscii: 'always',
    hasIlike: false,
    ordersByCodePoint: false,
    // By default it sorts by 1,024 bytes, and a character may take four.
    sortedCharacters: 256,
  },
  json: {
    pathForm: 'text',
    hasWildcards: true,
    readsKeysAsIndexes: false,
    readsValueAsArrayOfOne: true,
    canSearchArrays: true,
    looksInsideNestedArrays: true,
    hasRanges: true,
    // To MariaDB, "é" is not "\u00e9".
    comparesTextAsSpelled: true,
    comparesNumbersAsSpelled: false,
    // MariaDB does so within 1e-12.
    equatesCloseNumbers: true,
    parametersPerTest: () => 6,
  },
  limits: {
    // Prisma sends at most 65,535.
    parameters: 65_000,
    // A statement can have 61 tables.
    joins: 56,
    // Planning takes seconds for 7 many-to-many tests, and over a minute for 8.
    requiredRelations: 6,
    terms: Infinity,
    // LIKE folds every letter, so none is written out.
    combinedLetters: 0,
  },
  raw: {
    quote: '`',
    textType: 'CHAR',
    defaultSchema: undefined,
    wholeFloat: (column, isSingle) => (isSingle ? `${column} + 0e0` : column),
    placeholder: () => '?',
  },
};
