import { parse } from '@wherekit/core';
import { print } from '@wherekit/core/print';
import { schemas } from '@wherekit/demo/countries';
import { toJson } from './json.ts';
import { isBody, SYNTAX_NAMES, SYNTAXES, type SyntaxName } from './syntaxes.ts';

interface Example {
  readonly title: string;
  readonly text: string;
}

const example = (title: string, search: string | object): Example => ({
  title,
  text: typeof search === 'string' ? search : toJson(search),
});

type Examples = readonly [Example, ...Example[]];

const WRITTEN: Readonly<Partial<Record<SyntaxName, Examples>>> = {
  lucene: [
    example('Large, in Europe', 'region:Europe AND area:>100000 AND NOT landlocked:true'),
    example('Next to Brazil', 'borders:Brazil languages:Spanish'),
    example('Many neighbours', 'neighbours:>=8'),
    example('Capitals in San…', 'capitals:San*'),
    example('Misspelt', 'name:Swizerland~1'),
    example('Regex', 'name:/stan$/'),
  ],
  kql: [
    example('Landlocked', 'region: (Africa or Asia) and landlocked: true'),
    example('French, outside Europe', 'languages:{ name: French } and not region: Europe'),
    example('Capitals in Port…', 'capitals: Port*'),
  ],
  odata: [
    example('Large, in Asia', "region eq 'Asia' and area gt 1000000"),
    example('Next to Germany', "borders/any(b: b/name eq 'Germany')"),
    example('Several capitals', 'capitals/$count gt 1'),
  ],
  bookshelf: [
    example('Islands', "name il '%island%' and region in ['Oceania', 'Americas']"),
    example('Speaks Portuguese', "languages.name eq 'Portuguese'"),
  ],
  infix: [
    example('Small and independent', 'area BETWEEN 1 AND 500 AND independent = true'),
    example('Next to China', "borders.name = 'China' AND NOT name ENDSWITH 'stan'"),
  ],
  cimcloud: [
    example('Guineas', 'searchlike~name~guinea'),
    example('Small, in Europe', 'searchexact~region~Europe|and|searchlessthan~area~@1000'),
  ],
  rsql: [
    example('Large or landlocked', 'region==Africa;(area=gt=1000000,landlocked==true)'),
    example('Dutch or German', 'languages.name=in=(Dutch,German)'),
  ],
  django: [
    example('Lands, by area', 'name__icontains=land&not__region=Europe&ordering=-area'),
    example('Next to France', 'borders__name=France'),
  ],
  nautobot: [
    example('Not republics', 'region=Europe&region=Oceania&officialName__nic=republic'),
    example('Speaks Arabic', 'languages=Arabic&area__gte=500000'),
  ],
  snaapi: [
    example('Largest first', 'region__in=Asia,Oceania&_sort=-area&_limit=5'),
    example('Nearest to Nairobi', 'landlocked=true&_sort=distance(location,-1.29,36.82)'),
    example('No subregion', 'subregion__is_null=true'),
  ],
  restfulFilter: [
    example('Mid-sized', 'area__between=100000,200000&order_by=-area'),
    example('Two of its capitals', 'capitals__contains=Pretoria,Cape Town'),
  ],
  suffix: [
    example('Ends in stan', 'name_ends_with=stan&area_min=200000'),
    example('Many languages', 'languages_count_min=4'),
  ],
  veloze: [
    example('Vast', 'area$gt=2000000&sort=area$desc'),
    example('JSON body', { $or: [{ name: { $starts: 'New' } }, { region: 'Antarctic' }] }),
  ],
  ex: [
    example('Tiny', 'area:btwn=1,100&name:not_like=island'),
    example('Next to India', 'borders.name:eq=India'),
  ],
  kavach: [
    example('Small, in Africa', 'filter=region:Africa&filter=area:lt:30000&sort=area:asc'),
    example('Speaks Swahili', 'filter=languages.name:Swahili'),
  ],
  theApi: [example('Saints', 'name~=saint%25&_sort=-area'), example('Vast', '_from_area=3000000')],
  jsonServer: [example('Largest islands', 'name_like=island&_sort=area&_order=desc&_start=0&_end=10')],
  reactAdmin: [
    example(
      'Large, in Europe',
      'filter={"region":"Europe","area_gte":100000}&sort=["area","DESC"]&range=[0,9]',
    ),
  ],
  reactQueryBuilder: [
    example('Small or Antarctic', {
      combinator: 'or',
      rules: [
        { field: 'area', operator: 'between', value: '1,100' },
        { field: 'region', operator: '=', value: 'Antarctic' },
      ],
    }),
  ],
  mongo: [
    example('African, with no French', {
      filter: { region: 'Africa', 'languages.name': { $ne: 'French' } },
      sort: { area: -1 },
    }),
  ],
  moleql: [
    example('Large, in two regions', 'area>=500000&region=in(Europe,Oceania)&sort=-area'),
    example('Regex', 'name=/^united/i'),
  ],
  sihl: [example('Kingdoms', 'filter=kingdom'), example('Two words', 'filter=democratic republic&sort=desc')],
  postgrest: [
    example(
      'Landlocked or vast',
      'region=eq.Americas&or=(landlocked.is.true,area.gt.5000000)&order=area.desc',
    ),
    example('Any of these capitals', 'capitals=ov.{Paris,Rome,Lima}'),
  ],
  strapi: [
    example('Speaks Spanish', 'filters[languages][name][$eq]=Spanish&filters[area][$gt]=500000'),
    example('Either', 'filters[$or][0][region]=Antarctic&filters[$or][1][name][$containsi]=guinea'),
  ],
  feathers: [
    example('Small, by area', 'region[$in][]=Asia&region[$in][]=Europe&area[$lt]=1000&$sort[area]=1'),
    example('JSON body', { landlocked: true, area: { $gte: 1000000 } }),
  ],
  akita: [
    example('Regex', 'name[$regex]=^Ma&_sort=-area'),
    example('Free text', '_search=federal&area[$gt]=100000'),
  ],
  filterQuery: [
    example('No capital', 'filter_query[capitals][is]=empty_array'),
    example('Large, in Oceania', 'filter_query[region][in]=Oceania&filter_query[area][gt_float]=10000'),
  ],
  elastic: [
    example('Near Berlin', {
      query: { geo_distance: { distance: '700km', location: { lat: 52.52, lon: 13.405 } } },
    }),
    example('French, outside Africa', {
      query: {
        bool: { filter: { term: { 'languages.name': 'French' } }, must_not: { term: { region: 'Africa' } } },
      },
    }),
  ],
  muiGrid: [
    example('Largest islands', {
      filterModel: { items: [{ field: 'name', operator: 'contains', value: 'island' }] },
      sortModel: [{ field: 'area', sort: 'desc' }],
    }),
  ],
  tanstackTable: [
    example('Small, by name', {
      columnFilters: [{ id: 'area', value: [1, 500] }],
      sorting: [{ id: 'name', desc: false }],
    }),
  ],
  vueCrud: [
    example('Islands', { filterColumns: [{ mode: 'like', name: 'name', value: 'island' }] }),
    example('Largest first', { search: 'republic', sortBy: 'area', descending: true }),
  ],
  criteria: [
    example('Either', {
      or: [
        { field: 'name', comparator: 'STARTSWITH', value: 'South' },
        { field: 'capitals', comparator: 'IN', value: ['Oslo', 'Lima'] },
      ],
    }),
    example('Numbered rules', {
      criteria: [
        { index: 1, field: 'borders.name', comparator: 'EQUALS', value: 'Russia' },
        { index: 2, field: 'region', comparator: 'EQUALS', value: 'Europe' },
      ],
      expression: '1 AND NOT 2',
    }),
  ],
};

/** A syntax with no examples of its own gets a printed one. */
function examplesOf(name: SyntaxName): Examples {
  return (
    WRITTEN[name] ?? [example('In Europe', print(parse('region:Europe', schemas.countries), SYNTAXES[name]))]
  );
}

export const EXAMPLES = Object.fromEntries(SYNTAX_NAMES.map((name) => [name, examplesOf(name)])) as Readonly<
  Record<SyntaxName, Examples>
>;

/** Whether its clients send a JSON body rather than a query string, as its first example shows. */
export function prefersBody(name: SyntaxName): boolean {
  return isBody(EXAMPLES[name][0].text, name);
}
