import fc from 'fast-check';

// Rows and filters draw on the same few values, so that they often meet.

/** Case pairs in and beyond ASCII, letters that only look like pairs, and whatever is special somewhere. */
export const CHARACTERS: readonly string[] = [
  ...'aaAAbbBkKiIsS  ',
  ...'éÉeчЧßẞσΣςİı\u212aǅ𐐀𐐨🙂',
  ...'%_\\*?[]^$.-!\'"&:1\n\r',
];

export const text: fc.Arbitrary<string> = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 4 }) },
  {
    weight: 3,
    arbitrary: fc
      .array(fc.constantFrom('ab', 'AB', 'é', 'Éa', 'b', 'kb'), { maxLength: 4 })
      .map((words) => words.join(' ')),
  },
  { weight: 1, arbitrary: fc.constantFrom('', 'null', 'true', '1', '1.5', 'a ', 'a\n', 'e\u0301', 'a,b') },
);

export const STATUSES: readonly string[] = ['active', 'pending', 'discontinued', 'archived'];
export const INTEGERS: readonly number[] = [-2147483648, -3, -1, 0, 1, 2, 5, 40_000, 2147483647];
export const FLOATS: readonly number[] = [-1.5, 0, 0.1, 0.30000000000000004, 1, 1.2, 1e-7, 1e21];
export const DECIMALS: readonly string[] = [
  '-5.50',
  '0.00',
  '0.10',
  '0.30',
  '19.99',
  '100.00',
  '9999999999999.99',
];
export const BIGINTS: readonly string[] = [
  '-9223372036854775808',
  '0',
  '42',
  '9007199254740992',
  '9007199254740993',
  '9223372036854775807',
];
export const DATES: readonly string[] = [
  '1969-12-31',
  '2024-02-29',
  '2025-12-31',
  '2026-01-01',
  '2026-03-15',
];
export const TIMES: readonly string[] = ['00:00:00', '06:30:15', '12:00:00', '23:59:59'];

export const DATETIMES: readonly string[] = [
  '1969-12-31T23:59:59.999Z',
  '2025-12-31T23:59:59.999Z',
  '2026-01-01T00:00:00.000Z',
  '2026-03-08T07:00:00.000Z',
  '2026-03-15T12:00:00.000Z',
  '2026-03-15T12:00:00.001Z',
];

export const UUIDS: readonly string[] = [
  '0c8dc06a-fb22-4ad8-a6f7-4611119008c3',
  '9b48ff5a-2955-4a30-b6f5-5533f6f5d50a',
  'ff989767-4a0f-40ee-877c-48bd82c4a301',
];

export const PLACES: readonly { lat: number; lon: number }[] = [
  { lat: 52.52, lon: 13.405 },
  { lat: 52.53, lon: 13.38 },
  { lat: -16.8, lon: 179.99 },
  { lat: -16.8, lon: -179.99 },
  { lat: 89.9, lon: 10 },
  { lat: 89.9, lon: -170 },
  { lat: 0, lon: 0 },
];
