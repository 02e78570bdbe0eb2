import { SeededRandom } from '../../src/random/seeded-random.ts';

/** Query strings, with values unencoded. */
const WRITTEN = `
pk=3
pk__in=1,2,3&ordering=-pk
pk__gt=35&format=json
brand__pk=2&limit=3&offset=1
brand__pk__in=1,3&ordering=-brand__pk,name
brand_id=2
brand=2
brand__in=1,2
brand__isnull=true
brand__isnull=False
brand__country__isnull=true
brand__products__price__gt=1000
brand__products__tags__contains=wholesale,sale
brand__products__reviews__id__isnull=true
stores=2
stores__pk__in=1,4
stores__isnull=true
stores__city__isnull=true
reviews__isnull=true
reviews__pk__isnull=true
reviews__body__isnull=true
reviews__body__isnull=false
not__reviews__body__isnull=true
not__reviews__rating=5
chain__reviews__rating=5&chain__reviews__author=ann
chain__reviews__id__isnull=true
chain__reviews__body__isnull=true
reviews__rating=5&reviews__author=ann
or__stock=0&or__price__lt=10
or__not__status=active&or__price__gt=500&in_stock=true
or__reviews__rating__isnull=true&or__stock=40
name=null
name=None
description=None
name=
featured=unknown
weight__isnull=unknown&stock=0
id__in=
status=active&status=pending
price_min=100&price_max=500
stock_max=0
released_on_after=2026-01-01&released_on_before=2026-03-01
created_at_after=2026-03-01&created_at_before=2026-03-08
created_at__date=2026-03-01
created_at__date__range=2026-03-01,2026-03-08
created_at__date__month=3
created_at__lte=2026-03-01
created_at__gte=2026-03-01 10:30
created_at__iso_year=2026
created_at__week=10
created_at__minute=30
created_at__second=59
created_at__time=10:30
created_at__time__gte=18:00
tags__contains=sale
tags__contains=sale,new
tags__contained_by=sale,new,eco
tags__overlap=eco,pro&tags__len=1
tags__len__gte=3
tags=sale
tags__icontains=SALE
tags__isnull=true
tags__0=sale
tags__0_2__contains=new
metadata__has_key=sale
metadata__has_key=color
metadata__has_key=sizes
metadata__sale__has_key=starts
metadata__has_keys=color,code
metadata__has_any_keys=note,code
not__metadata__has_key=sale
metadata__contains={"color":"red"}
metadata__contains={"sizes":["m","l"],"color":"blue"}
metadata__contains={"code":123}
metadata__contains={"code":"123"}
metadata__contains={"sale":{"price":120}}
metadata__contains={"sale":null}
metadata__contained_by={"color":"BLUE","sale":null}
metadata__sizes__contains=["s","m"]
metadata__sizes__contains=l
metadata__sizes__0=s
metadata__color__contains=red
metadata__code=123
metadata__color__isnull=true
metadata__isnull=true
stock__contains=1
name__search=laptop
search=laptop
search=shirt,cotton
search=fast delivery
search="fast delivery"
search='fast delivery'
search="fast delivery", lab
search="paper, A4"
search=Children's
search=27"
search=100%
search=, ,
search=
search=CAFÉ&ordering=-price
ordering=category,-price
ordering=-created_at&page_size=7&page=2
ordering=weight
ordering=nothing
page_size=10&page=last
page_size=10&page=9
limit=5
limit=0
limit=5&offset=38
offset=100
colour=red
`;

const ORDER = ['exact', 'gt', 'gte', 'lt', 'lte', 'in', 'range'];
const NULLABLE = [...ORDER, 'isnull'];
const TEXT = 'exact iexact contains icontains startswith istartswith endswith iendswith in isnull'.split(' ');
const DAYS = ['2025-06-18', '2025-12-31', '2026-01-01', '2026-03-01', '2026-03-08', '2026-03-15'];
const MOMENTS = ['2026-03-01T10:30:00Z', '2026-03-01T23:59:59.999Z', '2026-01-01T01:00:00+01:00'];

type Subject = readonly [name: string, lookups: readonly string[], values: readonly (string | number)[]];

const SUBJECTS: readonly Subject[] = [
  ['pk', ORDER, [1, 7, 20, 40, 99]],
  ['name', TEXT, ['laptop', 'Laptop', 'top', 'café', 'CAFÉ', 'чайник', '100%', 'e_c', 'C:\\', 'a.b', '007']],
  ['name', ['regex', 'iregex'], ['^l.*p$', 'mug$', '^[0-9]+$', '(phone|tablet)', 'a\\.b']],
  ['description', TEXT.slice(1), ['fast', 'Gift wrapped', 'delivery', 'STURDY']],
  ['category', [...TEXT, 'gt', 'lte'], ['books', 'office', 'Kitchen', 'ic']],
  ['status', ['exact', 'in', 'icontains', 'startswith'], ['active', 'pending', 'archived']],
  ['price', ORDER, ['0.10', 5.99, 100, '100.00', 500, 640.5]],
  ['weight', NULLABLE, [0.25, 1.2, 2, 10]],
  ['stock', ORDER, [-1, 0, 5, 12, 2147483647]],
  ['serial', NULLABLE, [42, '9007199254740992', '9007199254740993']],
  ['uid', ['exact', 'in'], ['6c8dc06a-fb22-4ad8-a6f7-4611119008c3', '6F0FE3B9-5F17-4085-83D3-6595D048E608']],
  ['featured', ['exact', 'isnull'], ['true', 'False', 1, 0]],
  ['released_on', NULLABLE, DAYS],
  ['released_on__year', ORDER, [2023, 2025, 2026]],
  ['released_on__iso_year', ORDER, [2022, 2025, 2026]],
  ['released_on__quarter', ORDER, [1, 2, 4]],
  ['released_on__week_day', ORDER, [1, 4, 5, 7]],
  ['created_at', ORDER, MOMENTS],
  ['created_at__date', ORDER, DAYS],
  ['created_at__month', ORDER, [1, 3, 12]],
  ['created_at__hour', ORDER, [0, 10, 23]],
  ['published_at__day', ORDER, [2, 10, 26]],
  ['published_at__iso_week_day', ORDER, [1, 3, 7]],
  ['tags', ['contains', 'contained_by', 'overlap'], ['sale', 'Sale', 'new', 'eco', 'pro', 'gift']],
  ['tags__len', ORDER.slice(0, 5), [0, 1, 2, 3]],
  ['metadata', ['has_key', 'has_keys', 'has_any_keys'], ['color', 'sale', 'sizes', 'code', 'note', 'absent']],
  ['metadata__color', ['exact', 'iexact', 'icontains', 'startswith', 'in'], ['red', 'blue', 'BLUE']],
  ['metadata__sale__price', ['exact', 'gt', 'lte'], [49.5, 79.99, 120]],
  ['brand__name', TEXT, ['Acme', 'cobalt', 'o']],
  ['brand__country', ['exact', 'in', 'isnull'], ['US', 'NO']],
  ['reviews__rating', NULLABLE, [1, 3, 5]],
  ['reviews__body', ['icontains', 'isnull'], ['well', 'BROKE']],
  ['stores__city', ['exact', 'in', 'istartswith', 'isnull'], ['Berlin', 'Oslo', 'ly']],
];

const LISTS = ['in', 'range', 'contained_by', 'overlap', 'has_keys', 'has_any_keys'];

type Pair = [key: string, value: string];

function randomLookup(random: SeededRandom): Pair {
  const [name, lookups, values] = random.pick(SUBJECTS);
  const lookup = random.pick(lookups);
  const key = lookup === 'exact' && random.oneIn(2) ? name : `${name}__${lookup}`;
  if (lookup === 'isnull') return [key, random.pick(['true', 'false', 'True'])];
  const isList = LISTS.includes(lookup) || (name === 'tags' && random.oneIn(2));
  return [key, isList ? `${random.pick(values)},${random.pick(values)}` : String(random.pick(values))];
}

function randomRequest(random: SeededRandom): Pair[] {
  const pairs = new Map<string, string>();
  const group = random.oneIn(6) ? 'or__' : '';
  for (let count = group || random.oneIn(4) ? 2 : 1; count > 0; count--) {
    const [key, value] = randomLookup(random);
    pairs.set(`${group}${random.oneIn(6) ? 'not__' : ''}${key}`, value);
  }
  if (random.oneIn(12)) pairs.set('search', random.pick(['a', 'fast', 'and,plain', '"gift wrapped"']));
  if (random.oneIn(6))
    pairs.set('ordering', random.pick(['-pk', 'name', '-price,stock', 'category,-created_at']));
  if (random.oneIn(8)) pairs.set('limit', '5').set('offset', String(random.below(4)));
  return [...pairs];
}

function pairsOf(line: string): Pair[] {
  return line.split('&').map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]);
}

export function djangoInputs(seed: number, generated: number): URLSearchParams[] {
  const random = new SeededRandom(seed);
  const written = WRITTEN.trim().split('\n').map(pairsOf);
  const all = [...written, ...Array.from({ length: generated }, () => randomRequest(random))];
  return all.map((pairs) => new URLSearchParams(pairs));
}
