import type { DialectRules } from './dialect.ts';

export const sqlite: DialectRules = {
  name: 'SQLite',
  hasLists: false,
  hasEnums: false,
  nullsAreLargest: false,
  sortsForTiedKey: false,
  storesDatesAsText: true,
  hasLooseTypes: true,
  nativeTypes: [],
  numbers: {
    rejectsLargeIntegers: false,
    readsFloatsRounded: false,
    comparesSinglesAsDoubles: false,
    storesBooleansAsNumbers: true,
    storesDecimalsAsFloats: true,
    comparesDecimalListsAsFloats: false,
  },
  text: {
    equalsMayIgnore: 'nothing',
    likeHasEscape: false,
    likeKeepsCase: 'never',
    likeFoldsBeyondAscii: 'never',
    hasIlike: false,
    ordersByCodePoint: true,
    sortedCharacters: Infinity,
  },
  json: {
    pathForm: 'text',
    hasWildcards: false,
    readsKeysAsIndexes: false,
    readsValueAsArrayOfOne: false,
    canSearchArrays: false,
    looksInsideNestedArrays: false,
    hasRanges: false,
    comparesTextAsSpelled: false,
    comparesNumbersAsSpelled: true,
    equatesCloseNumbers: false,
    parametersPerTest: () => 4,
  },
  limits: {
    // Prisma sends at most 999.
    parameters: 950,
    // A statement can have 64 tables.
    joins: 56,
    requiredRelations: Infinity,
    // An expression can be 1,000 levels deep, and a group is as deep as it is long.
    terms: 950,
    combinedLetters: 8,
  },
  raw: {
    quote: '"',
    textType: 'TEXT',
    defaultSchema: undefined,
    wholeFloat: (column) => `printf('%!.20g', ${column})`,
    placeholder: () => '?',
  },
};
