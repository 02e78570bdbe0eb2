import type { PagePlan } from '@wherekit/core/adapter';
import { computedValue } from './computed-sort.ts';
import { textOf } from './identity.ts';
import type { Find, Raw } from './internals.ts';
import { keysetMatch } from './keyset.ts';
import type { ModelLayout } from './model-layout.ts';
import { aggregationOptions, commonOptions, optionsById, without } from './options.ts';
import { keepsPath, takesExpressions } from './projection.ts';
import type { ReadContext } from './references.ts';
import { differsFromDefaultNullOrder, orderOf, type SortPath, storedSortPath } from './sort.ts';
import { valueAt } from './values.ts';

/** A document as the query selects it, with the extra values that `paginate` read for its own use. */
export interface Row {
  readonly document: Raw;
  readonly raw: Raw;
  readonly sortValues: readonly unknown[];
}

const sortName = (index: number): string => `wksort${index}`;

/** The plan's documents in its order, each with the values of the `extra` expressions. */
export async function readRows(
  find: Find,
  plan: PagePlan,
  extra: Raw,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<{ rows: Row[]; sortPaths: SortPath[] }> {
  const { collection, filter } = find;
  const { projection } = find.options;
  const { stages, sortPaths, order } = await sortingOf(plan, layout, reads);
  const { cursor } = plan.query;
  const start = cursor ? [keysetMatch(sortPaths, cursor, layout.bson)] : [];
  const expressions = {
    ...extra,
    ...Object.fromEntries(sortPaths.map(({ path }, index) => [sortName(index), `$${path}`])),
  };
  const rowOf = (document: Raw, raw: Raw): Row => ({
    document,
    raw,
    sortValues: sortPaths.map((_, index) => raw[sortName(index)]),
  });

  const findPage = async (selected: Raw | undefined): Promise<Raw[]> => {
    const page = {
      ...(selected && { projection: selected }),
      sort: order,
      skip: plan.offset,
      limit: plan.rows,
    };
    return (
      await collection.find({ $and: [filter, ...start] }, { ...commonOptions(find), ...page })
    ).toArray();
  };

  if (stages.length === 0 && takesExpressions(projection)) {
    const found = await findPage({ ...projection, ...expressions });
    const names = Object.keys(expressions);
    return { sortPaths, rows: found.map((raw) => rowOf(without(raw, names), raw)) };
  }
  const needsExpressions = stages.length > 0 || Object.keys(extra).length > 0;
  if (!needsExpressions && sortPaths.every(({ path }) => keepsPath(projection, path))) {
    const sortValuesOf = (document: Raw): unknown[] => sortPaths.map(({ path }) => valueAt(document, path));
    const found = await findPage(projection);
    return {
      sortPaths,
      rows: found.map((document) => ({ document, raw: {}, sortValues: sortValuesOf(document) })),
    };
  }

  const pipeline = [
    { $match: filter },
    ...stages,
    ...start.map((match) => ({ $match: match })),
    { $sort: order },
    { $skip: plan.offset },
    { $limit: plan.rows },
    { $project: expressions },
  ];
  const raws =
    stages.length === 0
      ? await findPage(expressions)
      : await (await collection.aggregate(pipeline, aggregationOptions(find))).toArray();
  const documents = await documentsOf(
    raws.map(({ _id }) => _id),
    find,
  );
  // A document may have been deleted in between.
  return {
    sortPaths,
    rows: raws.flatMap((raw, index) => (documents[index] ? [rowOf(documents[index], raw)] : [])),
  };
}

/**
 * Reads the documents with these ids. It uses `find`, because `$project` lacks some of the projection operators of
 * `find`.
 */
export async function documentsOf(ids: unknown[], find: Find): Promise<(Raw | undefined)[]> {
  if (ids.length === 0) return [];
  const { _id: wantsId = 1, ...others } = find.options.projection ?? {};
  const projection = wantsId ? find.options.projection : others;
  const options = optionsById(find);
  const filter: Raw = { $and: [find.filter, { _id: { $in: ids } }] };
  const found = await (
    await find.collection.find(filter, { ...options, ...(projection && { projection }) })
  ).toArray();
  const byId = new Map(found.map(({ _id, ...rest }) => [textOf(_id), wantsId ? { _id, ...rest } : rest]));
  return ids.map((id) => byId.get(textOf(id)));
}

async function sortingOf(
  { sort }: PagePlan,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<{ stages: Raw[]; sortPaths: SortPath[]; order: Map<string, 1 | -1> }> {
  const stages: Raw[] = [];
  const sortPaths: SortPath[] = [];
  const terms: [string, boolean][] = [];
  for (const [index, key] of sort.entries()) {
    let sortPath = storedSortPath(key, layout);
    if (!sortPath) {
      const path = sortName(index);
      const { stages: lookups, expression, storage } = await computedValue(key, layout, path, reads);
      stages.push(...lookups, { $addFields: { [path]: expression } });
      sortPath = { key, path, storage };
    }
    if (differsFromDefaultNullOrder(key)) {
      const flag = `wkmissing${index}`;
      stages.push({ $addFields: { [flag]: { $eq: [{ $ifNull: [`$${sortPath.path}`, null] }, null] } } });
      terms.push([flag, key.nullsFirst]);
    }
    sortPaths.push(sortPath);
    terms.push([sortPath.path, key.descending]);
  }
  return { stages, sortPaths, order: orderOf(terms) };
}
