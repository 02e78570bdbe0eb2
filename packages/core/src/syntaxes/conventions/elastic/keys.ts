import { Refusal } from '../../../errors/refusal.ts';
import type { SortTerm } from '../../context.ts';
import type { KeyReader } from '../../requests/keys.ts';
import { type Input, Params } from '../../requests/params.ts';
import { isDescending, sortTermOf } from '../../requests/sorts.ts';
import { eachOf, membersOf, namesOf } from '../../requests/values.ts';
import { Branch } from '../../trees/branch.ts';
import { pointOf } from './geo.ts';

function sortTermOfObject(name: string, input: Input, branch: Branch): SortTerm[] {
  const isDistance = name === '_geo_distance';
  const settings = input instanceof Params ? input : new Params([['order', input]]);
  const options = [
    'order',
    'missing',
    'unmapped_type',
    ...(isDistance ? ['unit', 'distance_type', 'ignore_unmapped'] : []),
  ];
  const field = isDistance ? [...settings.keys()].find((key) => !options.includes(key)) : name;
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
    for (const value of terms) context.request.sort.push({ value, param });
  }
};

export const readSource: KeyReader = (input, context, param) => {
  if (input === true || input === 'true') return;
  const branch = new Branch(context, param);
  const isObject = input instanceof Params && !membersOf(input);
  if (input === false || input === 'false' || (isObject && input.has('excludes'))) {
    branch
      .here()
      .add(new Refusal('unsupported', 'Leaving fields out is not supported. List those that you want.'));
    return;
  }
  const names = isObject ? (branch.object(input, ['includes'])?.get('includes') ?? []) : input;
  for (const value of namesOf(names, branch.here())) context.request.fields.push({ value, param });
};
