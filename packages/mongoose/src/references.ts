// MongoDB's filters cannot join. So the related documents are read first, and the condition becomes one on keys.
import {
  allOf,
  anyOf,
  type Condition,
  type CountCondition,
  isFullText,
  linkOf,
  negate,
  type RelatedCondition,
  type RelationRef,
  shownName,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import { resolveTest } from './derived/resolve.ts';
import { searchByKeys } from './full-text/by-keys.ts';
import { hasReferences } from './has-references.ts';
import { FEW_DOCUMENTS, keysInUse, keysOfFew } from './keys-in-use.ts';
import { among, linkFields, typedAs } from './links.ts';
import { type ModelLayout, type ModelLike, modelLayout } from './model-layout.ts';
import { relatedOptions } from './options.ts';
import type { ReadContext } from './read-context.ts';
import { readKeys } from './read-keys.ts';
import { type AnyModel, modelOf, relatedModel } from './related-model.ts';
import { filterFor } from './where.ts';

/** The context for the reads that serve one query, with no rows counted yet. */
export function readContextFor(model: ModelLike, options: object, maxRows: number): ReadContext {
  return { connection: model.db, options: relatedOptions(options, model), maxRows, rowsRead: 0 };
}

export { hasReferences };

/** The same condition, with embedded relations only. It needs to be right only of the documents that meet `beside`. */
export async function resolveReferences(
  condition: Condition,
  layout: ModelLayout,
  reads: ReadContext,
  beside: readonly Condition[] = [],
): Promise<Condition> {
  if ('conditions' in condition) {
    const narrows = condition.kind === 'and' && layout.root === '';
    const own = narrows ? condition.conditions.filter((member) => !hasReferences(member, layout)) : [];
    const conditions: Condition[] = [];
    // A session allows only one read at a time.
    for (const member of condition.conditions)
      conditions.push(await resolveReferences(member, layout, reads, [...beside, ...own]));
    if (condition.kind === 'atLeast') return { ...condition, conditions };
    return condition.kind === 'and' ? allOf(conditions) : anyOf(conditions);
  }
  if (condition.kind === 'constant') return condition;
  if (isFullText(condition)) return searchByKeys(condition, allOf([...beside]), layout, reads);
  if (!('relation' in condition)) {
    if (!hasReferences(condition, layout)) return condition;
    const near = allOf([...beside]);
    const reach = { filter: near.kind === 'constant' ? undefined : filterFor(near, layout) };
    return resolveTest(condition, reach, { layout, reads, resolve: resolveReferences });
  }
  const inner = layout.embedded(condition.relation);
  if (inner) return { ...condition, where: await resolveReferences(condition.where, inner, reads) };
  const byKey = await keyCondition(condition, layout, reads, allOf([...beside]));
  return condition.negated ? negate(byKey) : byKey;
}

async function keyCondition(
  condition: RelatedCondition | CountCondition,
  layout: ModelLayout,
  reads: ReadContext,
  beside: Condition,
): Promise<Condition> {
  const { relation, where } = condition;
  const { from } = linkOf(relation);
  if (condition.kind === 'count' && from.some(layout.isList)) {
    throw unsupported(`counting "${shownName(relation)}", which is an array of references,`, 'Mongoose');
  }
  const counts = await countsWithinLimit(relation, where, layout, reads, beside);
  const { min, max = Infinity } = condition.kind === 'count' ? condition : { min: 1 };
  const having = (test: (count: number) => boolean): Condition => {
    const keys = [...counts].filter(([, count]) => test(count)).map(([key]) => key);
    return among(from, keys, layout);
  };
  // A key with no related document is not in `counts`.
  return min === 0 ? negate(having((count) => count > max)) : having((count) => count >= min && count <= max);
}

/** Where too many related documents meet `where`, it reads only those that a document which meets `beside` refers to. */
async function countsWithinLimit(
  relation: RelationRef,
  where: Condition,
  layout: ModelLayout,
  reads: ReadContext,
  beside: Condition,
): Promise<Map<Value, number>> {
  const model = relatedModel(relation, layout);
  const { from, to, through } = linkOf(relation);
  const resolved = await resolveReferences(where, modelLayout(model), reads);
  const countsFor = (keys: readonly Value[]): Promise<Map<Value, number>> =>
    countsByKey(relation, allOf([among(to, keys, modelLayout(model)), resolved]), model, reads);
  const takesAll = where.kind === 'constant' && where.value;
  if (takesAll && !through && beside.kind !== 'constant') {
    const keys = await keysOfFew(FEW_DOCUMENTS, from, filterFor(beside, layout), layout, reads);
    if (keys) return countsFor(keys);
  }
  const { rowsRead } = reads;
  try {
    return await countsByKey(relation, resolved, model, reads);
  } catch (error) {
    const keys =
      reads.rowsRead > reads.maxRows &&
      !through &&
      (await keysInUse(from, filterFor(beside, layout), layout, reads));
    if (!keys) throw error;
    reads.rowsRead = rowsRead;
    return countsFor(keys);
  }
}

/** How many related documents meet `where`, for each key of the relation's `from` that has any. */
async function countsByKey(
  relation: RelationRef,
  where: Condition,
  model: AnyModel,
  reads: ReadContext,
): Promise<Map<Value, number>> {
  const link = linkOf(relation);
  const { from, to, through } = link;
  const counts = new Map<Value, number>();
  for (const [keys] of await readKeys(model, where, [through ? to : typedAs(to, from)], reads)) {
    for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  if (!through) return counts;

  const links = modelOf(through.table, relation, reads.connection);
  const [linkFrom, linkTo] = linkFields(link, through);
  const linked = new Map<Value, Set<Value>>();
  const isLink = among(linkTo, [...counts.keys()], modelLayout(links));
  for (const [sources = [], targets = []] of await readKeys(links, isLink, [linkFrom, linkTo], reads)) {
    for (const source of sources) {
      const reached = linked.get(source) ?? new Set();
      for (const target of targets) reached.add(target);
      linked.set(source, reached);
    }
  }
  const total = (targets: Set<Value>): number =>
    [...targets].reduce<number>((sum, key) => sum + (counts.get(key) ?? 0), 0);
  return new Map([...linked].map(([source, targets]) => [source, total(targets)]));
}
