// Inputs written by hand, to go through each operator, clause and setting of OpenSearch's reference.
import { anyOf, type Body, clause, dashboard, type Input, type Kql, kqlInput, queryString } from './input.ts';

const STRINGS = String.raw`category:books
category.keyword:books
category.keyword:(books OR office)
description.keyword:"fast delivery"
description.keyword:Gift*
description:wrapped
description:fast
description:"free delivery"
description:"fast delivery"~2
description:wirel*
description:wireless~1
name:laptop
name:"gaming laptop"
name:gaming\ laptop
name:lap*
name:la?top
name:laptop~1
name:latpop~1
name:/lap.*/
sku:/[A-C]+-1[01][0-9]/
name:"C:\\temp drive"
name:"27\" monitor"
name:C\+\+\ primer
name:"R&D kit"
name:Caf\u00e9\ table
name:""
name:null
name:007
sturdy
laptop
"gift wrapped"
*
*:*
weight:*
_exists_:featured
_exists_:tags
_exists_:category.keyword
NOT _exists_:releasedOn
-category:books
!inStock:true
+category:books +inStock:true
category:books && price:>50
category:books || category:office
category:books OR category:office AND inStock:true
category:books OR NOT inStock:true
category:(books office)
tags:(sale AND new)
tags:(+sale -new)
tags:(sale AND NOT new)
category:books^2 OR tags:eco^0.5
(category:books OR tags:eco)^3
price:[100 TO 500]
price:{100 TO 500]
price:[* TO 20}
price:(>=100 AND <500)
stock:"-3"
stock:[-5 TO 0]
stock:>2.5
serial:9007199254740993
sku:[AB TO CE}
status:[active TO discontinued]
supplierEmail:SALES@example.com
createdAt:2026-03-01
createdAt:"2026-03-01T10:30:00Z"
createdAt:"2026-03-01T23:59:59"
createdAt:[2026-03-01 TO 2026-03-02}
createdAt:[2026-01 TO 2026-02]
createdAt:[2026-03-01T00:00:00 TO 2026-03-01T23:59:59]
createdAt:{2026-03-01T23:59:59 TO *]
createdAt:>2026-03-01T23\:59\:59
createdAt:>2026-03-01T23:59:59
createdAt:<=2026-03-01T23\:59\:59
createdAt:[* TO 2026-03-01T23:59]
createdAt:[2026-03-01||+1d TO *]
createdAt:[* TO 2026-02-28||+1d]
createdAt:[2026-03-09||/w TO 2026-03-09||/w]
createdAt:[now-100y/d TO now]
createdAt:>1772361000000
releasedOn:[2026-02-28T23:00:00Z TO *]
releasedOn:[* TO 2025-12-25T23:59:59.999Z]
metadata.color:red
metadata.color.keyword:red
metadata.code:123
metadata.code.keyword:abc
metadata.sale.price:<100
brand.name:Acme
reviews.rating:5 AND reviews.author:ann
stores.city:Berlin
colour:red
category:(books
price:cheap`.split('\n');

const WITH_OR = [
  'category:books category:office',
  '+inStock:true category:books',
  'category:books tags:eco -inStock:true',
  'category:(books office) -tags:new',
  '-tags:new -tags:sale',
];

const books = { term: { category: 'books' } };
const eco = { term: { tags: 'eco' } };
const inStock = { term: { inStock: true } };
const berlin = { lat: 52.52, lon: 13.405 };
const created = (bounds: Body): Body => ({ range: { createdAt: bounds } });
const simple = (query: string, default_operator = 'or'): Body => ({
  simple_query_string: { query, fields: ['tags', 'category^2'], default_operator },
});

const CLAUSES: Body[] = [
  ...[0, 1, 2, 4, -1, -5, '0%', '30%', '67%', '-34%', '2<67%', '3<50%', '1<-1 2<-2'].flatMap((minimum) => [
    { bool: { should: [books, eco, inStock], minimum_should_match: minimum } },
    { bool: { must_not: books, should: [eco, inStock], minimum_should_match: minimum } },
    { bool: { filter: inStock, should: [books, eco], minimum_should_match: minimum } },
  ]),
  { bool: {} },
  { bool: { should: [], minimum_should_match: 1 } },
  { bool: { filter: books, minimum_should_match: 1 } },
  { bool: { must_not: books, adjust_pure_negative: true, boost: 1 } },
  { bool: { must_not: books, adjust_pure_negative: false } },
  { match_all: { boost: 2 } },
  { match_none: {} },
  { constant_score: { filter: books, boost: 2 } },
  { dis_max: { queries: [books, eco], tie_breaker: 0.5 } },
  { boosting: { positive: books, negative: eco, negative_boost: 0.5 } },
  { ids: { values: ['1', '5'] } },
  { term: { _id: '3' } },
  { terms: { _id: ['3', '4'] } },
  { terms: { 'category.keyword': ['books', 'office'], boost: 1 } },
  { terms: { tags: [] } },
  { term: { name: { value: 'LAPTOP', case_insensitive: true, _name: 'named' } } },
  { term: { description: 'wrapped' } },
  { term: { 'description.keyword': 'Gift wrapped' } },
  { exists: { field: 'description.keyword' } },
  { exists: { field: 'brand' } },
  { exists: { field: 'metadata.sale' } },
  { prefix: { 'name.keyword': { value: 'lap', rewrite: 'constant_score' } } },
  { wildcard: { name: { wildcard: '*top', boost: 1 } } },
  { wildcard: { name: { value: 'LA?TOP*', case_insensitive: true } } },
  { regexp: { sku: 'AB-1[01].' } },
  { regexp: { sku: { value: '(AB|CD)-.*', flags: 'ALL', max_determinized_states: 10000 } } },
  { regexp: { sku: { value: 'AB-.*', flags_value: 255 } } },
  { regexp: { name: { value: 'R&D.*', flags: 'NONE' } } },
  { regexp: { name: 'R\\&D.*' } },
  { regexp: { name: { value: 'lap@' } } },
  { regexp: { sku: 'AB-<100-115>' } },
  { regexp: { sku: 'AB.*&.*2' } },
  { fuzzy: { name: 'labtop' } },
  { fuzzy: { name: 'ab' } },
  { fuzzy: { name: { value: 'tablt', fuzziness: 'AUTO:3,6', prefix_length: 0, max_expansions: 50 } } },
  { fuzzy: { name: { value: 'laptop', prefix_length: 3 } } },
  { match: { name: 'laptop' } },
  { match: { name: 'laptop phone' } },
  { match: { name: { query: 'labtop', fuzziness: 1 } } },
  { match: { status: 'active' } },
  { match: { stock: { query: '5', lenient: true } } },
  { match: { description: 'STURDY wrapped' } },
  { match: { description: 'fast' } },
  { match: { description: { query: 'free delivery', operator: 'AND', zero_terms_query: 'NONE' } } },
  { match: { description: { query: 'free slow delivery', minimum_should_match: 2 } } },
  { match: { description: { query: 'sturdi', fuzziness: 'AUTO', fuzzy_transpositions: true } } },
  { match: { description: { query: '!', zero_terms_query: 'all' } } },
  { match: { description: { query: 'Gift wrapped', analyzer: 'keyword' } } },
  { match: { 'description.keyword': 'wrapped' } },
  { match_phrase: { sku: 'FF-10' } },
  { match_phrase: { description: { query: 'and sturdy', slop: 0 } } },
  { match_phrase: { description: { query: 'plain sturdy', slop: 1 } } },
  { match_phrase: { name: { query: 'gaming laptop', slop: 1 } } },
  { match_phrase_prefix: { description: 'gift wra' } },
  { match_bool_prefix: { description: 'oak stur' } },
  { match_bool_prefix: { category: 'boo' } },
  { multi_match: { query: 'books', fields: ['category^2', 'tags'] } },
  { multi_match: { query: 'sturdy', fields: ['name', 'description'], type: 'most_fields' } },
  { multi_match: { query: 'gift wrapped', fields: ['name', 'description'], type: 'phrase' } },
  { multi_match: { query: 'books', fields: ['cat*'] } },
  { multi_match: { query: 'books', fields: ['category', 'stock'], lenient: true } },
  { query_string: { query: 'books office', default_field: 'category' } },
  { query_string: { query: 'books OR office', default_field: 'category' } },
  { query_string: { query: 'sale', fields: ['tags.keyword', 'category^3'], type: 'best_fields' } },
  { query_string: { query: 'createdAt:2026-03-01', time_zone: 'Europe/Berlin' } },
  { query_string: { query: 'createdAt:([2026-03-09 TO *])', time_zone: '-05:00' } },
  { query_string: { query: 'tags:eco', phrase_slop: 0, escape: false, fuzziness: 'AUTO' } },
  { query_string: { query: '' } },
  ...[
    'sale eco',
    'sale + new',
    'sale | eco + new',
    'sale + (eco | pro)',
    'sale -new',
    'boo*',
    '"eco"',
  ].flatMap((query) => [simple(query), simple(query, 'and')]),
  ...['sael~2', '(sale | ', 'sale) +new', '--sale', '-(sale new)', '*', ''].map((query) => simple(query)),
  { range: { price: { from: 100, to: 500, include_lower: false, include_upper: true, boost: 1 } } },
  { range: { price: { from: null, to: 20, relation: 'intersects' } } },
  { range: { weight: {} } },
  { range: { 'sku.keyword': { gte: 'FF' } } },
  created({ lte: '2026-03-01T23:59:59' }),
  created({ gt: '2026-03-01T23:59:59Z' }),
  created({ gte: '2026-03-01', lte: '2026-03-01', time_zone: '+01:00' }),
  created({ gte: 0, lte: 1772361000000 }),
  created({ lte: 1772409599, format: 'epoch_second' }),
  created({ lte: '2026-03-01 23:59:59', format: 'yyyy-MM-dd HH:mm:ss' }),
  created({ lte: '2026-03-01 23', format: 'uuuu-MM-dd HH' }),
  created({ gt: '20260301', format: 'basic_date' }),
  created({ gte: '01/03/2026', format: 'yyyy||dd/MM/yyyy' }),
  created({ gt: '2026-02-15||/M' }),
  created({ lte: '2026-03-01||+10h' }),
  { range: { releasedOn: { gte: '2026-03-01', time_zone: 'America/New_York' } } },
  {
    nested: { path: 'reviews', query: { term: { 'reviews.author.keyword': 'ann' } }, ignore_unmapped: false },
  },
  { nested: { path: 'reviews', query: { match_all: {} }, score_mode: 'none', inner_hits: {} } },
  { nested: { path: 'reviews', query: { bool: { must_not: { term: { 'reviews.rating': 5 } } } } } },
  {
    nested: {
      path: 'reviews',
      query: { query_string: { query: 'reviews.rating:5 AND reviews.author:ann' } },
    },
  },
  ...['30km', '20miles', '10000ft', '3000yd', '150NM', 2500].map((distance) => ({
    geo_distance: { distance, location: berlin, validation_method: 'STRICT', ignore_unmapped: false },
  })),
  ...[
    '52.52,13.405',
    [13.405, 52.52],
    'POINT (13.405 52.52)',
    { type: 'Point', coordinates: [13.405, 52.52] },
  ].map((location) => ({ geo_distance: { distance: '5km', location } })),
  { geo_bounding_box: { location: { top_left: [13, 53], bottom_right: [14, 52] } } },
  { script: { script: "doc['stock'].value > 5" } },
  { function_score: { query: books, random_score: {} } },
];

const BODIES: Body[] = [
  { sort: [{ price: 'desc' }, { id: 'asc' }], from: 2, size: 5 },
  { sort: [{ 'sku.keyword': { order: 'asc', unmapped_type: 'keyword' } }], size: 5 },
  { sort: [{ weight: { order: 'asc', missing: '_last' } }, 'id'] },
  { sort: [{ weight: 'asc' }, 'id'] },
  { sort: [{ weight: 'desc' }, 'id'] },
  { sort: [{ _geo_distance: { location: [berlin], unit: 'km', mode: 'min' } }, 'id'] },
  { sort: [{ _geo_distance: { location: berlin, order: 'desc' } }, 'id'] },
  { sort: ['id'], search_after: [30] },
  { query: books, post_filter: inStock },
  { query: books, track_total_hits: 10000, timeout: '5s', explain: false, track_scores: true },
  { query: books, _source: { includes: ['id', 'name'], excludes: [] } },
  { query: books, aggs: { tags: { terms: { field: 'tags' } } } },
];

const timeFilter = (field: string, gte: string, lte: string): Body => ({
  range: { [field]: { gte, lte, format: 'strict_date_optional_time' } },
});
const MARCH = timeFilter('createdAt', '2026-02-28T23:00:00.000Z', '2026-03-14T22:59:59.999Z');
const searchBar = (query: string): Body => ({
  query_string: { query, analyze_wildcard: true, time_zone: 'Europe/Berlin' },
});

const DISCOVER: Body = {
  version: true,
  size: 500,
  sort: [{ createdAt: { order: 'desc', unmapped_type: 'boolean' } }, { id: 'asc' }],
  stored_fields: ['*'],
  script_fields: {},
  docvalue_fields: [{ field: 'createdAt', format: 'date_time' }],
  _source: { excludes: [] },
  highlight: { pre_tags: ['<<'], post_tags: ['>>'], fields: { '*': {} }, fragment_size: 2147483647 },
};

const KIBANA: Input[] = [
  dashboard([], [{ match_all: {} }, MARCH]),
  dashboard([], [timeFilter('releasedOn', '2025-12-24T23:00:00.000Z', '2026-03-01T22:59:59.999Z')]),
  dashboard([], [created({ gte: 1772323200000, lte: 1772409599999, format: 'epoch_millis' })]),
  dashboard([searchBar('*')], [MARCH]),
  dashboard([searchBar('category:electronics AND createdAt:>=2026-03-02')], []),
  dashboard([], [{ match_phrase: { category: { query: 'books' } } }]),
  dashboard([], [{ multi_match: { type: 'best_fields', query: 'sturdy', lenient: true } }]),
  dashboard([], [{ multi_match: { type: 'phrase', query: 'gift wrapped', lenient: true } }]),
  dashboard([], [{ multi_match: { type: 'best_fields', query: 'laptop', lenient: true } }]),
  dashboard([], [anyOf({ query_string: { fields: ['category'], query: 'boo*' } })]),
  dashboard([], [anyOf({ query_string: { fields: ['category'], query: 'ook*' } })]),
  dashboard([], [{ geo_polygon: { location: { points: [berlin, [13, 53], [13, 52]] } } }]),
  { kind: 'Kibana', body: { ...DISCOVER, ...dashboard([], [MARCH]).body } },
  { kind: 'Kibana', body: { ...DISCOVER, _source: false, fields: [{ field: '*' }, { field: 'createdAt' }] } },
];

const KQL: Kql[] = [
  [String.raw`name: "two\nlines"`, { match_phrase: { name: 'two\nlines' } }],
  [String.raw`name: two\nlines`, { match: { name: 'two\nlines' } }],
  [String.raw`name: "a\.b"`, { match_phrase: { name: 'a\\.b' } }],
  [String.raw`name: "C:\\temp drive"`, { match_phrase: { name: 'C:\\temp drive' } }],
  [String.raw`name: salt \and pepper`, { match: { name: 'salt and pepper' } }],
  ['name: R&D kit', { match: { name: 'R&D kit' } }],
  ['createdAt <= "2026-03-01T23:59:59"', created({ lte: '2026-03-01T23:59:59' })],
  ['createdAt > "2026-03-01T23:59:59"', created({ gt: '2026-03-01T23:59:59' })],
  ['createdAt: 2026-03-01', created({ gte: '2026-03-01', lte: '2026-03-01' })],
  [
    'reviews:{ author.keyword: ann }',
    { nested: { path: 'reviews', query: { match: { 'reviews.author.keyword': 'ann' } } } },
  ],
];

export const written: Input[] = [
  ...STRINGS.map((text) => queryString(text)),
  ...WITH_OR.map((text) => queryString(text, 'or')),
  ...CLAUSES.map(clause),
  ...BODIES.map((body): Input => ({ kind: 'DSL bodies', body })),
  ...KIBANA,
  ...KQL.map(kqlInput),
];
