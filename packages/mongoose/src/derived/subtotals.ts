// An expression cannot reach another collection. So the related documents are grouped by their key first, and the
// subtotals are sent with the query.
import {
  ALWAYS,
  allOf,
  type Condition,
  linkOf,
  type Expression as Step,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import { toExpression } from '../expression.ts';
import { execWith, type Raw } from '../internals.ts';
import { FEW_DOCUMENTS, keysInUse, keysOfFew } from '../keys-in-use.ts';
import { among, keyPath, keysOf, linkFields, typedAs } from '../links.ts';
import { type ModelLayout, modelLayout } from '../model-layout.ts';
import { needsFind } from '../needs-find.ts';
import { arrayAt, type Expression, type ExpressionContext } from '../operands.ts';
import { commonOptions } from '../options.ts';
import { countRead, type ReadContext } from '../read-context.ts';
import { readKeys } from '../read-keys.ts';
import { modelOf, relatedModel } from '../related-model.ts';
import { SealedFilter } from '../sealed.ts';
import { filterFor } from '../where.ts';
import { groupStage, ofSubtotals } from './aggregates.ts';
import type { RelatedStep } from './fields.ts';
import { subtotalsIn } from './subtotal-table.ts';
import { derivedValue, type ResolvedStep } from './value.ts';

/** The documents of which a value has to be right. */
export interface Reach {
  /** A filter on their collection. Without one, it is all of them. */
  readonly filter?: Raw | undefined;
  /** They are known to be few, as those of a page are. */
  readonly areFew?: boolean;
}

export interface Resolving {
  readonly layout: ModelLayout;
  readonly reads: ReadContext;
  /** Resolves the references of a scope. */
  resolve(
    where: Condition,
    layout: ModelLayout,
    reads: ReadContext,
    beside?: Condition[],
  ): Promise<Condition>;
}

/** The keys of a relation's `from` that matter. Undefined stands for all. */
type Keys = readonly Value[] | undefined;

/** Long texts count as several records, so that the subtotals fit in one command. */
const CHARACTERS_PER_RECORD = 80;

/** Reads for few keys if the documents have few, or else for all keys, or else for those in use. */
export async function forKeys<Result>(
  { relation }: RelatedStep,
  { filter, areFew }: Reach,
  { layout, reads }: Resolving,
  read: (keys: Keys) => Promise<Result>,
): Promise<Result> {
  const { from } = linkOf(relation);
  const inUse = (): Promise<Keys> => keysInUse(from, filter ?? {}, layout, reads);
  const mayBeFew = filter && !areFew && layout.root === '';
  let keys = mayBeFew ? await keysOfFew(FEW_DOCUMENTS, from, filter, layout, reads) : (undefined as Keys);
  if (areFew) keys = await inUse();
  if (keys) return read(keys);
  const { rowsRead } = reads;
  try {
    return await read(undefined);
  } catch (error) {
    keys = reads.rowsRead > reads.maxRows ? await inUse() : undefined;
    if (!keys) throw error;
    reads.rowsRead = rowsRead;
    return read(keys);
  }
}

/** A subtotal for each key of the relation's `to`, in a list at `_id`. `tail` has the stages to run on them. */
export async function readGroups(
  step: RelatedStep,
  keys: Keys,
  resolving: Resolving,
  tail: Raw[] = [],
): Promise<Raw[]> {
  const { reads, resolve } = resolving;
  const model = relatedModel(step.relation, resolving.layout);
  const layout = modelLayout(model);
  const { to } = linkOf(step.relation);
  if (keys?.length === 0) return [];
  const linked = keys ? among(to, keys, layout) : ALWAYS;
  const filter = filterFor(allOf([linked, await resolve(step.where, layout, reads, [linked])]), layout);
  const reach = { filter, areFew: keys !== undefined };
  const operand = step.operands[0] && (await resolveSteps(step.operands[0], reach, { ...resolving, layout }));
  const value = operand ? derivedValue(operand, { layout, prefix: '$' }, toExpression) : 1;
  const paths = to.map((field) => `$${keyPath(field, layout)}`);
  const [first] = paths as [string];
  const grouping = to.some(layout.isList)
    ? [
        { $project: { key: { $setUnion: [arrayAt(first)] }, value: { $ifNull: [value, null] } } },
        { $unwind: '$key' },
        groupStage(step, '$key', '$value'),
      ]
    : [groupStage(step, paths.length > 1 ? { ...paths } : first, value)];
  const limit = reads.maxRows - reads.rowsRead + 1;
  const query = model.find({}, null, reads.options).and([new SealedFilter(filter) as object]);
  let groups: Raw[] = [];
  // The model's `find` middleware adds its conditions, and its hooks get no subtotal for a document.
  await execWith(query.lean(), async (find) => {
    const options = { ...commonOptions(find), batchSize: limit + 1 };
    let match = find.filter;
    if (needsFind(match)) {
      const ids = await (
        await find.collection.find(match, { ...options, projection: { _id: 1 }, limit })
      ).toArray();
      countRead(ids.length, reads);
      match = { _id: { $in: ids.map(({ _id }) => _id) } };
    }
    const pipeline = [{ $match: match }, ...grouping, ...tail, { $limit: limit }];
    groups = await (await find.collection.aggregate(pipeline, options)).toArray();
    return [];
  });
  const characters = groups.reduce(
    (sum, { value }) => sum + (typeof value === 'string' ? value.length : 0),
    0,
  );
  countRead(Math.max(groups.length, Math.floor(characters / CHARACTERS_PER_RECORD)), reads);
  return groups.map((group) => ({
    ...group,
    _id: paths.length > 1 ? Object.values(group._id as Raw) : [group._id],
  }));
}

async function readSubtotals(
  step: RelatedStep,
  keys: Keys,
  resolving: Resolving,
): Promise<Map<Value, Raw[]>> {
  const link = linkOf(step.relation);
  const { from, to, through } = link;
  async function byKey(wanted: Keys): Promise<Map<Value, Raw[]>> {
    const fields = through ? to : typedAs(to, from);
    const found = new Map<Value, Raw[]>();
    for (const { _id, ...subtotal } of await readGroups(step, wanted, resolving)) {
      for (const key of keysOf(_id, fields)) found.get(key)?.push(subtotal) ?? found.set(key, [subtotal]);
    }
    return found;
  }
  if (!through) return byKey(keys);

  const { reads } = resolving;
  const links = modelOf(through.table, step.relation, reads.connection);
  const [linkFrom, linkTo] = linkFields(link, through);
  const isWanted = keys ? among(linkFrom, keys, modelLayout(links)) : ALWAYS;
  const pairs = await readKeys(links, isWanted, [linkFrom, linkTo], reads);
  const far = await byKey([...new Set(pairs.flatMap(([, targets = []]) => targets))]);
  // A pair that stands twice is still one related document.
  const reached = new Map<Value, Set<Raw>>();
  for (const [sources = [], targets = []] of pairs) {
    for (const source of sources) {
      const subtotals = reached.get(source) ?? new Set();
      for (const subtotal of targets.flatMap((target) => far.get(target) ?? [])) subtotals.add(subtotal);
      reached.set(source, subtotals);
    }
  }
  return new Map([...reached].map(([source, subtotals]) => [source, [...subtotals]]));
}

/** Where lists of keys stand on two sides, a document could be reached twice, and be counted twice. */
export function checkLink({ relation }: RelatedStep, layout: ModelLayout): void {
  const { from, to, through } = linkOf(relation);
  const lists = [from.some(layout.isList), to.some(modelLayout(relatedModel(relation, layout)).isList)];
  if (lists.every(Boolean) || (lists.some(Boolean) && (through || from.length > 1)))
    throw unsupported('A computed field through a relation that links by several lists', 'Mongoose');
}

/** The same value, with the subtotals of each reference that it goes through. */
export async function resolveSteps(step: Step, reach: Reach, resolving: Resolving): Promise<Step> {
  if (step.kind === 'sql' || 'valueIn' in step) return step;
  const { reads, resolve } = resolving;
  const layout = step.kind === 'related' ? resolving.layout.embedded(step.relation) : resolving.layout;
  if (layout) {
    const operands: Step[] = [];
    // A session allows only one read at a time.
    for (const operand of step.operands)
      operands.push(await resolveSteps(operand, reach, { ...resolving, layout }));
    if (step.kind !== 'related') return { ...step, operands };
    return { ...step, operands, where: await resolve(step.where, layout, reads) };
  }
  const related = step as RelatedStep;
  checkLink(related, resolving.layout);
  const table = await forKeys(related, reach, resolving, (keys) => readSubtotals(related, keys, resolving));
  const { from } = linkOf(related.relation);
  const valueIn = ({ prefix }: ExpressionContext): Expression =>
    ofSubtotals(related, subtotalsIn(table, from, resolving.layout, prefix));
  const resolved: ResolvedStep = { ...related, valueIn };
  return resolved;
}
