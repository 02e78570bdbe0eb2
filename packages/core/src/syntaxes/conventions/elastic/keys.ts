import { quote, Refusal } from '../../../errors/refusal.ts';
import type { SortTerm } from '../../context.ts';
import { withoutKeyword } from '../../expressions/keywords.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import { type Input, Params } from '../../requests/params.ts';
import { isDescending, sortTermOf } from '../../requests/sorts.ts';
import { booleanOf, eachOf, membersOf, namesOf } from '../../requests/values.ts';
import { Branch } from '../../trees/branch.ts';
import { pointOf } from './geo.ts';
import { refuseUnsupported } from './settings.ts';

function sortTermOfObject(name: string, input: Input, branch: Branch): SortTerm[] {
  const isDistance = name === '_geo_distance';
  const settings = input instanceof Params ? input : new Params([['order', input]]);
  const options = [
    'order',
    'missing',
    'unmapped_type',
    'numeric_type',
    'format',
    // It picks one of a field's values, and a field that has several cannot be sorted by.
    'mode',
    ...(isDistance ? ['unit', 'distance_type', 'ignore_unmapped', 'validation_method'] : []),
  ];
  const field = isDistance ? [...settings.keys()].find((key) => !options.includes(key)) : name;
  if (name === '_script' || settings.has('nested')) {
    refuseUnsupported('A sort by a script or by nested rows', branch);
    return [];
  }
  branch.object(settings, isDistance ? [...options, field ?? ''] : options);
  const center = isDistance ? pointOf(settings.get(field ?? ''), branch) : undefined;
  const gap = settings.get('missing');
  if (gap !== undefined && gap !== '_first' && gap !== '_last')
    branch.here().add(new Refusal('unsupported', '"missing" can only be _first or _last.'));
  const descending = isDescending(
    settings.get('order') ?? (name === '_score' ? 'desc' : 'asc'),
    branch.here(),
  );
  if (isDistance && !center) return [];
  const side = gap === '_first' ? 'first' : 'last';
  const nulls = gap === undefined ? undefined : side;
  return [
    { name: field === '_doc' || field === '_id' ? '_key' : (field ?? name), descending, nulls, center },
  ];
}

export const readSort: KeyReader = (input, context, param) => {
  const branch = new Branch(context, param);
  const ofText = (text: string): SortTerm[] =>
    /^_(?:score|doc|id)$/.test(text) ? sortTermOfObject(text, new Params(), branch) : [sortTermOf(text)];
  for (const member of eachOf(input)) {
    const terms =
      member instanceof Params
        ? member.entries.flatMap(([name, value]) => sortTermOfObject(name, value, branch))
        : namesOf(member, branch.here()).flatMap(ofText);
    for (const value of terms)
      context.request.sort.push({ value: { ...value, name: withoutKeyword(value.name, context) }, param });
  }
};

/** The names in `fields`, where each is a name or `{ field }`. */
function fieldsAskedFor(context: RequestContext): string[] {
  const members = eachOf(context.params.get('fields') ?? []);
  const names = members.map((member) => (member instanceof Params ? (member.get('field') ?? '') : member));
  return namesOf(names, context.report).map((name) => withoutKeyword(name, context));
}

export const readSource: KeyReader = (input, context, param) => {
  if (input === true || input === 'true') return;
  const branch = new Branch(context, param);
  const lists =
    input instanceof Params && !membersOf(input) ? branch.object(input, ['includes', 'excludes']) : undefined;
  const isOff = input === false || input === 'false';
  const others = fieldsAskedFor(context);
  if ((isOff && others.length === 0) || namesOf(lists?.get('excludes') ?? [], branch.here()).length > 0) {
    branch
      .here()
      .add(new Refusal('unsupported', 'Leaving fields out is not supported. List those that you want.'));
    return;
  }
  const names = isOff ? [] : namesOf(lists ? (lists.get('includes') ?? []) : input, branch.here());
  if (isOff || names.length > 0)
    for (const value of [...names, ...others]) context.request.fields.push({ value, param });
};

/** A number asks for a total that is exact up to there, and ours always is. */
export const readTotal: KeyReader = (input, { request, report }) => {
  const isNumber = typeof input !== 'object' && /^-?\d+$/.test(String(input));
  const count = isNumber ? Number(input) > 0 : booleanOf(input, report);
  if (count !== undefined) request.count = count;
};

/** Kibana sends several of these with nothing in them. */
const refuseUnlessEmpty: KeyReader = (input, context, param) => {
  const isEmpty = input instanceof Params ? input.size === 0 : Array.isArray(input) && input.length === 0;
  if (!isEmpty) refuseUnsupported(quote(param), new Branch(context, param));
};

const CHANGE_NO_ROWS =
  'docvalue_fields explain fields highlight profile seq_no_primary_term stats stored_fields timeout track_scores version';
const NOT_OFFERED =
  'aggregations aggs collapse knn min_score pit rescore runtime_mappings script_fields search_after slice suggest terminate_after';

/** The keys of a search body that have no role here, unless the application has `taken` one for a role. */
export function otherKeys(taken: readonly unknown[]): Record<string, KeyReader | null> {
  const free = (keys: string): string[] => keys.split(' ').filter((key) => !taken.includes(key));
  return Object.fromEntries([
    ...free(CHANGE_NO_ROWS).map((key) => [key, null]),
    ...free(NOT_OFFERED).map((key) => [key, refuseUnlessEmpty]),
  ]);
}
