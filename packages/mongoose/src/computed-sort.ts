// The sort values that a document does not hold as they are, for an aggregation.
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
import { type Storage, typeAlias } from './layout.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { keyPath, linkFields, type Reading, resolveReferences } from './references.ts';
import { type AnyModel, modelOf, relatedModel } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { filterFor } from './where.ts';

export interface Computed {
  /** What has to run before the expression. */
  readonly stages: Raw[];
  /** Null where the value is missing. */
  readonly expression: Expression;
  readonly storage: Storage;
}

interface Place {
  readonly layout: ModelLayout;
  readonly prefix: string;
  /** The path that lookups write to. */
  readonly spare: string;
  readonly reading: Reading;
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
  spare: string,
  reading: Reading,
): Promise<Computed> {
  return valueVia(key.via, key, { layout, prefix: '$', spare, reading });
}

async function valueVia([hop, ...rest]: readonly SortHop[], key: SortKey, place: Place): Promise<Computed> {
  if (!hop) return ownValue(key, place);
  const { relation, where } = hop;
  const { layout, prefix, spare, reading } = place;
  const embedded = layout.embedded(relation);
  if (embedded) {
    const path = prefix + relation.property;
    const inside = { ...place, layout: embedded, prefix: `${path}.` };
    const inner = await valueVia(rest, key, inside);
    const inScope = toExpression(await resolveReferences(where, embedded, reading), inside);
    return {
      ...inner,
      expression: { $cond: [{ $and: [hasType(path, 'object'), inScope] }, inner.expression, null] },
    };
  }
  const model = relatedModel(relation, layout, reading.connection);
  const inner = await valueVia(rest, key, { ...place, layout: modelLayout(model), prefix: '$' });
  const tail = [{ $limit: 1 }, ...inner.stages, { $project: { value: inner.expression } }];
  const stages = await lookUpRelated(relation, where, model, tail, place);
  return { stages, expression: firstValue(spare, null), storage: inner.storage };
}

async function ownValue(key: SortKey, place: Place): Promise<Computed> {
  const { layout, reading } = place;
  switch (key.kind) {
    case 'field':
      return {
        stages: [],
        expression: valueOrNull(key.field, place),
        storage: layout.slotOf(key.field).storage,
      };
    case 'length':
      return number(lengthOf(key.field, place));
    case 'count': {
      const { relation, where } = key;
      const embedded = layout.embedded(relation);
      if (embedded)
        return number(
          relatedCount({ relation, where: await resolveReferences(where, embedded, reading) }, place),
        );
      const model = relatedModel(relation, layout, reading.connection);
      const stages = await lookUpRelated(relation, where, model, [{ $count: 'value' }], place);
      return { ...number(firstValue(place.spare, 0)), stages };
    }
    case 'distance':
      return number(haversineExpression(key.field, key.center, place));
    case 'score': {
      const terms: Expression[] = [];
      for (const { condition, points } of key.terms) {
        terms.push({
          $cond: [toExpression(await resolveReferences(condition, layout, reading), place), points, 0],
        });
      }
      return number({ $add: terms });
    }
    case 'random':
      return number({ $rand: {} });
  }
}

function firstValue(spare: string, otherwise: 0 | null): Expression {
  return { $ifNull: [{ $arrayElemAt: [`$${spare}.value`, 0] }, otherwise] };
}

/** Stages that leave the related documents that meet `where` at the spare path, after `tail`. */
async function lookUpRelated(
  relation: RelationRef,
  where: Condition,
  model: AnyModel,
  tail: Raw[],
  place: Place,
): Promise<Raw[]> {
  const { layout, prefix, spare, reading } = place;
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
      typeAlias(side.layout.slotOf({ ...side.field, type: 'json' }).storage);
    if (target.db.name !== reading.connection.name || typeOf(local) !== typeOf({ field, layout: foreign })) {
      const feature = `Sorting through "${relation.name}", which is in another database or linked by keys of two types,`;
      throw unsupported(feature, 'MongoDB');
    }
    const scope = filterFor(await resolveReferences(condition, foreign, reading), foreign);
    const { filter } = await findOf(
      target.find({}, null, reading.options).and([new SealedFilter(scope) as object]),
    );
    const foreignField = keyPath(field, foreign);
    // `$lookup` would pair two missing keys.
    const pipeline = [{ $match: { $and: [filter, { [foreignField]: { $ne: null } }] } }, ...rest];
    const localField = (local.prefix ?? '') + keyPath(local.field, local.layout);
    return {
      $lookup: { from: target.collection.collectionName, localField, foreignField, pipeline, as: spare },
    };
  }

  if (!relation.through) return [await lookUp(near, model, relation.to, where, tail)];
  const links = modelOf(relation.through.table, relation, reading.connection);
  const [linkFrom, linkTo] = linkFields(relation, relation.through);
  const far: Side = { field: linkTo, layout: modelLayout(links), prefix: `${spare}.` };
  return [
    await lookUp(near, links, linkFrom, ALWAYS, [{ $project: { [keyPath(linkTo, far.layout)]: 1 } }]),
    await lookUp(far, model, relation.to, where, tail),
  ];
}
