import type { PagePlan } from '@wherekit/core/adapter';
import { computedValue } from './computed-sort.ts';
import { textOf } from './identity.ts';
import type { Find, Raw } from './internals.ts';
import { keysetMatch } from './keyset.ts';
import type { ModelLayout } from './model-layout.ts';
import { aggregationOptions, commonOptions, optionsById, without } from './options.ts';
import { keepsPath, takesExpressions } from './projection.ts';
import type { Reading } from './references.ts';
import { hasOwnNullOrder, orderOf, type SortPlace, storedPlace } from './sort.ts';
import { valueAt } from './values.ts';

/** A document as the query selects it, and apart from it what `paginate` read for its own use. */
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
  reading: Reading,
): Promise<{ rows: Row[]; places: SortPlace[] }> {
  const { collection, filter } = find;
  const { projection } = find.options;
  const { stages, places, order } = await sortingOf(plan, layout, reading);
  const start = plan.after ? [keysetMatch(places, plan.after, layout.bson)] : [];
  const expressions = {
    ...extra,
    ...Object.fromEntries(places.map(({ path }, index) => [sortName(index), `$${path}`])),
  };
  const rowOf = (document: Raw, head: Raw): Row => ({
    document,
    raw: head,
    sortValues: places.map((_, index) => head[sortName(index)]),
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
    return { places, rows: found.map((raw) => rowOf(without(raw, names), raw)) };
  }
  const needsExpressions = stages.length > 0 || Object.keys(extra).length > 0;
  if (!needsExpressions && places.every(({ path }) => keepsPath(projection, path))) {
    const sortValuesOf = (document: Raw): unknown[] => places.map(({ path }) => valueAt(document, path));
    const found = await findPage(projection);
    return {
      places,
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
  const heads =
    stages.length === 0
      ? await findPage(expressions)
      : await (await collection.aggregate(pipeline, aggregationOptions(find))).toArray();
  const documents = await documentsOf(
    heads.map(({ _id }) => _id),
    find,
  );
  // A document may have been deleted in between.
  return {
    places,
    rows: heads.flatMap((head, index) => (documents[index] ? [rowOf(documents[index], head)] : [])),
  };
}

/** By a `find`, as `$project` does not know all of its operators. */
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
  reading: Reading,
): Promise<{ stages: Raw[]; places: SortPlace[]; order: Map<string, 1 | -1> }> {
  const stages: Raw[] = [];
  const places: SortPlace[] = [];
  const terms: [string, boolean][] = [];
  for (const [index, key] of sort.entries()) {
    let place = storedPlace(key, layout);
    if (!place) {
      const path = sortName(index);
      const { stages: lookups, expression, storage } = await computedValue(key, layout, path, reading);
      stages.push(...lookups, { $addFields: { [path]: expression } });
      place = { key, path, storage };
    }
    if (hasOwnNullOrder(key)) {
      const flag = `wkmissing${index}`;
      stages.push({ $addFields: { [flag]: { $eq: [{ $ifNull: [`$${place.path}`, null] }, null] } } });
      terms.push([flag, key.nullsFirst]);
    }
    places.push(place);
    terms.push([place.path, key.descending]);
  }
  return { stages, places, order: orderOf(terms) };
}
