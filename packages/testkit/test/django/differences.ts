// The rules by which an input may differ from Django. Each looks only at the input.

interface Difference {
  /** Words from the rule in docs/syntaxes/django.md, or in docs/syntaxes.md if all syntaxes share it. */
  readonly listed: string;
  applies(key: string, value: string, all: URLSearchParams): boolean;
}

const TO_MANY = /^(?:reviews|stores|brand__products)__/;
const ON_A_DATETIME = /(?:created|published)_at(?:__(?:exact|gt|lte|in|range))?$/;
const PATTERN_ON_A_NUMBER = /(?:stock|price|pk)__i?(?:contains|startswith|endswith|regex)$/;

function sharesRelation(key: string, all: URLSearchParams): boolean {
  const [relation] = TO_MANY.exec(key) ?? [];
  return !!relation && [...all.keys()].some((other) => other !== key && other.startsWith(relation));
}

export const DIFFERENCES: readonly Difference[] = [
  {
    listed: 'An unknown key or field is an error',
    applies: (key, value) => key === 'colour' || (key === 'ordering' && value === 'nothing'),
  },
  {
    listed: 'A date with no time is the whole day',
    applies: (key, value) => ON_A_DATETIME.test(key) && !value.includes(':'),
  },
  { listed: 'Plain parameters share one related row', applies: (key, _, all) => sharesRelation(key, all) },
  { listed: 'Repeats are ANDed', applies: (key, _, all) => all.getAll(key).length > 1 },
  { listed: 'A blank list matches nothing', applies: (key, value) => key.endsWith('__in') && value === '' },
  { listed: '`None` is the missing value', applies: (_, value) => value.split(',').includes('None') },
  {
    listed: 'After `chain__` or `or__`',
    applies: (key, value) =>
      /^(?:chain|or)__(?:not__)?reviews__body__isnull$/.test(key) && /true/i.test(value),
  },
  {
    listed: 'Other lookups on an array test its elements',
    applies: (key) => /tags(?:__(?:exact|icontains|isnull))?$/.test(key),
  },
  {
    listed: 'A JSON path is a field like any other',
    applies: (key, value) =>
      /metadata__\w+__(?:\d+|isnull)$|metadata__color__contains$/.test(key) ||
      (/metadata__code$/.test(key) && /^\d+$/.test(value)),
  },
  {
    listed: 'A negation returns exactly the other rows',
    applies: (key) => /not__metadata__(?!has_)/.test(key),
  },
  { listed: 'Patterns need a text field', applies: (key) => PATTERN_ON_A_NUMBER.test(key) },
  {
    listed: 'Missing values sort as the smallest',
    applies: (key, value) => key === 'ordering' && /weight|released_on|brand__/.test(value),
  },
];

/** Whether a query has no form for this parameter. Such an input does not count toward the share that is read. */
export function isBeyondQueries(key: string, value: string): boolean {
  if (/__(?:week|minute|second|time|search)(?:__|$)|tags__\d/.test(key)) return true;
  if (key.endsWith('metadata__contains')) return value.includes('null');
  return key.endsWith('metadata__contained_by') || PATTERN_ON_A_NUMBER.test(key);
}
