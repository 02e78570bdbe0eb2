import { withKeywords } from '../../expressions/keywords.ts';
import {
  DROPPED,
  type Filter,
  type Literal,
  NOTHING,
  type RangeTest,
  type Term,
  type Test,
  type Within,
} from '../../filter.ts';
import type { Input } from '../../requests/params.ts';
import { textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { readLucene } from '../lucene/reader.ts';
import { zoneIn } from './dates.ts';
import { acrossFields } from './matches.ts';
import { boosted, clauseBody, operatorIn } from './settings.ts';

/** Changes each term or group that is not inside a named group. */
export function mapNamed(filter: Filter, change: (named: Term | Within) => Filter): Filter {
  if ('name' in filter) return change(filter);
  if ('filters' in filter)
    return { ...filter, filters: filter.filters.map((member) => mapNamed(member, change)) };
  return 'filter' in filter ? { ...filter, filter: mapNamed(filter.filter, change) } : filter;
}

function inZone(filter: Filter, timeZone: string): Filter {
  const zoned = (value: Literal): Literal => ({ ...value, dates: { ...value.dates, timeZone } });
  const zonedRange = (test: RangeTest): RangeTest => ({
    ...test,
    lower: test.lower && zoned(test.lower),
    upper: test.upper && zoned(test.upper),
  });
  const zonedTest = (test: Test): Test => {
    if (test.op === 'range') return zonedRange(test);
    if (test.op === 'dots') return { ...test, range: zonedRange(test.range) };
    return 'values' in test ? { ...test, values: test.values.map(zoned) } : test;
  };
  return mapNamed(filter, (named) =>
    named.type === 'term'
      ? { ...named, test: zonedTest(named.test) }
      : { ...named, filter: inZone(named.filter, timeZone) },
  );
}

export function readQueryString(input: Input, branch: Branch): Filter {
  const body = clauseBody(
    input,
    ['query', 'default_operator', 'default_field', 'fields', 'time_zone', 'type'],
    branch,
  );
  const text = body && textOf(body.get('query') ?? '', branch.here());
  if (!body || text === undefined) return DROPPED;
  if (text.trim() === '') return NOTHING;
  const report = branch.here();
  const inFields = acrossFields(body, branch);
  const read = readLucene(text, report, operatorIn(body, 'default_operator', report));
  const timeZone = zoneIn(body, report);
  const filter = mapNamed(timeZone ? inZone(read, timeZone) : read, (named) =>
    named.type === 'term' && named.name === undefined ? inFields((name) => ({ ...named, name })) : named,
  );
  return boosted(withKeywords(filter, branch.context), body, branch);
}
