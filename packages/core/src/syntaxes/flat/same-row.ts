import { looseName } from '../../schema/names.ts';
import { type Filter, joined } from '../filter.ts';

export interface NamedCondition {
  readonly name: string;
  readonly param: string;
  /** The condition, on a name that is relative to its group. */
  build(name: string): Filter;
}

/**
 * ANDs conditions. Those whose names start with the same relation go into one group, so they test the same related
 * row.
 */
export function onSameRows(members: readonly NamedCondition[], depth = 0): Filter {
  const groups = new Map<string | NamedCondition, NamedCondition[]>();
  for (const member of members) {
    const dot = member.name.indexOf('.');
    // `_count` is about all the related rows, so it joins no group. The depth only bounds the recursion.
    const isPath = dot > 0 && depth < 32 && looseName(member.name.slice(dot + 1)) !== 'count';
    const key = isPath ? looseName(member.name.slice(0, dot)) : member;
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  const filters = [...groups.values()].map((group): Filter => {
    const { name, param, build } = group[0] as NamedCondition;
    if (group.length === 1) return { type: 'param', param, filter: build(name) };
    const inside = group.map((member) => ({
      ...member,
      name: member.name.slice(member.name.indexOf('.') + 1),
    }));
    const filter: Filter = {
      type: 'within',
      name: name.slice(0, name.indexOf('.')),
      filter: onSameRows(inside, depth + 1),
    };
    return { type: 'param', param, filter };
  });
  return joined('and', filters);
}
