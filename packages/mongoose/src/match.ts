// Conditions as query operators, which can use indexes. What those cannot say goes into `$expr`.
import {
  angleOf,
  type Condition,
  crossesArrays,
  type ElementCondition,
  type FieldRef,
  type RelatedCondition,
  type ScalarCondition,
} from '@wherekit/core/adapter';
import { isComputed } from './derived/fields.ts';
import { embeddedLayout, toExpression } from './expression.ts';
import { type Layout, type ModelStorage, parentsOf, typeAlias } from './layout.ts';
import { safeRegexes } from './regexes.ts';
import { textLeads } from './text-lead.ts';
import { boundsOf, bsonValue, bytesUnsupported, fitToStorage } from './values.ts';

export type Match = Record<string, unknown>;
type Operators = Record<string, unknown>;

interface MatchContext {
  readonly layout: Layout;
  /** The path of an embedded document, with its last dot. */
  readonly prefix: string;
  /** False in an embedded document: MongoDB refuses `$expr` inside `$elemMatch`. */
  readonly isRoot: boolean;
}

// `$or: []` is an error in MongoDB, and Mongoose removes it, so that it matches everything.
const nothing = (): Match => ({ $nor: [{}] });
const notArray = (): Operators => ({ $not: { $type: 'array' } });

function anyMatch(matches: Match[]): Match {
  return matches.length > 1 ? { $or: matches } : (matches[0] ?? nothing());
}

function allDefined<T>(items: (T | undefined)[]): T[] | undefined {
  return items.includes(undefined) ? undefined : (items as T[]);
}

/** A value must meet one of these sets of operators. It is undefined if query operators might give a wrong result. */
function alternativesFor(condition: ScalarCondition, layout: Layout): Operators[] | undefined {
  const { storage, mayBeDate } = layout.storedField(condition.field);
  const storages: ModelStorage[] = mayBeDate ? [storage, 'date'] : [storage];
  return allDefined(storages.map((each) => alternativesIn(each, condition, layout)))?.flat();
}

function alternativesIn(
  storage: ModelStorage,
  condition: ScalarCondition,
  layout: Layout,
): Operators[] | undefined {
  if (condition.kind === 'exists') return [{ $type: typeAlias(storage) }];
  if (storage === 'binData') throw bytesUnsupported();
  if (condition.kind === 'bit') return [{ $bitsAllSet: [condition.position] }];
  if (condition.kind === 'range' || (condition.kind === 'in' && !condition.ignoreCase)) {
    const test = fitToStorage(condition, storage);
    if (test.kind === 'constant') return [];
    if (test.kind === 'in') {
      const values = allDefined(test.values.map((value) => bsonValue(value, storage, layout.bson)));
      return values && [values.length === 1 ? { $eq: values[0] } : { $in: values }];
    }
    const bounds = boundsOf(test).map(([operator, value]) => [
      operator,
      bsonValue(value, storage, layout.bson),
    ]);
    return allDefined(bounds.map(([, value]) => value)) && [Object.fromEntries(bounds)];
  }
  return safeRegexes(condition)?.map((regex) => ({ $regex: regex, $options: 's' }));
}

/** MongoDB looks through the arrays on a path, but a JSON path with an array on its way has no value. */
function fieldMatch(field: FieldRef, { layout, prefix }: MatchContext, operators: Operators): Match {
  const stored = layout.storedField(field);
  const parents = parentsOf(field, stored).map((parent) => [prefix + parent, notArray()]);
  return { [prefix + stored.path]: operators, ...Object.fromEntries(parents) };
}

function scalar(condition: ScalarCondition, context: MatchContext): Match | undefined {
  const { field } = condition;
  if (isComputed(field)) return undefined;
  if (condition.kind === 'exists' && condition.keyOnly) return fieldMatch(field, context, { $exists: true });
  if (condition.kind === 'exists' && field.type === 'json') {
    // `$ne: null` alone would lose an array that holds a null.
    return anyMatch(
      [{ $ne: null }, { $type: 'array' }].map((test) =>
        fieldMatch(field, context, { ...test, $not: { $size: 0 } }),
      ),
    );
  }
  const isColumn = field.path.length === 0;
  if (condition.kind === 'exists' && field.type === 'geo')
    return longerThan(0, `${pathOf(field, context)}.coordinates`);
  if (condition.kind === 'exists' && isColumn) return fieldMatch(field, context, { $ne: null });
  const alternatives = alternativesFor(condition, context.layout);
  return (
    alternatives &&
    anyMatch(
      alternatives.map((test) => fieldMatch(field, context, isColumn ? test : { ...test, ...notArray() })),
    )
  );
}

/** An element is in an array at the path's end, or else it is the value in an object of the last array on the way. */
function gatheredMatches(field: FieldRef, { layout, prefix }: MatchContext, test: Operators): Match[] {
  const stored = layout.storedField(field);
  const parents = parentsOf(field, stored);
  const inLastArray = parents.map((array, depth) => {
    const inside = (path: string): string => path.slice(array.length + 1);
    const objects = parents.slice(depth + 1).map((parent) => [inside(parent), notArray()]);
    const member = { [inside(stored.path)]: { ...test, ...notArray() }, ...Object.fromEntries(objects) };
    return { [prefix + array]: { $elemMatch: member } };
  });
  return [{ [prefix + stored.path]: { $elemMatch: test } }, ...inLastArray];
}

/** Query operators also read a key of digits as a position in an array, and so may match too much. */
function mayReadPositions(field: FieldRef): boolean {
  return crossesArrays(field) && field.path.some((key) => /^\d+$/.test(key));
}

/** An element must meet one of these sets of operators. */
function elementAlternatives(where: Condition, layout: Layout): Operators[] | undefined {
  const members = membersOf(where).map((member) => {
    const isPlain = isScalar(member) && !member.negated && member.field.type !== 'json';
    return isPlain ? alternativesFor(member, layout) : undefined;
  });
  return allDefined(members)?.flat();
}

function element({ field, where }: ElementCondition, context: MatchContext): Match | undefined {
  if (mayReadPositions(field)) return undefined;
  const matchesOf = (test: Operators): Match[] =>
    crossesArrays(field)
      ? gatheredMatches(field, context, test)
      : [fieldMatch(field, context, { $elemMatch: test })];
  const alternatives = elementAlternatives(where, context.layout);
  return alternatives && anyMatch(alternatives.flatMap(matchesOf));
}

const SCALAR_KINDS: readonly string[] = [
  'in',
  'range',
  'exists',
  'like',
  'regex',
  'fuzzy',
  'proximity',
  'bit',
];
const isScalar = (condition: Condition): condition is ScalarCondition =>
  SCALAR_KINDS.includes(condition.kind);

const pathOf = (field: FieldRef, { layout, prefix }: MatchContext): string =>
  prefix + layout.storedField(field).path;
const longerThan = (length: number, path: string): Match => ({ [`${path}.${length}`]: { $exists: true } });

function lengthBetween(path: string, min: number, max: number | undefined): Match {
  return {
    ...(min > 0 && longerThan(min - 1, path)),
    ...(max !== undefined && { $nor: [longerThan(max, path)] }),
  };
}

function embeddedMatch(
  condition: Pick<RelatedCondition, 'relation' | 'where'>,
  context: MatchContext,
  matchOf: typeof matchAt,
): Match | undefined {
  const layout = embeddedLayout(condition, context.layout);
  const { many, property } = condition.relation;
  const path = context.prefix + property;
  const where = matchOf(condition.where, { layout, prefix: many ? '' : `${path}.`, isRoot: false });
  if (!where) return undefined;
  const isDocument = { $type: 'object' };
  const isAnyDocument = Object.keys(where).length === 0;
  if (many) return { [path]: { $elemMatch: isAnyDocument ? isDocument : where } };
  return isAnyDocument ? { [path]: isDocument } : { $and: [{ [path]: isDocument }, where] };
}

/** The condition as if it were not negated, or undefined where query operators cannot say it. */
function positiveMatch(condition: Condition, context: MatchContext): Match | undefined {
  switch (condition.kind) {
    case 'constant':
      return condition.value ? {} : nothing();
    case 'and':
    case 'or': {
      const members = allDefined(condition.conditions.map((member) => matchAt(member, context)));
      return members && { [`$${condition.kind}`]: members };
    }
    case 'in':
    case 'range':
    case 'exists':
    case 'like':
    case 'regex':
    case 'fuzzy':
    case 'proximity':
    case 'bit':
      return scalar(condition, context);
    case 'near': {
      const { center, field, meters } = condition;
      return fieldMatch(field, context, {
        $geoWithin: { $centerSphere: [[center.lon, center.lat], angleOf(meters)] },
      });
    }
    case 'element':
      return element(condition, context);
    case 'length': {
      const { field, min, max } = condition;
      // In JSON, a position would also be read as the key of an object.
      return field.array && field.path.length === 0
        ? lengthBetween(pathOf(field, context), min, max)
        : undefined;
    }
    case 'related':
      return embeddedMatch(condition, context, matchAt);
    case 'count':
    case 'compare':
    case 'atLeast':
      return undefined;
  }
}

/** Negates a match. An index serves `$ne`, `$nin` and `$not` of one bound, and seldom `$nor`. */
function opposite(match: Match): Match {
  const [first, ...others] = Object.entries(match) as [string, Operators][];
  const tests = first && others.length === 0 ? Object.entries(first[1]) : [];
  if (first && tests.length === 2 && tests.every(([operator]) => /^\$[gl]te?$/.test(operator)))
    return { $or: tests.map(([operator, bound]) => ({ [first[0]]: { $not: { [operator]: bound } } })) };
  if (first && tests.length === 1) {
    const [path, operators] = first;
    if ('$eq' in operators) return { [path]: { $ne: operators.$eq } };
    if ('$ne' in operators) return { [path]: { $eq: operators.$ne } };
    if ('$in' in operators) return { [path]: { $nin: operators.$in } };
  }
  return { $nor: [match] };
}

function matchAt(condition: Condition, context: MatchContext): Match | undefined {
  const match = positiveMatch(condition, context);
  if (match && isNegated(condition)) return opposite(match);
  if (match) {
    const lead = hasCases(condition) && leadOf(condition, context);
    return lead ? { $and: [lead, match] } : match;
  }
  if (!context.isRoot) return undefined;
  return {
    ...leadOf(condition, context),
    $expr: toExpression(condition, { layout: context.layout, prefix: '$' }),
  };
}

const isNegated = (condition: Condition): boolean => 'negated' in condition && condition.negated;
const membersOf = (where: Condition): readonly Condition[] =>
  where.kind === 'or' ? where.conditions : [where];

/** Whether a value or an element is tested ignoring case, by a regex from which an index gets no bounds. */
function hasCases(condition: Condition): boolean {
  const tests = condition.kind === 'element' ? membersOf(condition.where) : [condition];
  return tests.some((test) => 'ignoreCase' in test && test.ignoreCase);
}

/** Query operators that hold of every document that meets the condition, and perhaps of others. */
function widerMatch(condition: Condition, context: MatchContext): Match | undefined {
  // A negated test gives an index little, so a lead leaves it out at any depth.
  const isLeaf = !isNegated(condition) && !('conditions' in condition) && !('relation' in condition);
  return (
    (isLeaf ? matchAt(condition, { ...context, isRoot: false }) : undefined) ?? leadOf(condition, context)
  );
}

function elementLeads(member: Condition, layout: Layout): Operators[] | undefined {
  if (!isScalar(member) || member.negated) return undefined;
  return textLeads(member) ?? elementAlternatives(member, layout);
}

/** A wider test that an index can serve, to go beside an exact one that it cannot. */
function leadOf(condition: Condition, context: MatchContext): Match | undefined {
  if (isNegated(condition)) return undefined;
  const onField = (field: FieldRef, tests: Operators[] | undefined): Match | undefined =>
    tests && !isComputed(field)
      ? anyMatch(tests.map((test) => ({ [pathOf(field, context)]: test })))
      : undefined;
  switch (condition.kind) {
    case 'and': {
      const leads = condition.conditions.flatMap((member) => widerMatch(member, context) ?? []);
      return leads.length > 0 ? { $and: leads } : undefined;
    }
    case 'or':
    case 'atLeast': {
      const leads = allDefined(condition.conditions.map((member) => widerMatch(member, context)));
      return leads && anyMatch(leads);
    }
    case 'element': {
      const leads = membersOf(condition.where).map((member) => elementLeads(member, context.layout));
      return onField(condition.field, allDefined(leads)?.flat());
    }
    case 'related':
      return embeddedMatch(condition, context, widerMatch);
    case 'count':
      return condition.min > 0 ? embeddedMatch(condition, context, widerMatch) : undefined;
    default:
      return isScalar(condition) ? onField(condition.field, textLeads(condition)) : undefined;
  }
}

/** The filter for a condition whose relations are all embedded. */
export function toMatch(condition: Condition, layout: Layout): Match {
  return matchAt(condition, { layout, prefix: '', isRoot: true }) as Match;
}
