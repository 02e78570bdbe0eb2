// A test for some or no related documents, or of their sum, has nothing to narrow the related collection by. So it is
// first tried on the documents that lead the sort, which as a rule fill the page.

import type { FieldRef } from '@wherekit/core/adapter';
import {
  allOf,
  type Condition,
  type CountCondition,
  linkOf,
  type PagePlan,
  type RelatedCondition,
} from '@wherekit/core/adapter';
import { allMatches } from './all-matches.ts';
import { inputsOf, resolveTest } from './derived/resolve.ts';
import { hasReferences } from './has-references.ts';
import { textOf } from './identity.ts';
import type { Find, Raw } from './internals.ts';
import { FEW_DOCUMENTS, keysIn } from './keys-in-use.ts';
import { among, keyPath } from './links.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import type { ReadContext } from './read-context.ts';
import { readRows } from './read-rows.ts';
import { resolveReferences } from './references.ts';
import { relatedModel } from './related-model.ts';
import { differsFromDefaultNullOrder, storedSortPath } from './sort.ts';
import { filterFor } from './where.ts';

/** How many documents are tried for each that the page needs. */
const TRIED_PER_ROW = 4;
/** Grouping a whole collection is slow, so a computed field is tried on ever more documents, up to this many. */
const MOST_TRIED = 25_000;
const MOST_GROWTH = 6;

const identityOf = (id: unknown): string => typeof id + textOf(id);

function takesAnyRelated(test: Condition, layout: ModelLayout): test is RelatedCondition | CountCondition {
  if (!('relation' in test) || test.where.kind !== 'constant' || !test.where.value) return false;
  const { from, through } = linkOf(test.relation);
  return !through && !from.some(layout.isList);
}

/** The fields by which a test reaches other collections. Undefined if it does not suit this way of reading. */
function linksOf(test: Condition, layout: ModelLayout): FieldRef[] | undefined {
  if (takesAnyRelated(test, layout)) return [...linkOf(test.relation).from];
  if (!('field' in test) || !test.field.derived || test.kind === 'compare') return undefined;
  const relations = inputsOf(test.field.derived).flatMap((step) =>
    step.kind === 'related' ? [step.relation] : [],
  );
  if (relations.some((relation) => layout.embedded(relation))) return undefined;
  return relations.flatMap((relation) => linkOf(relation).from);
}

/** The test with no reference, and right of these documents. Undefined if one of their keys could not be sent. */
async function resolvedFor(
  test: Condition,
  documents: readonly Raw[],
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Condition | undefined> {
  if ('field' in test) return resolveTest(test, { documents }, { layout, reads, resolve: resolveReferences });
  const { relation } = test as RelatedCondition;
  const { from, to } = linkOf(relation);
  const keys = keysIn(documents, from, layout);
  const where = keys && among(to, keys, modelLayout(relatedModel(relation, layout)));
  return where && resolveReferences({ ...(test as RelatedCondition), where }, layout, reads);
}

/** The page, or undefined where the search has to be resolved for all documents. */
export async function readFromLeading<Read extends { readonly rows: readonly unknown[] }>(
  find: Find,
  plan: PagePlan,
  layout: ModelLayout,
  reads: ReadContext,
  readBy: (filter: Raw) => Promise<Read>,
): Promise<Read | undefined> {
  const { where } = plan.query;
  const fewest = TRIED_PER_ROW * (plan.offset + plan.rows);
  // Under a collation, an `_id` may also find another document.
  if (plan.count || fewest > FEW_DOCUMENTS || find.options.collation || !hasReferences(where, layout))
    return undefined;
  const members = where.kind === 'and' ? where.conditions : [where];
  const own = members.filter((member) => !hasReferences(member, layout));
  const tests = members.filter((member) => !own.includes(member));
  const links = tests.map((test) => linksOf(test, layout));
  const sorted = plan.sort.flatMap((key) =>
    differsFromDefaultNullOrder(key) ? [] : (storedSortPath(key, layout) ?? []),
  );
  if (links.includes(undefined) || sorted.length === 0 || sorted.length < plan.sort.length) return undefined;
  const linkPaths = links.flatMap((fields = []) => fields.map((field) => keyPath(field, layout)));
  const projection = Object.fromEntries(
    ['_id', ...linkPaths, ...sorted.map(({ path }) => path)].map((path) => [path, 1]),
  );
  const filter = allMatches([find.filter, filterFor(allOf(own), layout)]);
  const tried = { ...find, filter, options: { ...find.options, projection } };
  const grows = tests.some((test) => 'field' in test);
  const most = Math.max(fewest, grows ? Math.min(MOST_TRIED, reads.maxRows / 2) : 0);

  // Each try reads the leading documents again, so that none slips between two tries, and resolves only the new ones.
  const seen = new Set<string>();
  const resolvedTries: Raw[] = [];
  for (let rows = fewest; rows <= most; ) {
    const ownReads = { ...reads };
    const read = await readRows(tried, { ...plan, offset: 0, rows }, {}, layout, ownReads);
    const documents = read.rows
      .map(({ document }) => document)
      .filter(({ _id }) => !seen.has(identityOf(_id)));
    const resolved: Condition[] = [];
    for (const test of tests) {
      const found = await resolvedFor(test, documents, layout, ownReads);
      if (!found) return undefined;
      resolved.push(found);
    }
    for (const { _id } of documents) seen.add(identityOf(_id));
    const isNew = { _id: { $in: documents.map(({ _id }) => _id) } };
    resolvedTries.push(allMatches([filterFor(allOf(resolved), layout), isNew]));
    const page = await readBy(allMatches([filter, { $or: [...resolvedTries] }]));
    if (read.rows.length < rows || page.rows.length === plan.rows) return page;
    // The share that matched tells how many are needed, and a quarter more are tried.
    rows = Math.ceil(rows * Math.min(MOST_GROWTH, (1.25 * plan.rows) / page.rows.length));
  }
  return undefined;
}
