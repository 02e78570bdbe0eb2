// Reads the documents that an include refers to.
import {
  allOf,
  type Condition,
  checkIncludedRows,
  type FieldRef,
  hasParentPage,
  type Include,
  linkOf,
  MOST_INCLUDED_ROWS,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import { selectsReferences } from './derived/selected.ts';
import { textOf } from './identity.ts';
import { type Ordering, orderingOf, parentPageStages } from './include-order.ts';
import { ID, shapeOf } from './include-reads.ts';
import { type Find, findOf, type Raw } from './internals.ts';
import { typeAlias } from './layout.ts';
import { among, type KeyFields, keyExpression, keyPath, keysOf, linkFields, typedAs } from './links.ts';
import { modelLayout } from './model-layout.ts';
import { needsFind } from './needs-find.ts';
import { aggregationOptions, commonOptions, optionsById } from './options.ts';
import { pathReadsOf } from './path-reads.ts';
import { isPlainObject } from './projection.ts';
import type { ReadContext } from './read-context.ts';
import { resolveReferences } from './references.ts';
import { type AnyModel, modelOf } from './related-model.ts';
import { SealedFilter } from './sealed.ts';
import { filterFor } from './where.ts';

export interface Related {
  /** The related documents, by the keys that lead to them. */
  readonly byLink: Map<Value, Raw[]>;
  /** What a plain `find` on their model selects. */
  readonly selection: Raw | undefined;
  /** All of them, where the include has an order of its own. */
  readonly inOrder?: readonly Raw[] | undefined;
  /** Each key leads only to the documents on its parent's page. */
  readonly isPaged?: boolean;
}

const LIMIT = MOST_INCLUDED_ROWS + 1;

/** A pair that stands twice in a `through` collection is still one related document. */
const EACH_PAIR_ONCE = [
  { $group: { _id: { link: '$link', far: '$far' }, related: { $first: '$related' } } },
  { $addFields: { link: '$_id.link', far: '$_id.far' } },
];

/** The `find` for the documents that meet a condition, with what the model's middleware adds. */
async function findFor(model: AnyModel, where: Condition, reads: ReadContext): Promise<Find> {
  const layout = modelLayout(model);
  const sealed = new SealedFilter(filterFor(await resolveReferences(where, layout, reads), layout));
  return findOf(model.find({}, null, reads.options).and([sealed as object]));
}

async function readBounded(find: Find, shape: Raw, name: string): Promise<Raw[]> {
  const plain = pathReadsOf(shape);
  const projection = plain ? Object.fromEntries(plain.paths.map((path) => [path, 1])) : shape;
  const options = { batchSize: LIMIT + 1, ...commonOptions(find), projection, limit: LIMIT };
  const raws = await (await find.collection.find(find.filter, options)).toArray();
  checkIncludedRows(raws.length, name);
  return plain ? raws.map(plain.read) : raws;
}

/** `page` has the stages that keep each parent's page. */
async function readInOrder(
  find: Find,
  shape: Raw,
  name: string,
  ordering: Ordering,
  page: readonly Raw[] = [],
): Promise<Raw[]> {
  // A pipeline takes `$text` in its first stage.
  if (needsFind(find.filter, ['$text']))
    throw unsupported(`An order or limit on "${name}", whose model adds $where or $near,`, 'MongoDB');
  const pipeline = [
    { $match: find.filter },
    ...ordering.stages,
    { $project: { ...shape, ...ordering.values } },
    ...page,
    { $sort: ordering.sortAt('') },
    { $limit: LIMIT },
  ];
  const raws = await (await find.collection.aggregate(pipeline, aggregationOptions(find))).toArray();
  checkIncludedRows(raws.length, name);
  return raws;
}

function groupByLink(raws: readonly Raw[], fields: KeyFields): Map<Value, Raw[]> {
  const found = new Map<Value, Raw[]>();
  for (const raw of raws) {
    for (const key of keysOf(raw.link, fields)) found.get(key)?.push(raw) ?? found.set(key, [raw]);
  }
  return found;
}

export async function readRelated(
  include: Include,
  model: AnyModel,
  links: Value[],
  hasOneLinkEach: boolean,
  reads: ReadContext,
): Promise<Related> {
  if (links.length === 0) return { byLink: new Map(), selection: undefined };
  const { name, relation, query, perParent } = include;
  const link = linkOf(relation);
  const { from, to, through } = link;
  const layout = modelLayout(model);
  // A computed field may need the documents that these refer to in turn, so their keys have to be known first.
  const needsKeys = selectsReferences(query, query.include, layout);
  async function shapeFor(keys: readonly Value[]): Promise<Raw> {
    const reach = needsKeys ? { filter: filterFor(among(to, keys, layout), layout), areFew: true } : {};
    return {
      ...(await shapeOf(query, layout, '$', reads, reach)),
      [ID]: '$_id',
      link: keyExpression(to, layout, '$'),
    };
  }
  const ordering = perParent && (await orderingOf(perParent, layout, reads));
  const canPage = hasParentPage(include) && hasOneLinkEach && !to.some(layout.isList);
  if (!through) {
    const shape = await shapeFor(links);
    const find = await findFor(model, allOf([among(to, links, layout), query.where]), reads);
    const page = ordering && canPage ? parentPageStages(query, ordering.sortAt('')) : [];
    const raws = await (ordering
      ? readInOrder(find, shape, name, ordering, page)
      : readBounded(find, shape, name));
    const byLink = groupByLink(raws, typedAs(to, from));
    return { byLink, selection: find.options.projection, inOrder: ordering && raws, isPaged: canPage };
  }

  const linkModel = modelOf(through.table, relation, reads.connection);
  const linkLayout = modelLayout(linkModel);
  const [linkFrom, linkTo] = linkFields(link, through);
  const pairShape = {
    link: keyExpression(linkFrom, linkLayout, '$'),
    far: keyExpression(linkTo, linkLayout, '$'),
  };
  const [firstLinkTo, firstTo] = [linkTo[0], to[0]] as [FieldRef, FieldRef];
  const findPairs = await findFor(linkModel, among(linkFrom, links, linkLayout), reads);
  const find = await findFor(model, query.where, reads);
  const farKeys = (raws: Raw[]): Value[] => [...new Set(raws.flatMap((raw) => keysOf(raw.far, to)))];

  async function readTogether(): Promise<[pairs: Raw[], related: Raw[]]> {
    const shape = await shapeFor([]);
    const toPath = keyPath(firstTo, layout);
    // `$lookup` would pair two missing keys.
    const inScope = { $match: { $and: [find.filter, { [toPath]: { $ne: null } }] } };
    const lookup = { from: find.collection.collectionName, localField: 'local', foreignField: toPath };
    const pipeline = [
      { $match: findPairs.filter },
      { $project: { ...pairShape, local: `$${keyPath(firstLinkTo, linkLayout)}` } },
      {
        $lookup: {
          ...lookup,
          pipeline: [inScope, ...(ordering?.stages ?? []), { $project: { ...shape, ...ordering?.values } }],
          as: 'related',
        },
      },
      { $unwind: '$related' },
      ...(ordering && isPaged
        ? [...EACH_PAIR_ONCE, ...parentPageStages(query, ordering.sortAt('related.'))]
        : []),
      ...(ordering ? [{ $sort: ordering.sortAt('related.') }] : []),
      { $limit: LIMIT },
    ];
    const pairs = await (await findPairs.collection.aggregate(pipeline, commonOptions(findPairs))).toArray();
    checkIncludedRows(pairs.length, name);
    return [pairs, [...new Map(pairs.map(({ related }) => [textOf(related[ID]), related])).values()]];
  }

  async function readApart(): Promise<[pairs: Raw[], related: Raw[]]> {
    const pairs = await readBounded(findPairs, pairShape, name);
    if (pairs.length === 0) return [[], []];
    const filter = { $and: [find.filter, filterFor(among(to, farKeys(pairs), layout), layout)] };
    const [far, shape] = [{ ...find, filter }, await shapeFor(farKeys(pairs))];
    return [
      pairs,
      await (ordering ? readInOrder(far, shape, name, ordering) : readBounded(far, shape, name)),
    ];
  }

  const canLookUp =
    !needsKeys &&
    to.length === 1 &&
    linkModel.db === model.db &&
    keyType(firstLinkTo, linkModel) === keyType(firstTo, model) &&
    fitOnePipeline(findPairs, find);
  const isPaged = canPage && canLookUp && ![...linkFrom, ...linkTo].some(linkLayout.isList);
  const [pairs, related] = await (canLookUp ? readTogether() : readApart());
  const found = groupByLink(related, to);
  const byLink = new Map(
    [...groupByLink(pairs, linkFrom)].map(([key, raws]) => [
      key,
      farKeys(raws).flatMap((far) => found.get(far) ?? []),
    ]),
  );
  return { byLink, selection: find.options.projection, inOrder: ordering && related, isPaged };
}

function keyType(field: FieldRef, model: AnyModel): string {
  return typeAlias(modelLayout(model).storedField({ ...field, type: 'json' }).storage);
}

/** A pipeline has one set of options, such as a collation, for all of its collections. */
function fitOnePipeline(first: Find, second: Find): boolean {
  const [own, other, allowed] = [commonOptions(first), commonOptions(second), optionsById(first)];
  const isShared = (name: string): boolean =>
    isDeepEqual(allowed[name], own[name]) && isDeepEqual(own[name], other[name]);
  return (
    Object.keys({ ...own, ...other }).every(isShared) &&
    ![first.filter, second.filter].some((filter) => needsFind(filter))
  );
}

/** A session, like any other instance of a class, is equal only to itself. */
function isDeepEqual(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((name) => isDeepEqual(a[name], b[name]));
}
