// Aggregation stages and expressions for the sort values that are not stored, and must be computed.
import {
  ALWAYS,
  type Condition,
  derivedRef,
  isFullText,
  linkOf,
  type RelationRef,
  type SortHop,
  type SortKey,
  type SortValue,
  type Expression as Step,
  shownName,
  unsupported,
} from '@wherekit/core/adapter';
import { groupStage, ofSubtotals } from './derived/aggregates.ts';
import { isComputed } from './derived/fields.ts';
import { resolveSteps } from './derived/subtotals.ts';
import { derivedValue, type ResolvedStep } from './derived/value.ts';
import {
  type Expression,
  hasType,
  haversineExpression,
  lengthOf,
  relatedCount,
  storageOf,
  toExpression,
  valueOrNull,
} from './expression.ts';
import { inOrderOf } from './field-order.ts';
import { findOf, type Raw } from './internals.ts';
import { type ModelStorage, typeAlias } from './layout.ts';
import { type KeyFields, keyPath, linkFields } from './links.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import type { ReadContext } from './read-context.ts';
import { resolveReferences } from './references.ts';
import { type AnyModel, modelOf, relatedModel } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { type SortedForm, storedSortPath, TEXT_SCORE } from './sort.ts';
import { filterFor } from './where.ts';

export interface Computed {
  /** What has to run before the expression. */
  readonly stages: Raw[];
  /** Null where the value is missing. */
  readonly expression: Expression;
  readonly storage: ModelStorage;
  readonly form?: SortedForm;
  /** Where the value is stored in the one document that a plain key refers to. */
  readonly reference?: SortReference | undefined;
}

export interface SortReference {
  readonly from: string;
  readonly localField: string;
  readonly foreignField: string;
  /** The related documents that count. */
  readonly scope: Raw;
  readonly valuePath: string;
}

interface Lookup extends Pick<SortReference, 'from' | 'localField' | 'foreignField'> {
  readonly let?: Raw;
  readonly pipeline: Raw[];
}

type LookupStage = { readonly $lookup: Lookup };

export interface SortContext {
  readonly layout: ModelLayout;
  readonly prefix: string;
  /** The path that lookups write to. */
  readonly lookupPath: string;
  readonly reads: ReadContext;
  /** What a refusal calls the work, if it is not sorting. */
  readonly purpose?: string;
}

/** The side that a `$lookup` starts from. */
interface Side {
  readonly fields: KeyFields;
  readonly layout: ModelLayout;
  readonly prefix: string;
  /** An expression for the list of documents that hold its keys. */
  readonly holders: unknown;
}

const number = (expression: Expression): Computed => ({ stages: [], expression, storage: 'number' });

export function computedValue(
  key: SortKey,
  layout: ModelLayout,
  lookupPath: string,
  reads: ReadContext,
  prefix = '$',
): Promise<Computed> {
  return valueVia(key.via, key, { layout, prefix, lookupPath, reads });
}

async function valueVia(
  [hop, ...rest]: readonly SortHop[],
  key: SortKey,
  context: SortContext,
): Promise<Computed> {
  if (!hop) return ownValue(key, context);
  const { relation, where } = hop;
  const { layout, prefix, lookupPath, reads } = context;
  const embedded = layout.embedded(relation);
  if (embedded) {
    const path = prefix + relation.property;
    const inside = { ...context, layout: embedded, prefix: `${path}.` };
    const inner = await valueVia(rest, key, inside);
    const inScope = toExpression(await resolveReferences(where, embedded, reads), inside);
    return {
      ...inner,
      reference: undefined,
      expression: { $cond: [{ $and: [hasType(path, 'object'), inScope] }, inner.expression, null] },
    };
  }
  const model = relatedModel(relation, layout);
  const inner = await valueVia(rest, key, { ...context, layout: modelLayout(model), prefix: '$' });
  const tail = [{ $limit: 1 }, ...inner.stages, { $project: { value: inner.expression } }];
  const stages = await lookUpRelated(relation, where, model, tail, context);
  const { from, to, through } = linkOf(relation);
  const isPlain =
    !through && from.length === 1 && !from.some(layout.isList) && !to.some(modelLayout(model).isList);
  const stored = isPlain ? storedSortPath({ ...key, via: rest }, modelLayout(model)) : undefined;
  const { pipeline, ...link } = (stages[0] as LookupStage).$lookup;
  const reference = stored && { ...link, scope: pipeline[0]?.$match as Raw, valuePath: stored.path };
  return { ...inner, stages, expression: firstValue(lookupPath, null), reference };
}

export async function ownValue(key: SortValue, context: SortContext): Promise<Computed> {
  const { layout, reads } = context;
  switch (key.kind) {
    case 'field': {
      const stages: Raw[] = [];
      const field = isComputed(key.field)
        ? derivedRef(key.field, await lookUpSteps(key.field.derived, context, stages))
        : key.field;
      const expression = valueOrNull(field, context);
      const storage = storageOf(field, context);
      return {
        stages,
        storage,
        ...(field.order && storage === 'string' ? inOrderOf(field, expression) : { expression }),
      };
    }
    case 'length':
      return number(lengthOf(key.field, context));
    case 'count': {
      const { relation, where } = key;
      const embedded = layout.embedded(relation);
      if (embedded)
        return number(
          relatedCount({ relation, where: await resolveReferences(where, embedded, reads) }, context),
        );
      const model = relatedModel(relation, layout);
      const stages = await lookUpRelated(relation, where, model, [{ $count: 'value' }], context);
      return { ...number(firstValue(context.lookupPath, 0)), stages };
    }
    case 'distance':
      return number(haversineExpression(key.field, key.center, context));
    case 'score': {
      const terms: Expression[] = [];
      for (const { condition, points } of key.terms) {
        if (isFullText(condition)) {
          terms.push({ $multiply: [TEXT_SCORE, points] });
          continue;
        }
        terms.push({
          $cond: [toExpression(await resolveReferences(condition, layout, reads), context), points, 0],
        });
      }
      return number({ $add: terms });
    }
    case 'random':
      return number({ $rand: {} });
  }
}

/** The same value, with a `$lookup` added to `stages` for each reference that one can follow. */
async function lookUpSteps(step: Step, context: SortContext, stages: Raw[]): Promise<Step> {
  const { layout, reads } = context;
  if (step.kind === 'sql') return step;
  if (step.kind !== 'related') {
    const operands: Step[] = [];
    for (const operand of step.operands) operands.push(await lookUpSteps(operand, context, stages));
    return { ...step, operands };
  }
  const {
    relation,
    where,
    operands: [operand],
  } = step;
  if (layout.embedded(relation) || !canLookUp(relation, layout))
    return resolveSteps(step, {}, { layout, reads, resolve: resolveReferences });
  const model = relatedModel(relation, layout);
  const inner = { ...context, layout: modelLayout(model), prefix: '$' };
  const tail: Raw[] = [];
  const value = operand ? derivedValue(await lookUpSteps(operand, inner, tail), inner, toExpression) : 1;
  tail.push(groupStage(step, null, value));
  const lookupPath = `${context.lookupPath}of${stages.length}`;
  stages.push(...(await lookUpRelated(relation, where, model, tail, { ...context, lookupPath })));
  const resolved: ResolvedStep = { ...step, valueIn: () => ofSubtotals(step, `$${lookupPath}`) };
  return resolved;
}

function keyTypes(keys: KeyFields, owner: ModelLayout): string {
  return keys.map((field) => typeAlias(owner.storedField({ ...field, type: 'json' }).storage)).join();
}

/** A `$lookup` stays in one database, and pairs keys of one type. */
function canLookUp(relation: RelationRef, layout: ModelLayout): boolean {
  const model = relatedModel(relation, layout);
  const { from, to, through } = linkOf(relation);
  const isAlike = through !== undefined || keyTypes(from, layout) === keyTypes(to, modelLayout(model));
  return isAlike && model.db.name === layout.model.db.name;
}

function firstValue(lookupPath: string, otherwise: 0 | null): Expression {
  return { $ifNull: [{ $arrayElemAt: [`$${lookupPath}.value`, 0] }, otherwise] };
}

/**
 * Stages that look up the related documents that meet `where`, run `tail` on them, and write the result to
 * `lookupPath`.
 */
export async function lookUpRelated(
  relation: RelationRef,
  where: Condition,
  model: AnyModel,
  tail: Raw[],
  context: SortContext,
): Promise<LookupStage[]> {
  const { layout, prefix, lookupPath, reads, purpose = 'Sorting' } = context;
  const link = linkOf(relation);
  const holder = prefix === '$' ? '$$ROOT' : prefix.slice(0, -1);
  const near: Side = { fields: link.from, layout, prefix: prefix.slice(1), holders: [holder] };

  async function lookUp(
    local: Side,
    target: AnyModel,
    fields: KeyFields,
    condition: Condition,
    rest: Raw[],
  ): Promise<LookupStage> {
    const foreign = modelLayout(target);
    if (fields.length > 1 && (fields.some(foreign.isList) || local.fields.some(local.layout.isList)))
      throw unsupported(
        `${purpose} through "${shownName(relation)}", which has an array among its several keys,`,
        'MongoDB',
      );
    if (
      target.db.name !== reads.connection.name ||
      keyTypes(local.fields, local.layout) !== keyTypes(fields, foreign)
    ) {
      const feature = `${purpose} through "${shownName(relation)}", which is in another database or linked by keys of two types,`;
      throw unsupported(feature, 'MongoDB');
    }
    const scope = filterFor(await resolveReferences(condition, foreign, reads), foreign);
    const { filter } = await findOf(
      target.find({}, null, reads.options).and([new SealedFilter(scope) as object]),
    );
    const localPaths = local.fields.map((field) => keyPath(field, local.layout));
    const foreignPaths = fields.map((field) => keyPath(field, foreign));
    // `$lookup` would pair two missing keys.
    const present = foreignPaths.map((path) => ({ [path]: { $ne: null } }));
    const pipeline = [{ $match: { $and: [filter, ...present] } }, ...rest];
    const lookup = {
      from: target.collection.collectionName,
      localField: local.prefix + localPaths.at(-1),
      foreignField: foreignPaths.at(-1) as string,
      pipeline,
      as: lookupPath,
    };
    if (fields.length === 1) return { $lookup: lookup };
    // `$lookup` pairs by one path, and the pipeline then compares the whole key.
    const keys = { $map: { input: local.holders, in: localPaths.map((path) => `$$this.${path}`) } };
    const hasKey = { $match: { $expr: { $in: [foreignPaths.map((path) => `$${path}`), '$$keys'] } } };
    return { $lookup: { ...lookup, let: { keys }, pipeline: [hasKey, ...pipeline] } };
  }

  if (!link.through) return [await lookUp(near, model, link.to, where, tail)];
  const links = modelOf(link.through.table, relation, reads.connection);
  const [linkFrom, linkTo] = linkFields(link, link.through);
  const far: Side = {
    fields: linkTo,
    layout: modelLayout(links),
    prefix: `${lookupPath}.`,
    holders: `$${lookupPath}`,
  };
  const farPaths = Object.fromEntries(linkTo.map((field) => [keyPath(field, far.layout), 1]));
  return [
    await lookUp(near, links, linkFrom, ALWAYS, [{ $project: farPaths }]),
    await lookUp(far, model, link.to, where, tail),
  ];
}
