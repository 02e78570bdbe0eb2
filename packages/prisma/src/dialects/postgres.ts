import type { DialectRules } from './dialect.ts';

export const postgres: DialectRules = {
  name: 'PostgreSQL',
  hasLists: true,
  nullsAreLargest: true,
  storesDatesAsText: false,
  numbers: {
    rejectsLargeIntegers: true,
    readsFloatsRounded: false,
    storesDecimalsAsFloats: false,
    comparesDecimalListsAsFloats: false,
  },
  text: {
    // It does so on a citext column.
    equalsMayIgnore: 'case',
    likeHasEscape: true,
    likeKeepsCase: 'always',
    // The locale C folds only ASCII.
    likeFoldsBeyondAscii: 'byLocale',
    hasIlike: true,
    ordersByCodePoint: false,
  },
  json: {
    pathForm: 'list',
    hasWildcards: false,
    readsKeysAsIndexes: true,
    readsValueAsArrayOfOne: false,
    canSearchArrays: true,
    looksInsideNestedArrays: false,
    hasRanges: true,
    comparesTextAsSpelled: false,
    comparesNumbersAsSpelled: false,
    equatesCloseNumbers: false,
    parametersPerTest: (path) => 2 * path.length + 2,
  },
  limits: {
    // Prisma sends at most 32,766.
    parameters: 32_000,
    joins: 256,
    requiredRelations: 32,
    terms: Infinity,
    combinedLetters: 6,
  },
  raw: { quote: '"', textType: 'text', defaultSchema: 'public', placeholder: (position) => `$${position}` },
};
