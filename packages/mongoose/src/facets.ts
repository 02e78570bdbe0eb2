// A facet is one pipeline. While it follows relations, each document has the `_id` of the rows that it stands for.
import type { FacetValue } from '@wherekit/core';
import { type FacetPlan, type FieldRef, finishFacet, linkOf, type SortHop } from '@wherekit/core/adapter';
import { allMatches } from './all-matches.ts';
import { lookUpRelated, ownValue, type SortContext } from './computed-sort.ts';
import { arrayAt, elementsOf, hasType, toExpression, valueOrNull } from './expression.ts';
import { rootFilter } from './full-text/root-filter.ts';
import type { Find, Raw } from './internals.ts';
import { keyPath } from './links.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { aggregationOptions } from './options.ts';
import { uuidText } from './plain.ts';
import type { ReadContext } from './read-context.ts';
import { resolveReferences } from './references.ts';
import { type AnyModel, relatedModel } from './related-model.ts';
import { SealedFilter } from './sealed.ts';

/** Holds the document that the relations have led to. */
const REACHED = 'wkreached';
/** How many rows a document stands for. */
const ROWS = 'wkrows';

/** Many rows refer to one document, so they are counted first, and it is looked up once. */
function groupedByLink({ relation }: SortHop, layout: ModelLayout): Raw[] {
  const paths = linkOf(relation).from.map((field) => keyPath(field, layout));
  const link = Object.fromEntries(paths.map((path, index) => [`key${index}`, `$${path}`]));
  const restored = Object.fromEntries(paths.map((path, index) => [`${REACHED}.${path}`, `$_id.key${index}`]));
  return [{ $group: { _id: link, [ROWS]: { $sum: 1 } } }, { $project: { [ROWS]: 1, ...restored } }];
}

async function embeddedStages(
  { relation, where }: SortHop,
  inner: ModelLayout,
  { prefix, reads }: SortContext,
): Promise<Raw[]> {
  const scope = await resolveReferences(where, inner, reads);
  const counts = (document: string): Raw => ({
    $and: [hasType(document, 'object'), toExpression(scope, { layout: inner, prefix: `${document}.` })],
  });
  const path = prefix + relation.property;
  if (!relation.many) return [{ $project: { [ROWS]: 1, [REACHED]: { $cond: [counts(path), path, null] } } }];
  const related = { $filter: { input: arrayAt(path), as: 'item', cond: counts('$$item') } };
  return [{ $project: { [ROWS]: 1, [REACHED]: related } }, { $unwind: `$${REACHED}` }];
}

/** A `$lookup` is several times quicker with no pipeline, which only a scope or a missing key needs. */
async function lookUpStages(
  { relation, where }: SortHop,
  model: AnyModel,
  context: SortContext,
): Promise<Raw[]> {
  const stages = await lookUpRelated(relation, where, model, [], context);
  const [only, another] = stages;
  if (!only || another || where.kind !== 'constant' || !where.value) return stages;
  const { pipeline, ...link } = only.$lookup;
  // One side always has its key, so two missing keys are never paired.
  if (link.let || (link.foreignField !== '_id' && link.localField !== '_id')) return stages;
  // The search's own empty scope, and the test that the key is there. Any other is from the model's middleware.
  const tests = allMatches([pipeline[0]?.$match as Raw]).$and as Raw[];
  return tests.length === 2 && tests[0] instanceof SealedFilter ? [{ $lookup: link }] : stages;
}

interface Path {
  readonly stages: Raw[];
  readonly context: SortContext;
  readonly isGrouped: boolean;
  /** Whether one row may now be several documents. */
  readonly multiplies: boolean;
}

async function follow(via: readonly SortHop[], layout: ModelLayout, reads: ReadContext): Promise<Path> {
  const [first] = via;
  const isGrouped = first !== undefined && !first.relation.many && !layout.embedded(first.relation);
  const stages = isGrouped ? groupedByLink(first, layout) : [];
  const prefix = `$${REACHED}.`;
  let context: SortContext = {
    layout,
    prefix: isGrouped ? prefix : '$',
    lookupPath: 'wkfound',
    reads,
    purpose: 'A facet',
  };
  let multiplies = false;
  for (const hop of via) {
    const { relation } = hop;
    const embedded = context.layout.embedded(relation);
    multiplies ||= relation.many || !embedded;
    if (embedded) {
      stages.push(...(await embeddedStages(hop, embedded, context)));
      context = { ...context, layout: embedded, prefix };
      continue;
    }
    const model = relatedModel(relation, context.layout);
    const found = `$${context.lookupPath}`;
    stages.push(
      ...(await lookUpStages(hop, model, context)),
      { $unwind: { path: found, preserveNullAndEmptyArrays: !relation.many } },
      { $project: { [ROWS]: 1, [REACHED]: found } },
    );
    context = { ...context, layout: modelLayout(model), prefix };
  }
  return { stages, context, isGrouped, multiplies };
}

/** Makes a document of each distinct element, under `value`. */
function elementStages(field: FieldRef, context: SortContext): Raw[] {
  const element = valueOrNull({ ...field, element: true }, context);
  const values = { $setUnion: [{ $map: { input: elementsOf(field, context), as: 'item', in: element } }] };
  return [
    { $project: { [ROWS]: 1, value: values } },
    { $unwind: '$value' },
    { $match: { value: { $ne: null } } },
  ];
}

async function groupingStages(
  { via, field }: FacetPlan,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Raw[]> {
  const { stages, context, isGrouped, multiplies } = await follow(via, layout, reads);
  let value: unknown = '$value';
  if (field.array) {
    stages.push(...elementStages(field, context));
  } else {
    const own = await ownValue({ kind: 'field', field }, context);
    stages.push(...own.stages);
    // A computed value, such as a count, is missing too where the relation is absent.
    const needsRow = via.length > 0 && field.derived;
    value = needsRow ? { $cond: [hasType(`$${REACHED}`, 'object'), own.expression, null] } : own.expression;
  }
  const rows = isGrouped ? `$${ROWS}` : 1;
  if (!multiplies) return [...stages, { $group: { _id: value, count: { $sum: rows } } }];
  return [
    ...stages,
    { $group: { _id: { row: '$_id', value }, count: { $first: rows } } },
    { $group: { _id: '$_id.value', count: { $sum: '$count' } } },
  ];
}

/** `find` has the caller's conditions and options, and those of the model's middleware. */
export async function countFacet(
  find: Find,
  plan: FacetPlan,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<FacetValue[]> {
  const options = aggregationOptions(find);
  const where = await rootFilter(plan.query.where, layout, reads, find.filter);
  const pipeline = [
    { $match: allMatches([find.filter, where]) },
    ...(await groupingStages(plan, layout, reads)),
    { $addFields: { isMissing: { $eq: ['$_id', null] } } },
    { $sort: { count: -1, isMissing: 1, _id: 1 } },
    { $limit: plan.limit },
  ];
  const groups = await (await find.collection.aggregate(pipeline, options)).toArray();
  const isUuid = plan.field.type === 'uuid';
  return finishFacet(
    plan,
    groups.map(({ _id, count }) => ({ value: isUuid ? uuidText(_id) : _id, count: Number(count) })),
  );
}
