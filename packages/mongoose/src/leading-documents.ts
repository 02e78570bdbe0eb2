// A test for some or no related documents has nothing to narrow the related collection by. So it is first tried on the
// documents that lead the sort, which as a rule fill the page.
import {
  allOf,
  type Condition,
  type CountCondition,
  linkOf,
  type PagePlan,
  type RelatedCondition,
} from '@wherekit/core/adapter';
import { allMatches } from './all-matches.ts';
import { hasReferences } from './has-references.ts';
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

export interface Leading {
  /** The search's filter, for the leading documents alone. */
  readonly filter: Raw;
  /** No other document could match. */
  readonly areAll: boolean;
}

function takesAnyRelated(test: Condition, layout: ModelLayout): test is RelatedCondition | CountCondition {
  if (!('relation' in test) || test.where.kind !== 'constant' || !test.where.value) return false;
  const { from, through } = linkOf(test.relation);
  return !through && !from.some(layout.isList);
}

/** Undefined where the search has to be resolved for all documents. */
export async function leadingDocuments(
  find: Find,
  plan: PagePlan,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<Leading | undefined> {
  const { where } = plan.query;
  const rows = TRIED_PER_ROW * (plan.offset + plan.rows);
  // Under a collation, an `_id` may also find another document.
  if (plan.count || rows > FEW_DOCUMENTS || find.options.collation || !hasReferences(where, layout))
    return undefined;
  const members = where.kind === 'and' ? where.conditions : [where];
  const own = members.filter((member) => !hasReferences(member, layout));
  const tests = members.filter((member) => !own.includes(member));
  if (!tests.every((test) => takesAnyRelated(test, layout))) return undefined;
  const sorted = plan.sort.flatMap((key) =>
    differsFromDefaultNullOrder(key) ? [] : (storedSortPath(key, layout) ?? []),
  );
  if (sorted.length === 0 || sorted.length < plan.sort.length) return undefined;

  const links = tests.flatMap(({ relation }) => linkOf(relation).from.map((field) => keyPath(field, layout)));
  const projection = Object.fromEntries(
    ['_id', ...links, ...sorted.map(({ path }) => path)].map((path) => [path, 1]),
  );
  const filter = allMatches([find.filter, filterFor(allOf(own), layout)]);
  const tried = { ...find, filter, options: { ...find.options, projection } };
  const read = await readRows(tried, { ...plan, offset: 0, rows }, {}, layout, reads);
  const documents = read.rows.map(({ document }) => document);
  const resolved: Condition[] = [];
  for (const test of tests) {
    const { from, to } = linkOf(test.relation);
    const keys = keysIn(documents, from, layout);
    if (!keys) return undefined;
    const isLinked = among(to, keys, modelLayout(relatedModel(test.relation, layout)));
    resolved.push(await resolveReferences({ ...test, where: isLinked }, layout, reads));
  }
  const isLeading = { _id: { $in: documents.map(({ _id }) => _id) } };
  return {
    filter: allMatches([filter, filterFor(allOf(resolved), layout), isLeading]),
    areAll: documents.length < rows,
  };
}
