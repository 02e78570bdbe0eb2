import {
  asValue,
  checkIncludedRows,
  compareDecimals,
  type FieldRef,
  type Include,
  linkOf,
  type Value,
} from '@wherekit/core/adapter';
import { wholeDocuments } from './documents.ts';
import { positionsOf } from './identity.ts';
import { ID, idsName, includeName, readRelated } from './include-reads.ts';
import { type Raw, rawValueAt } from './internals.ts';
import { pick } from './items.ts';
import { keyPath, keysOf } from './links.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { keepsPath } from './projection.ts';
import type { ReadContext } from './references.ts';
import { relatedModel } from './related-model.ts';
import { membersOf, needsWhole } from './selection.ts';
import { embeddedIn, shownEmbedded, shownReferences, type View } from './shown.ts';

/** A document of the page, or one that is included in it. */
interface Loaded {
  /** What was read of it, by the names that `includeExpressions` gives. */
  readonly raw: Raw;
  /** The whole document as its model gives it. It is read only if the model may hide something. */
  readonly document: unknown;
  readonly item: Raw;
}

/**
 * The documents at one depth of the includes. One that appears several times in the page is in `parents` as many times.
 */
interface Level {
  readonly parents: readonly Loaded[];
  readonly layout: ModelLayout;
  /** Gives their JSON. It is undefined if they are shown as they are stored. */
  readonly view: View | undefined;
}

interface IncludeContext extends ReadContext {
  readonly isLean: boolean;
}

/** A related document, with its position among those that `shown` gives for its parent. */
interface Child extends Omit<Loaded, 'item'> {
  readonly position: number;
}

/** The related documents of each parent. */
interface ChildrenByParent {
  readonly children: readonly Child[][];
  readonly layout: ModelLayout;
  readonly shown: (() => unknown[][]) | undefined;
}

/** Loads the includes into the items. */
export async function loadIncludes(
  level: Level,
  includes: readonly Include[],
  reads: IncludeContext,
): Promise<void> {
  if (level.parents.length === 0) return;
  for (const [index, include] of includes.entries()) {
    const { name, relation, query } = include;
    const embedded = level.layout.embedded(relation);
    const { children, layout, shown } = embedded
      ? embeddedChildren(level, include, includeName(index), embedded)
      : await referencedChildren(level, include, includeName(index), reads);
    const members = membersOf(query, layout);
    const jsons = shown?.();
    const loaded: (Loaded & Child & { readonly family: number })[] = [];
    for (const [family, parent] of level.parents.entries()) {
      const visible = (children[family] as Child[]).filter(
        ({ position }) => !jsons || jsons[family]?.[position],
      );
      checkIncludedRows(loaded.length + visible.length, name);
      const items = visible.map((child) => {
        const item = jsons
          ? pick(jsons[family]?.[child.position], members)
          : Object.fromEntries(members.map(([each], at) => [each, child.raw[`field${at}`]]));
        loaded.push({ ...child, family, item });
        return item;
      });
      parent.item[name] = relation.many ? items : (items[0] ?? null);
    }
    const view = (): unknown[] => {
      const now = shown?.();
      return loaded.map(({ family, position }) => now?.[family]?.[position]);
    };
    await loadIncludes({ parents: loaded, layout, view: shown && view }, query.include, reads);
  }
}

function embeddedChildren(
  { parents, view }: Level,
  { name, relation, query }: Include,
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
      .sort((a, b) => compareKeys(a.raw, b.raw, query.schema.key));
  });
  const documents = parents.map(({ document }) => document);
  return { children, layout, shown: view && (() => shownEmbedded(view, documents, relation)) };
}

async function referencedChildren(
  level: Level,
  include: Include,
  at: string,
  reads: IncludeContext,
): Promise<ChildrenByParent> {
  const { name, relation, query } = include;
  const { parents, view } = level;
  const model = relatedModel(relation, level.layout, reads.connection);
  const layout = modelLayout(model);
  const { from } = linkOf(relation);
  // Middleware hides a reference by taking away the path that `populate` would fill.
  const canBeHidden = view && from.some((field) => keyPath(field, level.layout) === relation.property);
  const linksOf = ({ raw, document }: Loaded): Value[] =>
    canBeHidden && (rawValueAt(document, relation.property) ?? null) === null ? [] : keysOf(raw[at], from);
  const { byLink, selection } = await readRelated(
    include,
    model,
    [...new Set(parents.flatMap(linksOf))],
    reads,
  );
  let count = 0;
  const families = parents.map((parent) => {
    const raws = [...new Set(linksOf(parent).flatMap((link) => byLink.get(link) ?? []))];
    count += raws.length;
    checkIncludedRows(count, name);
    return raws.sort((a, b) => compareKeys(a, b, query.schema.key));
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
    shown: () => shownReferences(view ?? (() => owners), owners, documents, relation),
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
