import {
  asValue,
  checkIncludedRows,
  compareDecimals,
  type FieldRef,
  type Included,
  type Loaded,
  linkOf,
  type Projection,
  parentPageOf,
  type Value,
} from '@wherekit/core/adapter';
import { inFieldOrder, storedPart } from './derived/fields.ts';
import { computedIn } from './derived/selected.ts';
import { wholeDocuments } from './documents.ts';
import { positionsOf } from './identity.ts';
import { compareEmbedded } from './include-order.ts';
import { ID, idsName, includeName } from './include-reads.ts';
import { type Raw, rawValueAt } from './internals.ts';
import { valuesIn } from './items.ts';
import { keyPath, keysOf } from './links.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { itemWith, withoutHidden } from './plain.ts';
import { keepsPath } from './projection.ts';
import type { ReadContext } from './read-context.ts';
import { relatedModel } from './related-model.ts';
import { readRelated } from './related-reads.ts';
import { membersOf, needsWhole } from './selection.ts';
import { embeddedIn, jsonReader, shownEmbedded, shownReferences, type View } from './shown.ts';

/** A document of the page, or one that is included in it. */
export interface Found {
  /** What was read of it, by the names that `includeExpressions` gives. */
  readonly raw: Raw;
  /** The whole document as its model gives it. It is read only if the model may hide something. */
  readonly document: unknown;
}

/**
 * The documents at one depth of the includes. One that appears several times in the page is in `parents` as many times.
 */
export interface Level {
  readonly parents: readonly Found[];
  readonly projection: Projection;
  readonly layout: ModelLayout;
  /** Gives their JSON. It is undefined if they are shown as they are stored. */
  readonly view: View | undefined;
}

interface IncludeContext extends ReadContext {
  readonly isLean: boolean;
}

/** A related document, with its position among those that `shown` gives for its parent. */
interface Child extends Found {
  readonly position: number;
}

/** The related documents of each parent. */
interface ChildrenByParent {
  readonly children: readonly Child[][];
  readonly layout: ModelLayout;
  readonly shown: (() => unknown[][]) | undefined;
}

/** The related documents of each of a level's parents, and the level that those make. */
export async function fetchRelated(
  level: Level,
  include: Included,
  reads: IncludeContext,
): Promise<{ related: Loaded<Found>[][]; level: Level }> {
  const { relation, query, projection } = include;
  const at = includeName(level.projection.includes.indexOf(include));
  const embedded = level.layout.embedded(relation);
  const { children, layout, shown } = embedded
    ? embeddedChildren(level, include, at, embedded)
    : await referencedChildren(level, include, at, reads);
  const members = membersOf(query, layout);
  const jsons = shown?.();
  const visible = children.map((all, family) => {
    const seen = all.filter(({ position }) => !jsons || jsons[family]?.[position]);
    return embedded ? parentPageOf(seen, include) : seen;
  });

  const held = storedPart(projection);

  function storedItemOf({ raw, position }: Child, family: number): Raw {
    const stored = members.map((_, index) => raw[`field${index}`]);
    if (!jsons) return itemWith(held, stored);
    const values = valuesIn(jsons[family]?.[position], members);
    if (!projection.isPlain) return itemWith(held, values);
    return withoutHidden(held, itemWith(held, stored), values);
  }

  function itemOf(child: Child, family: number): Raw {
    const item = storedItemOf(child, family);
    return held === projection
      ? item
      : inFieldOrder(projection, { ...item, ...computedIn(projection, child.raw) });
  }

  function view(): unknown[] {
    const now = shown?.();
    return visible.flatMap((all, family) => all.map(({ position }) => now?.[family]?.[position]));
  }

  return {
    related: visible.map((all, family) => all.map((row) => ({ row, item: itemOf(row, family) }))),
    level: { parents: visible.flat(), projection, layout, view: shown && view },
  };
}

function embeddedChildren(
  { parents, view }: Level,
  { name, relation, query, projection, perParent }: Included,
  at: string,
  layout: ModelLayout,
): ChildrenByParent {
  const children = parents.map((parent) => {
    const raws = parent.raw[at] as (Raw | null)[];
    if (raws.every((raw) => raw === null)) return [];
    const documents = view ? embeddedIn(parent.document, relation) : raws;
    const stored = view && positionsOf(documents, parent.raw[idsName(at)] as unknown[], `"${name}"`);
    return documents
      .flatMap((document, position) => {
        const raw = raws[stored?.[position] ?? position];
        return raw ? [{ raw, document, position }] : [];
      })
      .sort((a, b) =>
        perParent ? compareEmbedded(a.raw, b.raw, perParent) : compareKeys(a.raw, b.raw, query.schema.key),
      );
  });
  const documents = parents.map(({ document }) => document);
  return {
    children,
    layout,
    shown: view && (() => shownEmbedded(view, documents, relation, jsonReader(projection.isPlain))),
  };
}

async function referencedChildren(
  level: Level,
  include: Included,
  at: string,
  reads: IncludeContext,
): Promise<ChildrenByParent> {
  const { name, relation, query } = include;
  const { parents, view } = level;
  const model = relatedModel(relation, level.layout);
  const layout = modelLayout(model);
  const { from } = linkOf(relation);
  // Middleware hides a reference by taking away the path that `populate` would fill.
  const canBeHidden = view && from.some((field) => keyPath(field, level.layout) === relation.property);
  const linksOf = ({ raw, document }: Found): Value[] =>
    canBeHidden && (rawValueAt(document, relation.property) ?? null) === null ? [] : keysOf(raw[at], from);
  const { byLink, selection, inOrder, isPaged } = await readRelated(
    include,
    model,
    [...new Set(parents.flatMap(linksOf))],
    parents.every((parent) => linksOf(parent).length <= 1),
    reads,
  );
  const positions = new Map(inOrder?.map((raw, index) => [raw, index]));
  const compare = (a: Raw, b: Raw): number =>
    inOrder ? (positions.get(a) ?? 0) - (positions.get(b) ?? 0) : compareKeys(a, b, query.schema.key);
  let count = 0;
  const families = parents.map((parent) => {
    const all = [...new Set(linksOf(parent).flatMap((link) => byLink.get(link) ?? []))].sort(compare);
    const raws = isPaged ? all : parentPageOf(all, include);
    count += raws.length;
    checkIncludedRows(count, name);
    return raws;
  });

  const find = model.find({}, null, reads.options).lean(reads.isLean);
  const paths = [
    ...membersOf(query, layout).map(([, path]) => path),
    ...query.include.map((inner) => inner.relation.property),
  ];
  if (!needsWhole(find) && paths.every((path) => keepsPath(selection, path))) {
    const children = families.map((raws) =>
      raws.map((raw, position) => ({ raw, document: undefined, position })),
    );
    return { children, layout, shown: undefined };
  }
  const raws = [...new Set(families.flat())];
  const found = await wholeDocuments(
    find,
    raws.map((raw) => raw[ID]),
    paths,
  );
  const documentOf = new Map(raws.map((raw, index) => [raw, found[index]]));
  const children = families.map((family) =>
    family
      .filter((raw) => documentOf.get(raw))
      .map((raw, position) => ({ raw, document: documentOf.get(raw), position })),
  );
  const owners = parents.map(({ document }) => document);
  const documents = children.map((family) => family.map(({ document }) => document));
  return {
    children,
    layout,
    shown: () =>
      shownReferences(
        view ?? (() => owners),
        owners,
        documents,
        relation,
        jsonReader(include.projection.isPlain),
      ),
  };
}

/** Compares keys as MongoDB does. The sort is done here, because MongoDB before 5.2 cannot sort embedded documents. */
function compareKeys(a: Raw, b: Raw, key: readonly FieldRef[]): number {
  for (const [index, { type }] of key.entries()) {
    const isNumeric = ['integer', 'bigint', 'float', 'decimal'].includes(type);
    const [x, y] = [a, b].map((raw) => asValue(raw[`key${index}`], isNumeric ? 'decimal' : 'text') ?? null);
    if (x === y) continue;
    if (x === null || y === null) return x === null ? -1 : 1;
    return isNumeric
      ? compareDecimals(String(x), String(y))
      : Buffer.compare(Buffer.from(String(x)), Buffer.from(String(y)));
  }
  return 0;
}
