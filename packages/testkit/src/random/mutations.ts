import type { SeededRandom } from './seeded-random.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const PUNCTUATION = [
  ...'()[]{}"\'“”‘’:;,.|&=<>!~^*?%_$@#+-/\\ \t\n\0\u00a0\u200b\ufeff',
  ...words('.. || && __ [] [0] [99999999999] %00 %25 %FF %E2%82 %ED%A0%80 %5B -> ->> ~1 ^2 /i'),
  ' AND ',
  ' or ',
  ' NOT ',
  '\ud800',
  '\udfff',
];

const NAMES = words(`
  id sku name title description category status price weight stock group flags inStock featured releasedOn createdAt
  publishedAt locale supplierEmail serial uid tags metadata location brandId brand reviews visibleReviews stores
  tags._count reviews._count brand.name brand.country reviews.rating stores.city brand.products.name metadata.color
  metadata.length metadata.is_sale metadata.sizes metadata.sale.price metadata.sale.starts metadata.0 metadata.a.0.b
  metadata.x._count metadata.__proto__ metadata.constructor.prototype cost _score _count __proto__ constructor
  prototype toString
`);

const VALUES = [
  ...words(`
    0 -0 1 -1 2 5 1.5 .5 1e3 1e308 1e309 1e-320 1e-400 1e99999999999 2147483647 2147483648 -2147483649
    9223372036854775807 9223372036854775808 99999999999999999999999999999999.99 0.000000000000000000000000000001
    NaN Infinity 0x10 1,299 true false null None undefined 2026 2026-03 2026-02-30 0001-01-01 0000-00-00
    9999-12-31 9999-12-31T23:59:59.999999-23:59 0001-01-01T00:00:00+14:00 2026-03-08T02:30 now now-1d/d now+9999y
    now-99999999999999999999d now/w 1767225600 9999999999999 24:00 23:59:60 laptop active ACTIVE sale É İ ß Чайник 🙂
    e\u0301 % _ \\ \\\\ * ? $where $ne a*b*c*d*e (a+)+ [z-a] a{300} ^$ .* 00000000-0000-0000-0000-000000000000
  `),
  '',
  ' ',
  'x'.repeat(300),
];

/** One small change: mostly to a word, so that many inputs still parse and reach the databases. */
export function mutateText(text: string, others: readonly string[], random: SeededRandom): string {
  const at = random.below(text.length + 1);
  const end = at + random.below(8);
  const word = random.pick([...text.matchAll(/[\p{L}\d][\p{L}\d.-]*/gu)]);
  const replaced = (by: string): string =>
    word ? text.slice(0, word.index) + by + text.slice(word.index + word[0].length) : by;
  const other = random.pick(others);
  switch (random.below(10)) {
    case 0:
      return text.slice(0, at) + text.slice(end);
    case 1:
      return text.slice(0, at) + random.pick(PUNCTUATION) + text.slice(at);
    case 2:
      return text.slice(0, end) + text.slice(at, end).repeat(random.pick([1, 2, 70])) + text.slice(end);
    case 3:
      return text.slice(0, at) + other.slice(random.below(other.length));
    case 4:
      return text + random.pick(['&', '&', ' AND ', ' OR ', ' and not ', ';', ',']) + other;
    case 5:
      return replaced(random.pick(other.match(/\w+/g) ?? ['']));
    default:
      return replaced(random.pick(word && NAMES.includes(word[0]) ? NAMES : VALUES));
  }
}

export function randomText(random: SeededRandom): string {
  const piece = (): string =>
    random.oneIn(8)
      ? String.fromCharCode(random.below(0x10000))
      : random.pick(random.pick([PUNCTUATION, PUNCTUATION, NAMES, VALUES]));
  return Array.from({ length: random.below(14) }, piece).join('');
}

function oddValue(root: object, random: SeededRandom): unknown {
  return random.pick<() => unknown>([
    () => root,
    () => [root, root],
    () => JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'),
    () => Object.create({ inherited: 1 }),
    () => Object.assign(Object.create(null), { $eq: 1 }),
    () => Object.assign([], { 4294967294: 1 }),
    () => Object.assign([], { 500: 1 }),
    () => ({ 0: 1, '99999999999999999999': 2, length: 1e9 }),
    () => ({ toString: 1, valueOf: null }),
    () => [Object.create(null)],
    () => random.pick([[], {}, [[]], [{}], [null], [[1, [2]]]]),
    () =>
      random.pick([null, undefined, true, false, 0, -0, -1, 1.5, 2 ** 53, 1e300, Number.NaN, Infinity, 7n]),
    () =>
      random.pick([
        new Date(Number.NaN),
        new Date(8.64e15),
        new Date(0),
        /a/,
        new Map(),
        Symbol('a'),
        Math.abs,
      ]),
    () => randomText(random),
  ])();
}

/** Sets a key as `JSON.parse` does, so that `__proto__` is a key like any other. */
function put(object: object, key: string, value: unknown): void {
  if (Array.isArray(object) && key === 'length') return;
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Changes one key or value somewhere in an object. */
export function mutateObject(root: object, others: readonly string[], random: SeededRandom): void {
  let parent = root as Record<string, unknown>;
  let key = random.pick(Object.keys(parent)) ?? 'id';
  for (let depth = 0; depth < 12 && !random.oneIn(5); depth++) {
    const child = parent[key];
    if (!Object.hasOwn(parent, key) || typeof child !== 'object' || child === null) break;
    if (Object.keys(child).length === 0) break;
    parent = child as Record<string, unknown>;
    key = random.pick(Object.keys(parent));
  }
  const value = Object.hasOwn(parent, key) ? parent[key] : 1;
  const choice = random.below(6);
  if (choice === 0) put(parent, key, random.oneIn(2) ? [value, value] : { [key]: value });
  else if (choice === 1) put(parent, key, oddValue(root, random));
  else if (choice <= 3) put(parent, key, mutateText(typeof value === 'string' ? value : '1', others, random));
  else put(parent, mutateText(key, others, random), value);
  if (choice === 5) delete parent[key];
}
