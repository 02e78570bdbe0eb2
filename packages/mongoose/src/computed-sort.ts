// Aggregation stages and expressions for the sort values that are not stored, and must be computed.
import {
  ALWAYS,
  type Condition,
  type FieldRef,
  type RelationRef,
  type SortHop,
  type SortKey,
  unsupported,
} from '@wherekit/core/adapter';
import {
  type Expression,
  hasType,
  haversineExpression,
  lengthOf,
  relatedCount,
  toExpression,
  valueOrNull,
} from './expression.ts';
import { findOf, type Raw } from './internals.ts';
import { type ModelStorage, typeAlias } from './layout.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { keyPath, linkFields, type ReadContext, resolveReferences } from './references.ts';
import { type AnyModel, modelOf, relatedModel } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { filterFor } from './where.ts';

export interface Computed {
  /** What has to run before the expression. */
  readonly stages: Raw[];
  /** Null where the value is missing. */
  readonly expression: Expression;
  readonly storage: ModelStorage;
}

interface SortContext {
  readonly layout: ModelLayout;
  readonly prefix: string;
  /** The path that lookups write to. */
  readonly lookupPath: string;
  readonly reads: ReadContext;
}

/** One side of a `$lookup`. */
interface Side {
  readonly field: FieldRef;
  readonly layout: ModelLayout;
  readonly prefix?: string;
}

const number = (expression: Expression): Computed => ({ stages: [], expression, storage: 'number' });

export function computedValue(
  key: SortKey,
  layout: ModelLayout,
  lookupPath: string,
  reads: ReadContext,
): Promise<Computed> {
  return valueVia(key.via, key, { layout, prefix: '$', lookupPath, reads });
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
      expression: { $cond: [{ $and: [hasType(path, 'object'), inScope] }, inner.expression, null] },
    };
  }
  const model = relatedModel(relation, layout);
  const inner = await valueVia(rest, key, { ...context, layout: modelLayout(model), prefix: '$' });
  const tail = [{ $limit: 1 }, ...inner.stages, { $project: { value: inner.expression } }];
  const stages = await lookUpRelated(relation, where, model, tail, context);
  return { stages, expression: firstValue(lookupPath, null), storage: inner.storage };
}

async function ownValue(key: SortKey, context: SortContext): Promise<Computed> {
  const { layout, reads } = context;
  switch (key.kind) {
    case 'field':
      return {
        stages: [],
        expression: valueOrNull(key.field, context),
        storage: layout.storedField(key.field).storage,
      };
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

function firstValue(lookupPath: string, otherwise: 0 | null): Expression {
  return { $ifNull: [{ $arrayElemAt: [`$${lookupPath}.value`, 0] }, otherwise] };
}

/**
 * Stages that look up the related documents that meet `where`, run `tail` on them, and write the result to
 * `lookupPath`.
 */
async function lookUpRelated(
  relation: RelationRef,
  where: Condition,
  model: AnyModel,
  tail: Raw[],
  context: SortContext,
): Promise<Raw[]> {
  const { layout, prefix, lookupPath, reads } = context;
  const near: Side = { field: relation.from, layout, prefix: prefix.slice(1) };

  async function lookUp(
    local: Side,
    target: AnyModel,
    field: FieldRef,
    condition: Condition,
    rest: Raw[],
  ): Promise<Raw> {
    const foreign = modelLayout(target);
    const typeOf = (side: Side): string =>
      typeAlias(side.layout.storedField({ ...side.field, type: 'json' }).storage);
    if (target.db.name !== reads.connection.name || typeOf(local) !== typeOf({ field, layout: foreign })) {
      const feature = `Sorting through "${relation.name}", which is in another database or linked by keys of two types,`;
      throw unsupported(feature, 'MongoDB');
    }
    const scope = filterFor(await resolveReferences(condition, foreign, reads), foreign);
    const { filter } = await findOf(
      target.find({}, null, reads.options).and([new SealedFilter(scope) as object]),
    );
    const foreignField = keyPath(field, foreign);
    // `$lookup` would pair two missing keys.
    const pipeline = [{ $match: { $and: [filter, { [foreignField]: { $ne: null } }] } }, ...rest];
    const localField = (local.prefix ?? '') + keyPath(local.field, local.layout);
    return {
      $lookup: { from: target.collection.collectionName, localField, foreignField, pipeline, as: lookupPath },
    };
  }

  if (!relation.through) return [await lookUp(near, model, relation.to, where, tail)];
  const links = modelOf(relation.through.table, relation, reads.connection);
  const [linkFrom, linkTo] = linkFields(relation, relation.through);
  const far: Side = { field: linkTo, layout: modelLayout(links), prefix: `${lookupPath}.` };
  return [
    await lookUp(near, links, linkFrom, ALWAYS, [{ $project: { [keyPath(linkTo, far.layout)]: 1 } }]),
    await lookUp(far, model, relation.to, where, tail),
  ];
}
