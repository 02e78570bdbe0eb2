import type { Condition, FieldRef, RelationRef } from '../query/condition.ts';
import { ALWAYS, allOf, isAlways, negate } from '../query/logic.ts';
import type { Query } from '../query/query.ts';

type Path = readonly RelationRef[];

export function membersOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.conditions : [condition];
}

/** Whether a condition tests the field at the end of the path, and nothing else. */
function isOwn(condition: Condition, path: Path, field: FieldRef): boolean {
  if ('conditions' in condition) return condition.conditions.every((member) => isOwn(member, path, field));
  if (condition.kind === 'constant' || condition.kind === 'count' || condition.kind === 'compare')
    return false;
  if (condition.kind !== 'related') return path.length === 0 && condition.field.name === field.name;
  const [hop, ...rest] = path;
  if (condition.relation.name !== hop?.name) return false;
  if (!isAlways(condition.where)) return isOwn(condition.where, rest, field);
  // `brand.name:null` is bound as "no brand" where every brand has a name.
  return !hop.many && rest.length === 0 && !field.nullable && !field.array;
}

function withoutOwn(filter: Condition, path: Path, field: FieldRef): Condition {
  const [hop, ...rest] = path;
  const keptOf = (condition: Condition): Condition => {
    if (isOwn(condition, path, field)) return ALWAYS;
    if (condition.kind !== 'related' || condition.relation.name !== hop?.name) return condition;
    // Binding merges top-level conditions on one relation, so they are taken apart again.
    if (condition.negated)
      return { ...condition, where: negate(withoutOwn(negate(condition.where), rest, field)) };
    return hop.many ? condition : { ...condition, where: withoutOwn(condition.where, rest, field) };
  };
  const members = membersOf(filter);
  const kept = members.map(keptOf);
  return kept.every((each, index) => each === members[index]) ? filter : allOf(kept);
}

/** The query without the user's top-level conditions on one field. */
export function withoutOwnFilter(query: Query, path: Path, field: FieldRef): Query {
  const filter = withoutOwn(query.filter, path, field);
  if (filter === query.filter) return query;
  // What the application has put into `where` by hand is not the user's, and stays.
  const bound = new Set(membersOf(query.withScopes(query.filter)).map((each) => JSON.stringify(each)));
  const added = membersOf(query.where).filter((each) => !bound.has(JSON.stringify(each)));
  return { ...query, filter, where: allOf([query.withScopes(filter), ...added]) };
}
