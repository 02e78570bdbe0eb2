import { isAddress } from './addresses.ts';
import type { DialectRules } from './dialect.ts';

export const postgres: DialectRules = {
  name: 'PostgreSQL',
  hasLists: true,
  hasEnums: true,
  nullsAreLargest: true,
  sortsForTiedKey: false,
  storesDatesAsText: false,
  hasLooseTypes: false,
  nativeTypes: [
    { names: /^(?:smallint|int2|smallserial)$/, spans: [{ min: '-32768', max: '32767' }] },
    { names: /^oid$/, spans: [{ min: '0', max: '4294967295' }], isLargeInt: true },
    { names: /^money$/, spans: [{ min: '-92233720368547758.08', max: '92233720368547758.07', decimals: 2 }] },
    { names: /^(?:real|float4)$/, isSingle: true },
    { names: /^char(?:acter)?$/, padding: 'kept', keepsCase: true },
    { names: /^(?:text|varchar|character varying)$/, keepsCase: true },
    { names: /^citext$/, sortsFolded: true },
    { names: /^inet$/, isValid: isAddress },
    { names: /^(?:bit|varbit|bit varying)$/, isValid: (text) => /^[01]*$/.test(text) },
    // Prisma reads it without its offset.
    { names: /^(?:timetz|time with time zone)$/, isOpaque: true },
    { names: /^xml$/, isOpaque: true, isUnordered: true },
  ],
  numbers: {
    rejectsLargeIntegers: true,
    readsFloatsRounded: false,
    comparesSinglesAsDoubles: false,
    storesBooleansAsNumbers: false,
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
    sortedCharacters: Infinity,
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
  raw: {
    quote: '"',
    textType: 'text',
    defaultSchema: 'public',
    wholeFloat: (column) => column,
    placeholder: (position) => `$${position}`,
  },
};
