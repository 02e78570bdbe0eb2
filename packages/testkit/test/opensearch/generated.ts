// Random searches over the catalog's own values, so that most of them find some rows and not all.
import { catalog } from '../../src/catalog.ts';
import { SeededRandom } from '../../src/random/seeded-random.ts';
import { anyOf, type Body, clause, dashboard, type Input, type Kql, kqlInput, queryString } from './input.ts';

const KEYWORDS = ['sku', 'name', 'category', 'status', 'tags'] as const;
const NUMBERS = ['price', 'weight', 'stock', 'group', 'flags'] as const;
const DATES = ['createdAt', 'publishedAt', 'releasedOn'] as const;
const OPTIONAL = ['weight', 'featured', 'releasedOn', 'tags', 'brand.country', 'metadata.color'];
const SIGNS = { gt: '>', gte: '>=', lt: '<', lte: '<=' } as const;
const COMPARISONS = ['gt', 'gte', 'lt', 'lte'] as const;

type Field = (typeof KEYWORDS | typeof NUMBERS | typeof DATES)[number];

/** One search in each of the forms. */
interface Search {
  readonly lucene: string;
  readonly dsl: Body;
  readonly kql: Kql;
}

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

export function generated(seed: number, count: number): Input[] {
  const random = new SeededRandom(seed);
  const several = <T>(make: () => T): T[] => Array.from({ length: 2 + random.below(2) }, make);
  const someValueOf = (field: Field): string =>
    String(random.pick(catalog.products.flatMap((product) => product[field] ?? []) as unknown[]));

  function equality(): Search {
    const field = random.pick(KEYWORDS);
    const name = random.oneIn(3) ? `${field}.keyword` : field;
    const isPart = field !== 'status' && random.oneIn(5);
    const value = isPart ? [...someValueOf(field)].slice(0, -1).join('') : someValueOf(field);
    const dsl = random.oneIn(4)
      ? { terms: { [name]: [value, someValueOf(field)] } }
      : { [random.pick(['term', 'match', 'match_phrase'])]: { [name]: value } };
    const text = `${name}:${quoted(value)}`;
    return { lucene: text, dsl, kql: [text, anyOf({ match_phrase: { [name]: value } })] };
  }

  function dateOf(field: Field): string {
    const iso = new Date(someValueOf(field)).toISOString();
    const day = iso.slice(0, 10);
    const math = random.pick(['||+1d', '||-1M/M', '||/w', '||+12h']);
    return random.pick([iso, day, iso.slice(0, 19), iso.slice(0, 16), `${day}T23:59:59+01:00`, day + math]);
  }

  function bound(): Search {
    const isDate = random.oneIn(2);
    const name = random.pick(isDate ? DATES : NUMBERS);
    const value = isDate ? dateOf(name) : someValueOf(name);
    const key = random.pick(COMPARISONS);
    const dsl = { range: { [name]: { [key]: value } } };
    const ranges = {
      gt: `{${value} TO *]`,
      gte: `[${value} TO *]`,
      lt: `[* TO ${value}}`,
      lte: `[* TO ${value}]`,
    };
    return {
      lucene: `${name}:${ranges[key]}`,
      dsl,
      kql: [`${name} ${SIGNS[key]} ${quoted(value)}`, anyOf(dsl)],
    };
  }

  function existence(): Search {
    const field = random.pick(OPTIONAL);
    const dsl = { exists: { field } };
    return {
      lucene: random.pick([`_exists_:${field}`, `${field}:*`]),
      dsl,
      kql: [`${field}: *`, anyOf(dsl)],
    };
  }

  function prefix(): Search {
    const start = someValueOf('category').slice(random.below(2), 3);
    const sent = anyOf({ query_string: { fields: ['category'], query: `${start}*` } });
    const dsl = random.pick([{ prefix: { category: start } }, { wildcard: { category: `${start}*` } }]);
    return { lucene: `category:${start}*`, dsl, kql: [`category: ${start}*`, sent] };
  }

  function search(depth: number): Search {
    if (depth === 0) return random.pick([equality, equality, bound, bound, bound, existence, prefix])();
    const members = several(() => search(random.below(depth)));
    const [texts, clauses] = [members.map(({ lucene }) => `(${lucene})`), members.map(({ dsl }) => dsl)];
    const [kqlTexts, sent] = [members.map(({ kql }) => `(${kql[0]})`), members.map(({ kql }) => kql[1])];
    if (random.oneIn(2)) {
      const minimum = random.pick([0, 1, 2, '50%', '-25%', -1]);
      const dsl = { bool: { should: clauses, minimum_should_match: minimum } };
      return {
        lucene: texts.join(random.pick([' OR ', ' || '])),
        dsl,
        kql: [kqlTexts.join(' or '), anyOf(...sent)],
      };
    }
    if (random.oneIn(2)) {
      const dsl = { bool: { [random.pick(['must', 'filter'])]: clauses } };
      const lucene = texts.join(random.pick([' AND ', ' && ', ' ']));
      return { lucene, dsl, kql: [kqlTexts.join(' and '), { bool: { filter: sent } }] };
    }
    return {
      lucene: texts.join(random.pick([' AND NOT ', ' -', ' !'])),
      dsl: { bool: { [random.pick(['filter', 'should'])]: clauses[0], must_not: clauses.slice(1) } },
      kql: [kqlTexts.join(' and not '), { bool: { filter: sent[0], must_not: sent.slice(1) } }],
    };
  }

  const next = (): Search => search(random.below(3));
  const forms = [
    () => queryString(next().lucene),
    () => clause(next().dsl),
    () => (random.oneIn(2) ? kqlInput(next().kql) : dashboard([], [next().kql[1]], [search(0).kql[1]])),
  ];
  return Array.from({ length: count }, () => forms.map((make) => make())).flat();
}
